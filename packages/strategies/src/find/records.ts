// What picks out a record, such as the row with "1003", must still hold for the repair.
import { memo } from '../cache';
import { censusOf, fingerprintOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControl } from '../fingerprint/kind';
import { marksInside } from '../fingerprint/surroundings';
import { holds, satisfies } from '../locator/resolve';
import {
  ancestors,
  areNested,
  closest,
  contains,
  hasFlag,
  ownTexts,
  siblings,
  textOf,
  type Page,
  type PageElement,
} from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { compareText } from '../words/compare';
import type { Clue, Clues } from './clues';

// Each level between the element and the text that picks it out leaves this share of their bond.
const LEVEL_SHARE = 0.78;
const MOST_HOLDERS = 200;

export function isRow(element: PageElement): boolean {
  return element.tag === 'tr' || element.tag === 'li' || /^(row|listitem|article)$/.test(roleOf(element));
}

/** Two items of one list: rows, or cards with the same class and the same build. */
export function areAlike(a: PageElement, b: PageElement): boolean {
  if (a === b || a.tag !== b.tag || a.tag === 'td' || a.tag === 'th') return false;
  if (isRow(a) && isRow(b)) return true;
  const isSameBuild =
    !!a.children[0] &&
    a.children[0].tag === b.children[0]?.tag &&
    a.children[0].classes[0] === b.children[0]?.classes[0];
  return a.classes[0] === b.classes[0] && isSameBuild && (a.classes.length > 0 || a.children.length > 1);
}

/** Where the paths from two elements up the tree meet, with the child on each side. */
export function fork(
  a: PageElement,
  b: PageElement,
): { top: PageElement; sides: [PageElement, PageElement] | undefined } | undefined {
  const top = closest(a, (at) => contains(at, b));
  const below = (element: PageElement): PageElement | undefined => closest(element, (at) => at.parent === top);
  const [left, right] = [below(a), below(b)];
  return top && { top, sides: left && right && top !== a && top !== b ? [left, right] : undefined };
}

