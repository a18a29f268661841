// The element is there, and what broke the locator is a fault in its label. A repair would hide that fault.
import { memo } from '../cache';
import type { Search } from '../find/search';
import { plainText, type Clue } from '../find/clues';
import { describeElement, quote } from '../fingerprint/describe';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { isControlKind, kindOf } from '../fingerprint/kind';
import { marksOf, neighboursOf } from '../fingerprint/surroundings';
import { controlOf, isIconLigature, shownText } from '../fingerprint/unit';
import { labelsOf, nameOf } from '../snapshot/name';
import { ancestors, descendants, isVisible, readPage, textOf, type Page, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { faultIn, hasBecomeKey } from '../words/garbled';
import { isFiller, nameWords, textWords } from '../words/words';

/** What a person reads on the page, or is read by a screen reader, with the first element that says it. */
const textsOn = memo((page: Page): Map<string, PageElement> => {
  const named = page.elements.flatMap((element) => ({ element, text: element.attrs['aria-label'] ?? '' }));
  const shown = [...marksOf(page), ...named].filter(({ element, text }) => text && isVisible(element));
  return new Map(shown.toReversed().map(({ text, element }) => [text, element]));
});

/** Why the element's label must keep the test red. */
export function labelFault(search: Search, element: PageElement): string | undefined {
  return garbledLabel(search, element) ?? garbledAnchor(search, element) ?? lostName(search, element);
}

/** With no element to go by: a text that the locator asks for is gone, and a programmer's string has taken its place. */
export function garbledOnPage(search: Search): string | undefined {
  const { baseline } = search.problem;
  const texts = textsOn(search.clues.page);
  const replacing = (lost: string): string[] => {
    const old = baseline && textsOn(readPage(baseline.snapshot)).get(lost);
    return [...texts].flatMap(([text, element]) =>
      sharesWords(lost, text) || (old && standAlike(old, element)) ? text : [],
    );
  };
  return lostTexts(search)
    .filter((lost) => !texts.has(lost))
    .map((lost) => replacementOf(search, lost, replacing(lost)))
    .find(Boolean);
}

/** When a whole catalogue is missing, the neighbours are keys too, and only the order of the texts is left. */
function standAlike(old: PageElement, now: PageElement): boolean {
  const [before, after] = [neighboursOf(old), neighboursOf(now)];
  const placeOf = ({ page, order }: PageElement): number => marksOf(page).findIndex(({ place }) => place >= order);
  const isSameCount = marksOf(old.page).length === marksOf(now.page).length;
  return (
    before.before[0] === after.before[0] ||
    before.after[0] === after.after[0] ||
    (isSameCount && old.tag === now.tag && placeOf(old) === placeOf(now))
  );
}

function garbledLabel(search: Search, element: PageElement): string | undefined {
  const { kind, labels, unit } = fingerprintOf(element);
  const asked = lostTexts(search, true);
  const old = search.remembered.slice(0, 50).flatMap((one) => fingerprintOf(one).labels);
  // What a cell or a paragraph says is data, which may be anything. Only its past can show that it should not be.
  const isCaption = kind !== 'other' || asked.length > 0;
  if (!isCaption && !old.length) return undefined;
  const before = [...old, ...asked];
  const icons = descendants(unit).slice(0, 50).filter(isIconLigature).map(textOf);
  // A tooltip or a title matters only when the test went by a text.
  for (const label of asked.length ? labels : [labels[0] ?? '', shownText(unit)]) {
    const text = icons.reduce((rest, icon) => rest.replace(icon, ''), label).trim();
    const fault = faultOf(search, isCaption ? before : [], text, before);
    if (fault) return describeFault(before[0], text, fault);
  }
  return undefined;
}

/** The locator reaches its element by way of a heading or a dialog's name, and that is what has been garbled. */
function garbledAnchor(search: Search, element: PageElement): string | undefined {
  const lost = lostTexts(search, false);
  if (!lost.length) return undefined;
  const { before, after, section } = fingerprintOf(element);
  const around = [section, ...ancestors(element).map(({ attrs }) => attrs['aria-label'] ?? ''), ...before, ...after];
  return lost.map((text) => replacementOf(search, text, around)).find(Boolean);
}

function replacementOf(search: Search, lost: string, texts: string[]): string | undefined {
  const { baseline } = search.problem;
  const known = baseline && textsOn(readPage(baseline.snapshot));
  const faulty = texts.flatMap((text) => {
    const fault = !known?.has(text) && faultOf(search, /\s/.test(text) ? [] : [lost], text, [lost]);
    return fault ? { text, fault } : [];
  });
  const found = faulty.find(({ text }) => sharesWords(lost, text)) ?? faulty[0];
  return found && describeFault(lost, found.text, found.fault);
}

function faultOf({ problem }: Search, wording: string[], text: string, known: string[]): string | undefined {
  const expected = (problem.call.expectedText ?? []).map(({ value }) => plainText(value));
  if (expected.includes(text)) return undefined;
  return faultIn(text, [...known, ...expected]) ?? (hasBecomeKey(wording, text) ? 'a raw translation key' : undefined);
}

function describeFault(before: string | undefined, text: string, fault: string): string {
  return `${before ? `${quote(before)} has become` : 'its label is'} ${quote(text)}, which looks like ${fault}`;
}

/** The test found it as a screen reader would, and a screen reader no longer can. */
function lostName({ clues, remembered: [old] }: Search, element: PageElement): string | undefined {
  const asked = clues.all.find((clue) => clue.place === 'target' && !clue.isAlive && asksForName(clue));
  if (!asked?.text) return undefined;
  const { unit, kind, labels, isLabelImplied } = fingerprintOf(element);
  const control = controlOf(unit) ?? element;
  if (!isControlKind(kind) && roleOf(element) !== 'img' && element.tag !== 'img') return undefined;
  const lost = (what: string): string =>
    `the test finds it by ${quote(asked.text?.plain ?? '')}, and ${describeElement(control)} has lost its ${what}`;

  const isInput = /^(input|textarea|select)$/.test(control.tag) && kindOf(control) !== 'action';
  const wasLabelled = old
    ? labelsOf(controlOf(fingerprintOf(old).unit) ?? old).some(saysSomething)
    : asked.condition.kind !== 'text' || asked.condition.source === 'label';
  if (isInput && wasLabelled) return labelsOf(control).some(saysSomething) ? undefined : lost('label');
  const names = [nameOf(control), ...(isLabelImplied ? [] : labels)];
  return names.some(saysSomething) || !saysSomething(asked.text.plain) ? undefined : lost('accessible name');
}

function asksForName({ condition }: Clue): boolean {
  if (condition.kind === 'text') return condition.source === 'name' || condition.source === 'label';
  return condition.kind === 'attribute' && /^(aria-label|alt|title)$/.test(condition.name);
}

function saysSomething(text: string): boolean {
  return /[\p{L}\p{N}\p{Sc}]/u.test(text.replace(/^x$/i, ''));
}

/** The locator's texts that nothing on the page meets: those of the element itself, those around it, or all. */
function lostTexts({ clues }: Search, isOwn?: boolean): string[] {
  return clues.all.flatMap(({ text, isAlive, place }) =>
    text?.plain && !isAlive && isOwn !== !/^(target|inside)$/.test(place) ? text.plain : [],
  );
}

function sharesWords(lost: string, text: string): boolean {
  const words = [...textWords(text), ...nameWords(text)];
  // Mojibake keeps a word's plain letters, and no whole word.
  const plain = (one: string): string => one.replace(/[^a-z]/gi, '');
  const wanted = textWords(lost).filter((word) => !isFiller(word));
  const isSameLetters = plain(lost).length > 2 && plain(lost) === plain(text);
  return isSameLetters || 2 * wanted.filter((word) => words.includes(word)).length >= Math.max(1, wanted.length);
}
