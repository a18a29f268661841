// What alignment knows a unit by: a bag of weighted traits. Two units are alike by the traits that they share.
import { bisect } from '../bisect';
import { memo } from '../cache';
import { fingerprintOf, isNamingKey, keyValue, unitsOf } from '../fingerprint/fingerprint';
import { controlOf, partsOf, shownText } from '../fingerprint/unit';
import { ancestors, contains, hasFlag, isVisible, type Page, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { letterPairsOf } from '../words/likeness';
import { isGeneric, nameWords, stem, textWords } from '../words/words';

export interface Trait<Key> {
  key: Key;
  worth: number;
}

const PLACES = ['in', 'after', 'before', 'seat', 'back', 'first', 'last'] as const;
const SORTS = [
  'hidden',
  'empty',
  'text',
  'box',
  'caption',
  'field',
  'choice',
  'toggle',
  'slider',
  'action',
  'heading',
  'frame',
] as const;

/** What each group of traits is worth when all of it is shared, and nothing else on the pages has it. */
const WORTH = {
  name: 5,
  label: 4,
  key: 3,
  labelWords: 2.5,
  nameWords: 2,
  classes: 1.5,
  build: 1,
  /** The first and the last paired unit inside it, each. */
  holds: 2,
  /** Its paired ancestor, its paired neighbours, and its seat counted from each of them, each. */
  place: 1,
};
const LONGEST_CAPTION = 80;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

/** What the unit itself says and is made of. */
export const ownTraitsOf = memo((unit: PageElement): Trait<string>[] => {
  const { labels, keys, styleWords } = fingerprintOf(unit);
  const traits: Trait<string>[] = [];
  const add = (mark: string, worth: number, values: string[]): void => {
    const distinct = values.length > 1 ? [...new Set(values)] : values;
    for (const value of distinct) traits.push({ key: mark + value, worth: worth / distinct.length });
  };
  const names = keys.filter(isNamingKey).map(keyValue);
  const captions = labels.filter(({ length }) => length < LONGEST_CAPTION);
  const parts = partsOf(unit);
  add('#', WORTH.name, names);
  add(
    '"',
    WORTH.label,
    labels.map((label) => label.toLowerCase()),
  );
  add('=', WORTH.key, keys.filter((key) => !isNamingKey(key)).map(keyValue));
  add(
    '~',
    WORTH.labelWords,
    captions.flatMap((text) => (UNSPACED_SCRIPT.test(text) ? [...letterPairsOf(text)] : textWords(text))),
  );
  add('-', WORTH.nameWords, [...names.flatMap(nameWords), ...styleWords].filter((word) => !isGeneric(word)).map(stem));
  add(
    '.',
    WORTH.classes,
    parts.flatMap(({ classes }) => classes),
  );
  const main = controlOf(unit) ?? parts.find(roleOf) ?? unit;
  add('<', WORTH.build, [sortOf(unit), `${main.tag} ${main.attrs.type ?? ''}`, `role ${roleOf(main)}`]);
  return traits;
});

/** The sort of seat that a unit takes. */
export const sortOf = memo((unit: PageElement): (typeof SORTS)[number] => {
  const { kind } = fingerprintOf(unit);
  if (!partsOf(unit).some(isVisible)) return 'hidden';
  if (kind !== 'other') return contains(unit, controlOf(unit) ?? unit) ? kind : 'caption';
  if (!shownText(unit)) return 'empty';
  return partsOf(unit).some(({ content }) => content.some((part) => typeof part === 'string' && part.trim()))
    ? 'text'
    : 'box';
});

/** The controls and texts that a person sees, in order. */
export const leavesOf = memo((page: Page): PageElement[] =>
  unitsOf(page).filter((unit) => !/^(hidden|empty|box|caption)$/.test(sortOf(unit))),
);

/** The roles and tags around a unit that say which part of a page it is in. */
const settingOf = memo((unit: PageElement): string => {
  const around = ancestors(unit).map((above) => (above.tag === 'form' ? 'form' : roleOf(above)));
  return (
    around.find((role) => /^(.*dialog|navigation|banner|contentinfo|row|listitem|tablist|menu|form)$/.test(role)) ?? ''
  );
});

export function oddsInOrder(old: PageElement, now: PageElement, likeness: number): number {
  const [a, b] = [sortOf(old), sortOf(now)];
  const areTexts = [a, b].every((sort) => sort === 'text' || sort === 'heading');
  const sort = a === b ? (a === 'text' ? 1.5 : 4) : areTexts ? 0.7 : a === 'field' || b === 'field' ? 0.03 : 0.15;
  return sort * (settingOf(old) === settingOf(now) ? 1.5 : 0.6) * Math.exp(2 * Math.min(2, likeness));
}

/**
 * Where each unit stands among those that are paired already. `pairs` numbers the paired units, alike on both pages,
 * and `anchors` are the surest of them. The result is by each unit's order.
 */
export function placeTraitsOf(
  units: PageElement[],
  pairs: Map<PageElement, number>,
  anchors: Set<PageElement>,
): Trait<number>[][] {
  const marks = units.filter((unit) => anchors.has(unit) && !hasFlag(unit, 'unrendered'));
  const bySort = new Map<string, PageElement[]>();
  for (const unit of units) if (!bySort.get(sortOf(unit))?.push(unit)) bySort.set(sortOf(unit), [unit]);
  // A key is a number, since a page has thousands of them and each phase makes them anew.
  const trait = (place: (typeof PLACES)[number], mark: PageElement | undefined, seat = 0): Trait<number> => {
    const number = mark ? (pairs.get(mark) ?? -1) : -1;
    const key = PLACES.indexOf(place) + PLACES.length * (number + 1 + (pairs.size + 1) * seat);
    return { key, worth: place === 'first' || place === 'last' ? WORTH.holds : WORTH.place };
  };
  const open: PageElement[] = [];
  const traits: Trait<number>[][] = [];
  let passed = 0;

  for (const unit of units) {
    while (open.length && !contains(open.at(-1) as PageElement, unit)) open.pop();
    while ((marks[passed]?.order ?? Infinity) < unit.order) passed++;
    const inside = marks[passed] === unit ? passed + 1 : passed;
    const end = unit.end === unit.order ? inside : firstFrom(marks, unit.end + 1);
    const previous = marks[passed - 1];
    const next = marks[end];
    const peers = bySort.get(sortOf(unit)) ?? [];
    const fromPrevious = firstFrom(peers, unit.order) - firstFrom(peers, (previous?.order ?? -1) + 1);
    const toNext = firstFrom(peers, next?.order ?? Infinity) - firstFrom(peers, unit.end + 1);
    const sort = SORTS.indexOf(sortOf(unit));
    const own = [
      trait('in', open.at(-1)),
      trait('after', previous),
      trait('before', next),
      trait('seat', previous, sort + SORTS.length * fromPrevious),
      trait('back', next, sort + SORTS.length * toNext),
    ];
    if (end > inside) own.push(trait('first', marks[inside]), trait('last', marks[end - 1]));
    traits[unit.order] = own;
    if (pairs.has(unit)) open.push(unit);
  }
  return traits;
}

/** The sort of place trait that a key is of. */
export function placeOf(key: number): string {
  return PLACES[key % PLACES.length] ?? '';
}

/** The index of the first of the units that starts at `order` or later. */
function firstFrom(units: PageElement[], order: number): number {
  return bisect(units, (unit) => unit.order < order);
}
