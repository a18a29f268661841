// Looks for the words of a locator's id, class or attribute on a candidate. Every word that tells what the element is
// for has to turn up: without a baseline, that is all that tells a rename from a lookalike.
import { markupWordsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { controlOf, trimmingsOf } from '../fingerprint/unit';
import { stablePart } from '../fragility/generated';
import { holds } from '../locator/resolve';
import type { Page, PageElement } from '../snapshot/page';
import type { Evidence } from '../strategies/strategy';
import { CEILING, READ } from '../strategies/weights';
import { areKindredVerbs, nameSamePart } from '../words/compare';
import { THINGS } from '../words/lexicon';
import { gistOf, isGeneric, lettersOf, nameWords, textWords } from '../words/words';
import type { Clue, Clues } from './clues';
import { isInitials, isLibraryPrefix, isTelling } from './telling';
import { contextWordsOf, findWords, ownWordsOf, regionOf, vocabularyOf, wordsAbout } from './vocabulary';
import { doubtWords } from './word-doubts';

export function readWords(clue: Clue, clues: Clues, candidate: Fingerprint): Evidence {
  const region = regionOf(clue, candidate);
  const isOwn = clue.place === 'target';
  const written = `"${clue.name}"`;
  const isNamespace = (word: string): boolean => isLibraryPrefix(word, clue, clues.page);
  const worth = (word: string): number =>
    (isTelling(word, clue) && !isNamespace(word) ? READ.tellingWord : READ.genericWord) * (isOwn ? 1 : 0.8);
  if (clue.isAlive && region.some((element) => holds(clue.condition, element))) {
    const weight =
      (isOwn && clue.words.some((word) => isTelling(word, clue)) ? READ.sameWords : 0) +
      READ.holds +
      Math.min(
        2 * READ.tellingWord,
        clue.words.reduce((sum, word) => sum + worth(word), 0),
      );
    return { weight, reason: () => `${written} still holds${isOwn ? '' : ' around it'}` };
  }

  const stable = clue.condition.kind === 'class' && stablePart(clue.condition.value);
  if (stable && region.some(({ classes }) => classes.some((name) => stablePart(name) === stable)))
    return { weight: READ.sameWords + 2 * READ.tellingWord, reason: () => `only the hash of ${written} has changed` };

  if (isOwn && !clue.isAlive && region.some((element) => isRespelt(clue, element)))
    return { weight: 2 * READ.sameWords + 2 * READ.tellingWord, reason: () => `${written} is only spelt differently` };

  const own = ownWordsOf(candidate);
  const context = contextWordsOf(candidate);
  // What the locator says of an ancestor has to be said by one, not by the control itself.
  const others = region.filter((element) => clue.place !== 'above' || element !== controlOf(candidate.unit));
  const home = isOwn ? own : new Set(others.flatMap(wordsAbout));
  const isLoose = candidate.kind === 'field' || candidate.kind === 'choice';
  const found = findWords(clue.words, home, isLoose);
  if (isOwn && candidate.kind === 'action') addKindredVerb(clue.words, found, candidate);
  // A tab that reads "Notices" is not a toast.
  const marked = new Set(
    [...home].filter(
      (word) => word === 'ok' || !isOwn || trimmingsOf(candidate.unit).some((part) => markupWordsOf(part).has(word)),
    ),
  );
  const renamed = clue.isAlive ? [] : clue.words.filter((word) => !found.has(word) && hasOtherName(word, marked, clue));
  for (const word of renamed) found.add(word);
  const foundNearby = findWords(clue.words, new Set([...context, ...own]), isLoose);
  const prefix = renamedPrefix(clue, clues.page, region, found);
  const asked = clue.words.slice(prefix).filter((word) => isTelling(word, clue));
  const missing = asked.filter((word) => !found.has(word) && !foundNearby.has(word));
  // A prefix that half the page shares has to be there, but finding it says nothing.
  const telling = asked.filter((word) => !isNamespace(word));
  const exact = isLoose ? findWords(clue.words, home, false) : found;
  const share = (word: string): number =>
    renamed.includes(word) || (found.has(word) && !exact.has(word))
      ? READ.otherName
      : found.has(word)
        ? 1
        : foundNearby.has(word)
          ? READ.nearby
          : 0;
  const gained = clue.words.slice(prefix).reduce((sum, word) => sum + worth(word) * share(word), 0);

  const doubt = doubtWords({ clue, clues, candidate, home, found, telling, missing });

  return {
    weight:
      Math.min(2 * READ.tellingWord, gained) +
      (isOwn && telling.length && !doubt ? READ.sameWords : 0) +
      (isOwn && isInSameAttribute(clue, telling, region) ? READ.sameAttribute : 0) +
      (clue.isAlive ? READ.holdsElsewhere : 0) -
      missing.length,
    reason: found.size ? () => `${isOwn ? 'it carries' : 'its surroundings carry'} the words of ${written}` : undefined,
    doubt:
      doubt ??
      (renamed[0] ? { ceiling: CEILING.likely, reason: `it has another word for "${renamed[0]}"` } : undefined),
  };
}

function isInSameAttribute({ condition }: Clue, telling: string[], region: PageElement[]): boolean {
  const isRenamed = (id: string = ''): boolean =>
    findWords(telling, new Set(nameWords(id)), false).size === telling.length;
  return condition.kind === 'id' && telling.length > 0 && region.some(({ attrs }) => isRenamed(attrs.id));
}

function hasOtherName(word: string, vocabulary: Set<string>, { words }: Clue): boolean {
  return [...vocabulary].some((other) => nameSamePart(word, other) && !words.includes(other));
}

/** How many leading words of a class are a namespace that has left the page, and for which the candidate has another. */
function renamedPrefix({ condition, words }: Clue, page: Page, region: PageElement[], found: Set<string>): number {
  const { all, namespaces, crowded } = vocabularyOf(page);
  const [first] = words;
  const isClass =
    condition.kind === 'class' ||
    condition.kind === 'tag' ||
    (condition.kind === 'attribute' && condition.name === 'class');
  // A short id may start with what matters most: `#eu-price`.
  if (!first || !(isClass || (condition.kind === 'id' && words.length > 3)) || words.length < 2) return 0;
  if (isInitials(first) && !namespaces.has(first)) return 1;
  if (found.has(first) || all.has(first)) return 0;
  // With only generic words left, the first word was the meaning: `.tasks-menu`.
  const hasSuccessor = region.some(({ classes }) =>
    classes.some((name) => {
      const [prefix, ...rest] = nameWords(name);
      return (
        !!prefix &&
        namespaces.has(prefix) &&
        (!isGeneric(prefix) || (isInitials(prefix) && crowded.has(prefix))) &&
        rest.some((word) => found.has(word) && !isGeneric(word))
      );
    }),
  );
  return hasSuccessor ? 1 : 0;
}

/** `.CardList-title` and `.card-list__title`, or `.app-card-list-title` on a page where `app` starts many names. */
function isRespelt({ condition, name = '', words }: Clue, { classes, page }: PageElement): boolean {
  const [first = '', ...rest] = words;
  const hasLostPrefix =
    isInitials(first) && !vocabularyOf(page).all.has(first) && rest.some((word) => THINGS.has(word));
  if (condition.kind !== 'class' || !rest.length || (words.every(isGeneric) && !hasLostPrefix)) return false;
  return classes.some((other) => {
    const [prefix = ''] = nameWords(other);
    return (
      lettersOf(other) === lettersOf(name) ||
      (hasLostPrefix && nameWords(other).join() === rest.join()) ||
      (lettersOf(other) === prefix + lettersOf(name) && vocabularyOf(page).crowded.has(prefix))
    );
  });
}

/** `#clear-filters` on "Reset filters". */
function addKindredVerb(words: string[], found: Set<string>, { labels }: Fingerprint): void {
  const [verb = '', ...rest] = gistOf(words);
  const isKindred = labels.some((label) => {
    const [other = '', ...object] = gistOf(textWords(label));
    return areKindredVerbs(verb, other) && rest.length > 0 && rest.join() === object.join();
  });
  if (isKindred) found.add(verb);
}
