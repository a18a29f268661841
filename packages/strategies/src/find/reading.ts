// Looks for the words of a locator's ids, classes and attributes on a candidate and around it.
import { namesFor } from '../align/renames';
import { memo } from '../cache';
import { quote } from '../fingerprint/describe';
import { keyValue, markupWordsOf } from '../fingerprint/fingerprint';
import { partsOf, trimmingsOf } from '../fingerprint/unit';
import { stablePart } from '../fragility/generated';
import { holds } from '../locator/resolve';
import type { View } from '../strategies/strategy';
import { areKindredVerbs, areNearSynonyms, areOpposites, nameSamePart } from '../words/compare';
import { bestLikeness } from '../words/likeness';
import { gistOf, isGeneric, nameWords, textWords } from '../words/words';
import { wordsIn, type Clue } from './clues';
import { tellingWordsOf } from './telling';
import { contextWordsOf, findWords, ownWordsOf, regionOf, vocabularyOf, wordsAbout } from './vocabulary';

/** What became of some names of the locator. Shares are of their telling words, and undefined when they have none. */
export interface Reading {
  clues: Clue[];
  /** The share of the names that hold as written, or but for a hash. */
  holding: number;
  /** Names that hold for other elements only, so they were not renamed. */
  elsewhere: number;
  found: number | undefined;
  /** The same, counting synonyms and the other names that libraries have for a part. */
  kindred: number | undefined;
  /** Telling words that are not even nearby. */
  missing: string[];
  /** The last word of a name says what the thing is, and those before it where it belongs. */
  hasLast: number;
  /** The share of all their words, generic ones too. */
  foundAll: number;
  /** Letter by letter, against the closest name there. */
  likeness: number;
}

export const readOwnNames = memo((view: View) => read(view, (clue) => clue.place === 'target'));
export const readOuterNames = memo((view: View) => read(view, (clue) => clue.place !== 'target'));

function read({ clues: { all, page }, now, element }: View, isWanted: (clue: Clue) => boolean): Reading | undefined {
  const clues = all.filter((clue) => clue.name !== undefined && isWanted(clue));
  if (!clues.length) return undefined;
  const each = clues.map((clue) => {
    const region = clue.place === 'target' ? [...trimmingsOf(now.unit), element] : regionOf(clue, now);
    const stable = clue.condition.kind === 'class' && stablePart(clue.condition.value);
    const isHolding = region.some(
      (at) => holds(clue.condition, at) || (stable && at.classes.some((name) => stablePart(name) === stable)),
    );
    const home = clue.place === 'target' ? ownWordsOf(now) : new Set(region.flatMap(wordsAbout));
    const found = isHolding ? new Set(clue.words) : findWords(clue.words, home, false);
    const isKindred = (word: string): boolean =>
      found.has(word) ||
      [...home].some(
        (other) =>
          !clue.words.includes(other) &&
          [nameSamePart, areKindredVerbs, areNearSynonyms].some((are) => are(word, other)),
      );
    const telling = tellingWordsOf(clue, page);
    const names = region.flatMap(({ classes, attrs }) => [...classes, attrs.id ?? '']).filter(Boolean);
    const spaced = (name: string): string => nameWords(name).join(' ');
    return {
      isHolding,
      isElsewhere: clue.isAlive && !isHolding,
      telling,
      found: telling.filter((word) => found.has(word)),
      kindred: telling.filter(isKindred),
      hasLast: isKindred(clue.words.at(-1) ?? ''),
      foundAll: found.size / Math.max(1, new Set(clue.words).size),
      likeness: isHolding
        ? 1
        : (bestLikeness(
            [spaced(clue.name ?? '')],
            [...names, ...(clue.place === 'target' ? now.keys.map(keyValue) : [])].map(spaced),
          ) ?? 0),
    };
  });
  const telling = each.flatMap((one) => one.telling);
  const mean = (of: (one: (typeof each)[number]) => number | boolean): number =>
    each.reduce((sum, one) => sum + Number(of(one)), 0) / each.length;
  const share = (words: string[]): number | undefined => (telling.length ? words.length / telling.length : undefined);
  const kindred = each.flatMap((one) => one.kindred);
  const nearby = findWords(telling, new Set([...contextWordsOf(now), ...ownWordsOf(now)]), false);
  return {
    clues,
    holding: mean((one) => one.isHolding),
    elsewhere: mean((one) => one.isElsewhere),
    found: share(each.flatMap((one) => one.found)),
    kindred: share(kindred),
    missing: telling.filter((word) => !kindred.includes(word) && !nearby.has(word)),
    hasLast: mean((one) => one.hasLast),
    foundAll: mean((one) => one.foundAll),
    likeness: mean((one) => one.likeness),
  };
}

