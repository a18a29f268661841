// The row or card that a step is about. Whatever opens, picks or confirms for it has to belong to the same one.
import { memo } from '../cache';
import { areAlike, fork, isRow, keepsRecord, picksRecord } from '../find/records';
import type { Search } from '../find/search';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { isControl } from '../fingerprint/kind';
import { marksInside, marksOf } from '../fingerprint/surroundings';
import { areNested, closest, contains, siblings, textOf, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';

/** The text that tells the step's record from the others. */
export const recordTextOf = memo(({ anchorTexts, clues, remembered: [old] }: Search): string | undefined => {
  const kept = old && keepsRecord(fingerprintOf(old), fingerprintOf(old));
  const anchor = anchorTexts.findLast((clue) => !!kept || picksRecord(clue, clues, old))?.text?.plain;
  const number = old ? undefined : clues.all.flatMap(({ name }) => name?.match(/(?<!\d)\d{3,}(?!\d)/) ?? [])[0];
  return anchor ?? kept?.text ?? number ?? (old && rowTextOf(old));
});

/** For a value that has no twins to be told from, but stands in one row of a table. */
function rowTextOf(element: PageElement): string | undefined {
  const row = closest(element, (at) => at.tag === 'tr' || roleOf(at) === 'row');
  const others = row
    ? siblings(row)
        .filter((other) => other !== row)
        .flatMap(marksInside)
    : [];
  const marks = row && others.length && marksInside(row).length > 2 && !isControl(element) ? marksInside(row) : [];
  return marks.find((mark) => !areNested(mark.element, element) && !others.some(({ text }) => text === mark.text))
    ?.text;
}

const isRecord = memo(
  (element: PageElement): boolean =>
    element.tag === 'tr' ||
    roleOf(element) === 'row' ||
    (marksInside(element).length > 1 &&
      (isRow(element) || siblings(element).some((other) => areAlike(element, other)))),
);

function says(text: string, wanted: string): boolean {
  const [whole, part] = [text.toLowerCase(), wanted.toLowerCase()];
  const at = whole.indexOf(part);
  // "Order 100" is not "Order 1002".
  return at >= 0 && !(/\d$/.test(part) && /^\d/.test(whole.slice(at + part.length)));
}

/** The record with this text that the element is in. A toolbar above the rows is in none. */
export function recordAround(element: PageElement, text: string): PageElement | undefined {
  const own = marksOf(element.page).flatMap((mark) => (says(mark.text, text) ? mark.element : []));
  const holders = own.length
    ? own
    : element.page.elements.filter(
        (one) =>
          isRecord(one) &&
          says(
            marksInside(one)
              .map((mark) => mark.text)
              .join(' ') + textOf(one),
            text,
          ),
      );
  const innermost = holders.filter(
    (one) => own.length || !holders.some((other) => other !== one && contains(one, other)),
  );
  for (const holder of innermost) {
    const { top, sides = [] } = fork(element, holder) ?? {};
    const record = top && closest(top, isRecord);
    const [mine, theirs] = sides;
    const liesInOther = !!theirs && !!closest(holder, (at) => contains(theirs, at) && isRow(at));
    const areNeighbours = !!mine && !!theirs && areAlike(mine, theirs) && hasLookalike(element, theirs);
    if (record && !liesInOther && !areNeighbours && !isListOfItsLike(record, holder, element)) return record;
  }
  return undefined;
}

/** The record holds a list of cards, the text is in one of them, and the element is not. */
function isListOfItsLike(record: PageElement, holder: PageElement, element: PageElement): boolean {
  const card = closest(holder, (at) => contains(record, at) && !contains(at, element) && isRecord(at));
  return !!card && !isRow(record) && marksInside(card).length > 2;
}

function hasLookalike(element: PageElement, within: PageElement): boolean {
  return within.page.elements
    .slice(within.order, within.end + 1)
    .some(({ tag, classes }) => tag === element.tag && classes[0] === element.classes[0]);
}

/** Whether the element is one of a kind that each of several records has, as a row's menu button is. */
export function isPerRecord(element: PageElement): boolean {
  const [label = ''] = fingerprintOf(element).labels;
  return !!closest(element, (at) => {
    if (at.tag === 'tr' || roleOf(at) === 'row') return at.parent?.tag !== 'thead';
    const isTwin = (other: PageElement): boolean =>
      other.tag === element.tag && (fingerprintOf(other).labels[0] ?? '') === label;
    return (
      at !== element &&
      siblings(at).some(
        (other) => areAlike(at, other) && other.page.elements.slice(other.order, other.end + 1).some(isTwin),
      )
    );
  });
}

/** False when the element belongs to another record than the step's. */
export function maySuitRecord(search: Search, element: PageElement): boolean {
  const text = recordTextOf(search);
  return !text || !isPerRecord(element) || !!recordAround(element, text);
}
