import { isAssertion, takesList, usesPointer } from '../call';
import type { Case } from '../case';
import { alignmentOf, beginSearch, type Search } from '../find/search';
import { rankCandidates, ruledCandidate, type Candidate } from '../find/rank';
import { areAlike, fork, isRow } from '../find/records';
import { describeElement } from '../fingerprint/describe';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { isControl, isControlKind } from '../fingerprint/kind';
import { areOneThing, shownText, unitOf } from '../fingerprint/unit';
import { areNested, closest, descendants, isVisible, siblingIndex, siblings, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { compareOwnLabels } from '../words/labels';

// How much better the element elsewhere has to fit than the one that is matched.
const CLEAR_LEAD = 1.5;
/** Under this, the baseline's element may as well be gone. */
const LIKELY = 0.5;
/** The text is the control's own, and nothing else can be clicked in its name. */
const BEHIND_ICON = 0.86;

/** Says so when a locator that matches is pointing at something other than its baseline's element. */
export function detectDrift(problem: Case): string | undefined {
  const search = beginSearch(problem);
  const [[old], [now]] = [search.remembered, search.matched];
  if (!old || !now || takesList(problem.call) || picksByState(search)) return undefined;
  const label = compareOwnLabels(fingerprintOf(old), fingerprintOf(now));
  if (label?.relation === 'same' && !label.conflict && fingerprintOf(old).section === fingerprintOf(now).section)
    return undefined;

  const change = `it matches ${describeElement(now)}, and matched ${describeElement(old)} when its baseline was recorded`;
  if (findIntendedElement(search)) return `${change}, which is still on the page`;
  // The remembered element is gone, and the locator has slid onto a control that was always something else.
  const wasControl = isControlKind(fingerprintOf(old).kind) && !isInRecord(old);
  const origin = alignmentOf(search)?.originOf(now);
  return wasControl && origin && !areNested(origin, old) && leadOf(search, [origin, now], [old, now]) >= CLEAR_LEAD
    ? change
    : undefined;
}

/** The baseline's element, when the locator matches one element and that is clearly another. */
export function findIntendedElement(search: Search): Candidate | undefined {
  const [[old], [now]] = [search.remembered, search.matched];
  if (now && !old) return controlBehindIcon(search, now);
  if (!old || !now || picksByState(search)) return undefined;
  // Most failures on a matched element are the app's, and the alignment says so without a ranking.
  const counterpart = alignmentOf(search)?.counterpartOf(old);
  if (counterpart && areOneThing(counterpart, now) && !takesList(search.problem.call)) return undefined;
  const [best] = rankCandidates({ ...search, matched: [] });
  const [element] = best?.elements ?? [];
  if (!best || !element || best.confidence < LIKELY || areOneThing(element, now)) return undefined;
  if (takesList(search.problem.call))
    return search.matched.some((one) => best.elements.some((other) => areNested(one, other) || arePeers(one, other)))
      ? undefined
      : best;

  if (hasColumnMoved(search, old, now, element)) return best;
  // "The first row" is another record after every sort, and that is the app's business.
  const isData = !isControlKind(fingerprintOf(old).kind) || isInRecord(old) || isAssertion(search.problem.call);
  if (isData && arePeers(now, element) && isVisible(now)) return undefined;
  return leadOf(search, [old, element], [old, now]) >= CLEAR_LEAD ? best : undefined;
}

type Pair = [old: PageElement, now: PageElement];

function leadOf(search: Search, pair: Pair, other: Pair): number {
  const alignment = alignmentOf(search);
  return alignment ? alignment.likeness(...pair).total - alignment.likeness(...other).total : 0;
}

/** A button's text has become its icon's `<title>`, which text locators find and no one can click. */
function controlBehindIcon(search: Search, now: PageElement): Candidate | undefined {
  const control = now.tag === 'title' && usesPointer(search.problem.call) ? closest(now, isControl) : undefined;
  const reasons = ['the locator finds the hidden title of its icon'];
  return control && ruledCandidate(control, BEHIND_ICON, { strategy: 'text_match', reasons });
}

/** `.tab.active` is meant to move from one element to another. */
function picksByState({ clues }: Search): boolean {
  return (
    clues.states.length > 0 ||
    clues.all.some(
      ({ condition }) =>
        (condition.kind === 'state' && condition.name !== 'level') ||
        condition.kind === 'opaque' ||
        (condition.kind === 'attribute' && /^aria-(current|selected|checked|expanded|pressed)$/.test(condition.name)),
    )
  );
}

function isInRecord(element: PageElement): boolean {
  const row = closest(element, isRow);
  return !!row && !closest(row, (at) => at.tag === 'nav');
}

function arePeers(a: PageElement, b: PageElement): boolean {
  const sides = fork(a, b)?.sides;
  if (!sides || a.tag !== b.tag) return false;
  return areAlike(...sides) || (sides[0].tag === sides[1].tag && a.classes[0] === b.classes[0]);
}

/** A new column has pushed the cell along its row, and its heading has gone with it. */
function hasColumnMoved(search: Search, old: PageElement, now: PageElement, found: PageElement): boolean {
  const [heading, own] = [columnHeading(old), columnHeading(found)];
  if (!heading || !own || closest(now, isRow) !== closest(found, isRow) || columnHeading(now) === own) return false;
  return shownText(heading) === shownText(own) || alignmentOf(search)?.counterpartOf(heading) === unitOf(own);
}

function columnHeading(element: PageElement): PageElement | undefined {
  const cell = closest(element, (at) => /^(cell|gridcell|rowheader)$/.test(roleOf(at)));
  const table = cell && closest(cell, (at) => /^(table|grid|treegrid)$/.test(roleOf(at)));
  const first = table && descendants(table).find((at) => roleOf(at) === 'columnheader');
  return cell && first && siblings(first).length === siblings(cell).length
    ? siblings(first)[siblingIndex(cell)]
    : undefined;
}