/** `#save` is gone and `#save-draft` is there: the fewest words that a name with the locator's words adds to them. */
function surplusIn(view: View, names: string[][]): string[] | undefined {
  const { clues, now } = view;
  const asked = readOwnNames(view)?.clues.flatMap((clue) => tellingWordsOf(clue, clues.page)) ?? [];
  const known = new Set([...wordsIn(clues), ...clues.titleWords, ...contextWordsOf(now)]);
  const { namespaces } = vocabularyOf(clues.page);
  return names
    .filter((words) => findWords(asked, new Set(words), true).size > 0)
    .map((words) => {
      const explained = findWords(words, known, true);
      return words.filter((word, i) => !explained.has(word) && !(i === 0 && words.length > 1 && namespaces.has(word)));
    })
    .sort((a, b) => a.length - b.length)[0];
}

export const surplusInMarkup = memo((view: View) => {
  const { keys, unit } = view.now;
  const names = [...keys.map(keyValue), ...trimmingsOf(unit).flatMap(({ classes }) => classes)];
  return surplusIn(
    view,
    names.map((name) => nameWords(name).filter((word) => !isGeneric(word))),
  );
});

export const surplusInLabel = memo((view: View) =>
  surplusIn(
    view,
    view.now.labels.filter(({ length }) => length < 60).map((label) => gistOf(textWords(label))),
  ),
);

/** A word of the locator's names whose opposite the candidate has, while it lacks the word itself. */
export function contraryName(view: View): string | undefined {
  const { clues, now } = view;
  const asked = [
    ...(readOwnNames(view)?.clues.flatMap((clue) => tellingWordsOf(clue, clues.page)) ?? []),
    ...clues.sourceName,
  ];
  const vocabularies = [
    new Set(now.labels.filter(({ length }) => length < 40).flatMap(textWords)),
    new Set(partsOf(now.unit).flatMap((part) => [...markupWordsOf(part)])),
  ];
  return asked.find((word) =>
    vocabularies.some(
      (has) => !has.has(word) && [...has].some((other) => !asked.includes(other) && areOpposites(word, other)),
    ),
  );
}

/** How close the candidate's name of the same sort is: a test id is renamed more often than it is dropped. */
export function likenessInKind(view: View): number | undefined {
  const clues = readOwnNames(view)?.clues ?? [];
  const spaced = (name: string): string => nameWords(name).join(' ');
  const each = clues.flatMap(
    (clue) => bestLikeness([spaced(clue.name ?? '')], namesFor(clue, view.now).map(spaced)) ?? -1,
  );
  return each.length ? Math.min(...each) : undefined;
}

/**
 * 2 when each dead name is, word for word, a name of the same sort on the candidate: `#save-btn` and `#saveButton`.
 * 1 when they differ in order or in generic words, as `#save` does, which may well be another element.
 */
export function respelling(view: View): number | undefined {
  const gist = (name: string): string => [...new Set(nameWords(name).filter((word) => !isGeneric(word)))].sort().join();
  const dead = readOwnNames(view)?.clues.filter(({ isAlive }) => !isAlive) ?? [];
  const isKept = (clue: Clue, form: (name: string) => string): boolean =>
    /\p{L}/u.test(gist(clue.name ?? '')) &&
    namesFor(clue, view.now).some((name) => form(name) === form(clue.name ?? ''));
  const forms = [gist, (name: string): string => nameWords(name).join()];
  return dead.length ? forms.filter((form) => dead.every((clue) => isKept(clue, form))).length : undefined;
}

export function asksForClass(view: View): boolean {
  return !!readOwnNames(view)?.clues.every(({ condition }) => condition.kind === 'class');
}

export function quoteOwnName(view: View): string {
  const clues = readOwnNames(view)?.clues ?? [];
  return quote((clues.find(({ isAlive }) => !isAlive) ?? clues[0])?.name ?? '');
}

export function sayWordsFound(view: View): string | false {
  const { found, foundAll = 0, holding } = readOwnNames(view) ?? {};
  if (holding === 1) return `${quoteOwnName(view)} still holds`;
  return (found ?? foundAll) > 0.5 && `it carries the words of ${quoteOwnName(view)}`;
}
