// A button, its icon, its caption and the wrappers around it are one thing to a person, and a redesign moves classes
// and attributes freely among them. Matching compares such units, and picks an element within one afterwards.
import { memo } from '../cache';
import { controlOfLabel } from '../snapshot/name';
import { descendants, hasFlag, normalizeSpace, textOf, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { nameWords } from '../words/words';
import { isControl, looksClickable } from './kind';

const LONGEST_TEXT = 400;
// Further down than this inside a control, an element is content in its own right, as in a card that is one big link.
const DEEPEST_PART = 4;

/** What a person reads in the element, or would if it were shown. Long texts are cut. */
export const shownText = memo((element: PageElement): string => {
  if (element.tag === 'select' || element.tag === 'svg') return '';
  if (element.tag === 'input')
    return /^(submit|button|reset)$/.test(element.attrs.type ?? '') ? (element.attrs.value ?? '') : '';
  let text = '';
  for (const part of [...element.content, ...(element.shadow ?? [])]) {
    if (text.length > LONGEST_TEXT) break;
    if (typeof part === 'string') text += part;
    else if (isShownWith(part, element) && !isIconLigature(part)) text += ` ${shownText(part)} `;
  }
  return normalizeSpace(text.replace(/\p{Co}/gu, '')).slice(0, LONGEST_TEXT);
});

/** Icon fonts draw `expand_more` as an arrow. */
export function isIconLigature(element: PageElement): boolean {
  const [text] = element.content;
  return (
    typeof text === 'string' &&
    /^\s*[a-z_]+\s*$/.test(text) &&
    /(material-(icons|symbols)|mat-icon)/.test(element.attrs.class ?? '')
  );
}

function isShownWith(inner: PageElement, outer: PageElement): boolean {
  return !hasFlag(inner, 'unrendered') || hasFlag(outer, 'unrendered');
}

export const controlCount = memo((element: PageElement): number => {
  const inside = element.children.reduce(
    (sum, child) => sum + (isShownWith(child, element) ? controlCount(child) : 0),
    0,
  );
  return Math.max(inside, isControl(element) ? 1 : 0);
});

/** The outermost element of the unit. */
export const unitOf = memo((element: PageElement): PageElement => {
  const { parent } = element;
  if (!parent?.parent || parent.tag === 'body' || parent.tag === 'html') return element;
  const holder = holderOf(element);
  const text = shownText(element);
  // One of several texts in a control, such as a title beside a count, is a thing of its own.
  // So is an icon beside the text of something that is merely clickable: it may have a click of its own.
  // And so is a button inside an entry, such as the cross of a tag.
  const isDecoration =
    !!holder &&
    (text === '' || (/^[×✕✖]$/.test(text) && roleOf(holder) === 'button')) &&
    !isButtonInEntry(element, holder) &&
    (isControl(holder) || controlCount(element) > 0 || holder.tag === 'label' || !!holder.shadow || !shownText(holder));
  if (holder && (isDecoration || text === shownText(holder))) return unitOf(holder);
  const addsNothing =
    shownText(parent) === text && text.length < LONGEST_TEXT && controlCount(parent) === controlCount(element);
  const hasSubstance = text !== '' || controlCount(element) > 0 || parent.children.length === 1;
  return addsNothing && hasSubstance && isShownWith(element, parent) ? unitOf(parent) : element;
});

function isButtonInEntry(element: PageElement, holder: PageElement): boolean {
  const takesAway = element.classes.some((name) =>
    /^(close|clear|delete|deselect)$/.test(nameWords(name).at(-1) ?? ''),
  );
  const isEntry = /^(option|tab|treeitem|combobox)$/.test(roleOf(holder)) && !holder.shadow && shownText(holder) !== '';
  return isEntry && (takesAway || (roleOf(element) === 'button' && roleOf(holder) !== 'combobox'));
}

/** The control or label that the element is a part of. */
export function holderOf(element: PageElement): PageElement | undefined {
  // A component that is one control inside, with its caption slotted in.
  const host = element.scope?.shadow && isControl(element) ? element.scope : undefined;
  if (host && controlCount(host) === 1 && shownText(host).length < 60) return host;
  let at = element.parent;
  for (let depth = 0; at && depth < DEEPEST_PART && controlCount(at) <= 1; depth++, at = at.parent) {
    const isEditor = 'contenteditable' in at.attrs;
    if (at.tag === 'label' || (isControl(at) && !isEditor) || (looksClickable(at) && shownText(at).length < 60))
      return at;
  }
  return undefined;
}

/** The elements of a unit, given its outermost one. */
export const partsOf = memo((unit: PageElement): PageElement[] => {
  const parts = [unit];
  for (const part of parts) for (const child of part.children) if (unitOf(child) === unit) parts.push(child);
  return parts;
});

/** The control that a unit is, or that it labels. */
export const controlOf = memo((unit: PageElement): PageElement | undefined => {
  const parts = partsOf(unit);
  const label = parts.find(({ tag }) => tag === 'label');
  return parts.find((part) => isControl(part) && isShownWith(part, unit)) ?? (label && controlOfLabel(label));
});

/** The unit's elements with the icons beside them, whose classes say what it is for. */
export const trimmingsOf = memo((unit: PageElement): PageElement[] => {
  const isSmall = unit.end - unit.order < 24 && controlCount(unit) <= 1;
  const icons = isSmall ? descendants(unit).filter((inner) => !shownText(inner) && !controlCount(inner)) : [];
  return [...new Set([...partsOf(unit), ...icons])];
});

/** Whether acting on either does the same: one unit, or a checkbox and its label. */
export function areOneThing(a: PageElement, b: PageElement): boolean {
  const control = controlOf(unitOf(a));
  return unitOf(a) === unitOf(b) || (!!control && control === controlOf(unitOf(b)));
}

/** A figure that is set in pieces, as a price with small cents is. */
export function isInPieces(element: PageElement): boolean {
  return (
    element.children.length > 0 &&
    element.end - element.order < 8 &&
    /^\P{L}{2,16}$/u.test(textOf(element)) &&
    !controlCount(element)
  );
}
