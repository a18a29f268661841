// What alignment knows a unit by: a bag of weighted traits. Two units are alike by the traits that they share.
import { bisect } from '../bisect';
import { memo } from '../cache';
import { fingerprintOf, isNamingKey, keyValue, unitsOf } from '../fingerprint/fingerprint';
import { controlOf, partsOf, shownText } from '../fingerprint/unit';
import { ancestors, contains, hasFlag, isVisible, type Page, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { letterPairsOf } from '../words/likeness';
import { isGeneric, nameWords, stem, textWords } from '../words/words';

export type Traits = Map<string, number>;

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
export const ownTraitsOf = memo((unit: PageElement): Traits => {
  const { labels, keys, styleWords } = fingerprintOf(unit);
  const traits: Traits = new Map();
  const add = (mark: string, worth: number, values: string[]): void => {
    const distinct = new Set(values);
    for (const value of distinct) traits.set(mark + value, worth / distinct.size);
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
export const sortOf = memo((unit: PageElement): string => {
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
 * and `anchors` are the surest of them.
 */
export function placeTraitsOf(
  units: PageElement[],
  pairs: Map<PageElement, number>,
  anchors: Set<PageElement>,
): Map<PageElement, Traits> {
  const marks = units.filter((unit) => anchors.has(unit) && !hasFlag(unit, 'unrendered'));
  const bySort = new Map<string, PageElement[]>();
  for (const unit of units) if (!bySort.get(sortOf(unit))?.push(unit)) bySort.set(sortOf(unit), [unit]);
  const numberOf = (mark: PageElement | undefined): number => (mark ? (pairs.get(mark) ?? -1) : -1);
  const open: PageElement[] = [];

  return new Map(
    units.map((unit) => {
      while (open.length && !contains(open.at(-1) as PageElement, unit)) open.pop();
      const [start, inside, end] = [unit.order, unit.order + 1, unit.end + 1].map((order) =>
        firstFrom(marks, order),
      ) as [number, number, number];
      const [previous, next] = [marks[start - 1], marks[end]];
      const peers = bySort.get(sortOf(unit)) ?? [];
      const fromPrevious = firstFrom(peers, unit.order) - firstFrom(peers, (previous?.order ?? -1) + 1);
      const toNext = firstFrom(peers, next?.order ?? Infinity) - firstFrom(peers, unit.end + 1);
      const traits: Traits = new Map([
        [`in ${numberOf(open.at(-1))}`, WORTH.place],
        [`after ${numberOf(previous)}`, WORTH.place],
        [`before ${numberOf(next)}`, WORTH.place],
        [`seat ${numberOf(previous)} ${sortOf(unit)} ${fromPrevious}`, WORTH.place],
        [`back ${numberOf(next)} ${sortOf(unit)} ${toNext}`, WORTH.place],
      ]);
      if (end > inside)
        traits
          .set(`first ${numberOf(marks[inside])}`, WORTH.holds)
          .set(`last ${numberOf(marks[end - 1])}`, WORTH.holds);
      if (pairs.has(unit)) open.push(unit);
      return [unit, traits];
    }),
  );
}

/** The index of the first of the units that starts at `order` or later. */
function firstFrom(units: PageElement[], order: number): number {
  return bisect(units, (unit) => unit.order < order);
}