/** The innermost elements that say what the clue says. */
const holdersOn = memo((clue: Clue) =>
  memo((page: Page): PageElement[] => {
    const { text, condition } = clue;
    const says = (element: PageElement): boolean =>
      !!text && (holds(condition, element) || satisfies(textOf(element), text.rule));
    const innermost = page.elements.filter(
      (element) => element.parent && element.tag !== 'option' && says(element) && !element.children.some(says),
    );
    if (innermost.length || !text) return innermost.slice(0, MOST_HOLDERS);
    const isSame = (label: string): boolean =>
      compareText(text.plain, label).relation === 'same' && !compareText(text.plain, label).conflict;
    // A number that had an element of its own may now share it: "Order KO-552".
    const hasNumber = (own: string): boolean =>
      /\d{2}/.test(text.plain) && own.split(/[\s#·,:()]+/).includes(text.plain);
    return page.elements.filter(
      (element) =>
        element.parent &&
        ((!element.children.length && fingerprintOf(element).labels.some(isSame)) || ownTexts(element).some(hasNumber)),
    );
  }),
);

/** From 1, when the text is right beside the element, down to 0; undefined when the text belongs to something else. */
export function bondWith(clue: Clue, element: PageElement): number | undefined {
  const here =
    element.document?.owner && !holdersOn(clue)(element.page).some((holder) => holder.document === element.document)
      ? element.document.owner
      : element;
  // A caption that stood beside a field may have become its placeholder or label.
  const { labels, isLabelImplied } = fingerprintOf(element);
  if (
    clue.place === 'beside' &&
    !isLabelImplied &&
    labels.some((label) => label === clue.text?.plain) &&
    isControl(element)
  )
    return 1;
  const holders = holdersOn(clue)(element.page).filter(
    (holder) => !hasFlag(holder, 'unrendered') || hasFlag(here, 'unrendered'),
  );
  const belongsToNeighbour = holders.some((holder) => {
    const sides = fork(here, holder)?.sides;
    return sides && areAlike(...sides) && !holders.some((other) => contains(sides[0], other));
  });
  const bonds = (belongsToNeighbour ? [] : holders).flatMap((holder) => {
    const { top, sides } = fork(here, holder) ?? {};
    if (!top || top.tag === 'html' || (clue.place === 'beside' && top === here) || (sides && areAlike(...sides)))
      return [];
    if (sides && !isRow(top) && followsOtherCaption(here, holder, top, clue.place === 'beside')) return [];
    const path = [here, ...ancestors(here)];
    const levels = path.indexOf(top);
    if (levels > 1 && (top.tag === 'body' || top.tag === 'main')) return [];
    // A message or a search box may repeat "1003", but an element in some other row does not belong to it.
    const isTitle = !!closest(
      holder,
      (at) => contains(top, at) && at !== top && /^(h\d|legend|caption|header|summary|label|a|button)$/.test(at.tag),
    );
    const isInOtherRow = path.slice(0, levels).some((at) => at.tag === 'tr' || roleOf(at) === 'row');
    return isInOtherRow && (!isTitle || closest(holder, isRow)) ? [] : LEVEL_SHARE ** levels;
  });
  return bonds.length ? Math.max(...bonds) : undefined;
}

/** The field under "Shipping" does not go with "Billing", however close that heading is. */
function followsOtherCaption(
  element: PageElement,
  holder: PageElement,
  within: PageElement,
  isCaption: boolean,
): boolean {
  const caption =
    closest(holder, (at) => at !== within && contains(within, at) && /^(h\d|legend|caption)$/.test(at.tag)) ??
    (isCaption ? holder : undefined);
  if (!caption || (isCaption && contains(element, caption))) return false;
  const isOfItsKind = (other: PageElement): boolean =>
    other.tag === caption.tag &&
    (caption !== holder || /^h\d$/.test(other.tag) || other.classes[0] === caption.classes[0]) &&
    textOf(other) !== '';
  const nearest = within.page.elements
    .slice(within.order, element.order)
    .findLast((other) => other.end < element.order && isOfItsKind(other));
  return (
    !!nearest &&
    !areNested(nearest, caption) &&
    (/^(h\d|legend|caption)$/.test(caption.tag) || nearest.parent !== caption.parent)
  );
}

export function isSaidOn(clue: Clue, page: Page): boolean {
  return holdersOn(clue)(page).length > 0;
}

/** A heading may have been reworded. The name or number of a row is data. */
export function picksRecord({ text }: Clue, clues: Clues, remembered: PageElement | undefined): boolean {
  if (/\d{2}/.test(text?.plain ?? '')) return true;
  // A row of a caption and a value is no record.
  if (remembered)
    return (
      marksInside(closest(remembered, isRow) ?? remembered).length > 2 ||
      (isControl(remembered) && !!closest(remembered, isRow))
    );
  return clues.all.some(
    ({ condition }) =>
      (condition.kind === 'role' && /^(row|listitem)$/.test(condition.role)) ||
      (condition.kind === 'tag' && /^(tr|li)$/.test(condition.name)),
  );
}

/** The texts that told the remembered element from its twins in other rows; empty when it had none. */
const recordTextsOf = memo((remembered: Fingerprint): string[] => {
  const { unit, labels, styleWords, kind } = remembered;
  const feature = kind !== 'other' && labels[0] ? `"${labels[0]}` : `.${[...styleWords].at(-1)}`;
  const isTwin = (other: PageElement): boolean =>
    other !== unit && other.tag === unit.tag && (feature.startsWith('"') || other.attrs.class === unit.attrs.class);
  const twins = (censusOf(unit.page).get(feature) ?? []).filter(isTwin);
  const record = closest(unit, (at) =>
    siblings(at).some((other) => areAlike(at, other) && twins.some((twin) => contains(other, twin))),
  );
  if (!record) return [];
  const isTelling = (text: string): boolean => /\p{L}{3}|\d{3}/u.test(text);
  const others = siblings(record)
    .filter((other) => areAlike(record, other))
    .slice(0, 50);
  const elsewhere = new Set(others.flatMap((other) => marksInside(other).map(({ text }) => text)));
  return (
    marksInside(record)
      .map(({ text }) => text)
      .filter((text) => !elsewhere.has(text))
      // A count or a timing is shared by chance.
      .filter((text, _, all) => isTelling(text) || !all.some(isTelling))
  );
});

/** When the remembered element was one of many alike, only its record says which. */
export function keepsRecord(
  remembered: Fingerprint,
  candidate: Fingerprint,
): { text: string; isKept: boolean } | undefined {
  const texts = recordTextsOf(remembered);
  if (!texts.length) return undefined;
  const holder = closest(candidate.unit, (at) =>
    marksInside(at).some(({ text }) => texts.some((own) => compareText(own, text).relation === 'same')),
  );
  const wasIn = closest(remembered.unit, isRow);
  const isInOtherRecord = (at: PageElement): boolean =>
    !!holder &&
    at !== holder &&
    contains(holder, at) &&
    ((isRow(at) && at.tag === wasIn?.tag) ||
      siblings(at).some((other) => areAlike(at, other) && marksInside(other).some(({ text }) => texts.includes(text))));
  return {
    text: texts[0] ?? '',
    isKept: !!holder && holder.tag !== 'body' && !closest(candidate.unit, isInOtherRecord),
  };
}

/** `#order-7306` names a record, whatever the rest of the name becomes. */
export function lostNumber(
  { condition, name = '' }: Clue,
  element: PageElement,
  remembered: PageElement | undefined,
): string | undefined {
  const number = condition.kind !== 'class' && /(?<![\p{L}\d])\d{3,}(?![\p{L}\d])/u.exec(name)?.[0];
  const shows = (text: string): boolean => !!number && text.includes(number);
  const recordOf = (one: PageElement): PageElement =>
    closest(one, (at) => siblings(at).some((other) => areAlike(at, other))) ?? one.document ?? one;
  // With a baseline, a number that the page never showed was a counter's.
  if (!number || (remembered && !shows(textOf(recordOf(remembered))))) return undefined;
  const isKept =
    shows(textOf(recordOf(element))) || !!closest(element, ({ attrs }) => Object.values(attrs).some(shows));
  return isKept ? undefined : number;
}

/** `items[1][size]` and `items[0][size]` are one field of two records. */
export function isOtherNumber(
  { condition, name = '' }: Clue,
  element: PageElement,
  remembered: PageElement | undefined,
): boolean {
  const shapeOf = (value: string): string => value.replace(/\d+/g, '0');
  const attribute =
    condition.kind === 'attribute' ? condition.name : condition.kind === 'id' && !remembered ? 'id' : '';
  const isSibling = ({ attrs: { [attribute]: value } }: PageElement): boolean =>
    typeof value === 'string' && value !== name && shapeOf(value) === shapeOf(name);
  // With no such siblings on the old page, the number was a counter's.
  return isSibling(element) && (!remembered || remembered.page.elements.some(isSibling));
}
