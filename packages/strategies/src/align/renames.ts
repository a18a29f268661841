// The renames that a change made, as edits of words: `btn-default` to `btn-secondary` is "default>secondary", and a
// test id that gained a prefix is ">cart". An edit that other elements went through too is no coincidence.
import { memo } from '../cache';
import type { Clue, Clues } from '../find/clues';
import { fingerprintOf, isNamingKey, keyValue, unitsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { partsOf } from '../fingerprint/unit';
import type { PageElement } from '../snapshot/page';
import { letterLikeness } from '../words/likeness';
import { nameWords, textWords } from '../words/words';
import type { Alignment } from './align';

export interface Rename {
  edit: string;
  from: string;
  to: string;
  /** Tells the elements that went through one edit apart. */
  source: string;
}

/** The sources of each edit. */
export type Renames = Map<string, Set<string>>;

/** Only a pair that is this alike in itself teaches anything. */
const SURE = 2.5;
const LONGEST_LABEL = 60;
const MOST_CLASSES = 4;

export function addRenames(known: Renames, renames: Rename[]): Renames {
  for (const { edit, source } of renames) known.set(edit, (known.get(edit) ?? new Set<string>()).add(source));
  return known;
}

/** What the sure pairs of an alignment teach. */
export const renamesIn = memo(({ pairs, likeness }: Alignment): Rename[] =>
  [...pairs].flatMap(([old, now]) =>
    likeness(old, now).own >= SURE ? renamesBetween(fingerprintOf(old), fingerprintOf(now)) : [],
  ),
);

/** What a page teaches with no baseline: each dead name of the locator that one name on the page merely adds to. */
export function renamesReadFrom(clues: Clues): Rename[] {
  return clues.all.flatMap((clue) => {
    if (clue.isAlive || !clue.name || !clue.words.length) return [];
    const wanted = nameWords(clue.name);
    const successors = new Set(
      unitsOf(clues.page)
        .flatMap((unit) => namesFor(clue, fingerprintOf(unit)))
        .filter((name) => wanted.every((word) => nameWords(name).includes(word))),
    );
    return successors.size === 1 ? rename(clue.name, [...successors][0] ?? '', nameWords, '') : [];
  });
}

export function renamesBetween(old: Fingerprint, now: Fingerprint): Rename[] {
  const [label = '', other = ''] = [old.labels[0], now.labels[0]];
  const attribute = (key: string): string => key.slice(0, key.indexOf('='));
  const [before, after] = [classesOf(old.unit), classesOf(now.unit)];
  const gained = after.filter((name) => !before.includes(name));
  const names = old.keys.filter(isNamingKey);
  return [
    ...names.flatMap((key) =>
      now.keys.flatMap((one) =>
        attribute(one) === attribute(key) ? rename(keyValue(key), keyValue(one), nameWords, '') : [],
      ),
    ),
    ...before
      .filter((name) => !after.includes(name))
      .slice(0, MOST_CLASSES)
      .flatMap((name) => rename(name, closestTo(name, gained), nameWords, label)),
    ...(label !== other && label.length + other.length < 2 * LONGEST_LABEL
      ? rename(label, other, textWords, names[0] ?? old.section)
      : []),
  ];
}

/** The renames that would turn the locator's dead names and texts into the candidate's. */
export function renamesTo({ all }: Clues, now: Fingerprint): Rename[] {
  return all.flatMap((clue) => {
    if (clue.isAlive || clue.place !== 'target') return [];
    if (clue.text) return rename(clue.text.plain, now.labels[0] ?? '', textWords, '');
    return namesFor(clue, now).flatMap((name) => rename(clue.name ?? '', name, nameWords, ''));
  });
}

/** The candidate's names of the same sort as the clue's. */
export function namesFor({ condition }: Clue, { unit }: Fingerprint): string[] {
  if (condition.kind === 'class') return classesOf(unit);
  const attribute = condition.kind === 'attribute' ? condition.name : condition.kind;
  return partsOf(unit).flatMap(({ attrs }) => (Object.hasOwn(attrs, attribute) && attrs[attribute]) || []);
}

function rename(from: string, to: string, wordsOf: (text: string) => string[], owner: string): Rename[] {
  const [before, after] = [wordsOf(from), wordsOf(to)];
  const [dropped, added] = [
    before.filter((word) => !after.includes(word)),
    after.filter((word) => !before.includes(word)),
  ];
  return before.length && after.length && dropped.length + added.length
    ? [{ edit: `${dropped.join(' ')}>${added.join(' ')}`, from, to, source: `${from} ${owner}` }]
    : [];
}

function classesOf(unit: PageElement): string[] {
  return partsOf(unit).flatMap(({ classes }) => classes);
}

function closestTo(name: string, others: string[]): string {
  return others.reduce(
    (best, other) => (letterLikeness(name, other) > letterLikeness(name, best) ? other : best),
    others[0] ?? '',
  );
}
