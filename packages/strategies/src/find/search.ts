import { align, type Alignment } from '../align/align';
import { renamesIn, renamesReadFrom, type Rename } from '../align/renames';
import type { Case } from '../case';
import { followDiff, isRewordedCopy, type Trail } from '../diff/follow';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { isControlKind } from '../fingerprint/kind';
import { elementsAt, readPage, type PageElement } from '../snapshot/page';
import { readClues, type Clue, type Clues } from './clues';
import { bondWith, picksRecord } from './records';

/** A case, read and ready for searching. */
export interface Search {
  problem: Case;
  clues: Clues;
  matched: PageElement[];
  /** What the locator matched in the baseline. */
  remembered: PageElement[];
  /** The texts around the element by which the locator picks it out. */
  anchorTexts: Clue[];
  /** Where the app's diff leads the locator. */
  trail: Trail | undefined;
}

export function beginSearch(problem: Case): Search {
  const clues = readClues(problem);
  const remembered = problem.baseline ? elementsAt(readPage(problem.baseline.snapshot), problem.baseline.matched) : [];
  const [first] = remembered;
  const trail = followDiff(problem, clues);
  // A rule that the element did not even meet when the test passed has misread the locator.
  const anchorTexts = clues.all.filter(
    (clue) =>
      clue.text &&
      clue.place !== 'target' &&
      clue.place !== 'inside' &&
      !(isRewordedCopy(trail, clue) && !picksRecord(clue, clues, first)) &&
      (!first || (bondWith(clue, first) !== undefined && !isOwnCaption(clue, first))),
  );
  return { problem, clues, matched: elementsAt(clues.page, problem.matched), remembered, anchorTexts, trail };
}

/** What this failure shows of the change, for the suite's other failures. */
export function renamesSeenIn(search: Search): Rename[] {
  const alignment = alignmentOf(search);
  return alignment ? renamesIn(alignment) : renamesReadFrom(search.clues);
}

export function alignmentOf({ remembered: [old], clues }: Search): Alignment | undefined {
  return old && align(old.page, clues.page);
}

/** A control's own label is compared as a label, which allows for rewording. */
function isOwnCaption({ text }: Clue, element: PageElement): boolean {
  const { labels, isLabelImplied, kind } = fingerprintOf(element);
  return isControlKind(kind) && kind !== 'toggle' && !isLabelImplied && labels.includes(text?.plain ?? '');
}
