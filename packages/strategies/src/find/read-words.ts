// Looks for the words of a locator's id, class or attribute on a candidate. Every word that tells what the element is
// for has to turn up: without a baseline, that is all that tells a rename from a lookalike.
import { keyValue, markupWordsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { trimmingsOf } from '../fingerprint/unit';
import { isUtilityClass } from '../fragility/generated';
import { holds } from '../locator/resolve';
import { ancestors, descendants, memo, textOf, type Page, type PageElement } from '../snapshot/page';
import { routeOf } from '../snapshot/route';
import type { Doubt, Evidence } from '../strategies/strategy';
import { CEILING, READ } from '../strategies/weights';
import { areNearSynonyms, areOpposites } from '../words/compare';
import { isGeneric, isNumber, nameWords, stem, textWords } from '../words/words';
import type { Clue, Clues } from './clues';

// A prefix on this many different names is a library's or a team's, and says nothing about any one element.
const NAMESPACE_USES = 3;
const OVERLAYS = ['menu', 'dropdown', 'popover', 'popup', 'dialog', 'window', 'listbox', 'drawer', 'navigation'];
const LARGEST_REGION = 300;

const vocabularyOf = memo((page: Page) => {
  const namesByPrefix = new Map<string, Set<string>>();
  for (const { classes, attrs, tag } of page.elements)
    for (const name of [...classes, ...(tag.includes('-') ? [tag] : []), attrs.id, attrs['data-testid']]) {
      const [prefix, second] = name ? nameWords(name) : [];
      if (name && prefix && second) namesByPrefix.set(prefix, (namesByPrefix.get(prefix) ?? new Set()).add(name));
    }
  const headline = page.elements.filter(({ tag }) => tag === 'h1').map(textOf);
  return {
    namespaces: new Set(
      [...namesByPrefix].filter(([, names]) => names.size >= NAMESPACE_USES).map(([prefix]) => prefix),
    ),
    all: new Set(page.elements.flatMap((element) => [...markupWordsOf(element)])),
    topic: new Set([page.snapshot.title, ...headline, routeOf(page.snapshot.url)].flatMap(textWords)),
  };
});

const ownWordsOf = memo(({ unit, labels, keys, kind }: Fingerprint): Set<string> => {
  const parts = trimmingsOf(unit);
  const readable = labels.filter((label) => label.length < (kind === 'other' ? 30 : 60));
  return new Set([
    ...parts.flatMap((part) => [...markupWordsOf(part)]),
    ...keys.map(keyValue).flatMap(nameWords),
    ...readable.flatMap(textWords),
  ]);
});

const contextWordsOf = memo((candidate: Fingerprint): Set<string> => {
  const { unit, section, before } = candidate;
  const above = ancestors(unit).concat(
    unit.document?.owner ? [unit.document.owner, ...ancestors(unit.document.owner)] : [],
  );
  const texts = [section, ...before.slice(0, 1)].filter((text) => text.length < 60);
  return new Set([
    ...above.flatMap((element) => [...markupWordsOf(element)]),
    ...texts.flatMap(textWords),
    ...vocabularyOf(unit.page).topic,
  ]);
});

/** The elements on which a clue may hold for this candidate. */
export function regionOf({ place }: Clue, { unit }: Fingerprint): PageElement[] {
  const own = trimmingsOf(unit);
  const within = (element: PageElement | undefined): PageElement[] =>
    element && element.end - element.order < LARGEST_REGION ? descendants(element) : [];
  if (place === 'target') return own;
  if (place === 'inside') return [unit, ...within(unit)];
  const owner = unit.document?.owner;
  const above = [...own, ...ancestors(unit), ...(owner ? [owner, ...ancestors(owner)] : [])];
  return place === 'above' ? above : [...above, ...within(unit.parent?.parent ?? unit.parent)];
}

export function readWords(clue: Clue, clues: Clues, candidate: Fingerprint): Evidence {
  const region = regionOf(clue, candidate);
  const isOwn = clue.place === 'target';
  const written = `"${clue.name}"`;
  const worth = (word: string): number =>
    (isTelling(word, clue) ? READ.tellingWord : READ.genericWord) * (isOwn ? 1 : 0.8);
  if (clue.isAlive && region.some((element) => holds(clue.condition, element))) {
    const weight =
      READ.holds +
      Math.min(
        2 * READ.tellingWord,
        clue.words.reduce((sum, word) => sum + worth(word), 0),
      );
    return { weight, reason: () => `${written} still holds${isOwn ? '' : ' around it'}` };
  }

  const own = ownWordsOf(candidate);
  const context = contextWordsOf(candidate);
  const home = isOwn ? own : new Set([...own, ...region.flatMap((element) => [...markupWordsOf(element)])]);
  const isLoose = candidate.kind === 'field' || candidate.kind === 'choice';
  const found = findWords(clue.words, home, isLoose);
  const foundNearby = findWords(clue.words, context, isLoose);
  const prefix = renamedPrefix(clue, clues.page, region, found);
  const telling = clue.words.slice(prefix).filter((word) => isTelling(word, clue));
  const missing = telling.filter((word) => !found.has(word) && !foundNearby.has(word));
  const gained = clue.words
    .slice(prefix)
    .reduce((sum, word) => sum + worth(word) * (found.has(word) ? 1 : foundNearby.has(word) ? READ.nearby : 0), 0);

  let doubt: Doubt | undefined;
  const contrary = telling.find((word) => !found.has(word) && [...own].some((other) => areOpposites(word, other)));
  const needsOverlay = clue.place === 'above' && clue.words.some((word) => OVERLAYS.includes(word));
  if (contrary && isOwn) doubt = { ceiling: 0, reason: `it is the opposite of "${contrary}"` };
  else if (missing.length)
    doubt = { ceiling: CEILING.unlikely, reason: `nothing on it or around it says "${missing.join(' ')}"` };
  else if (needsOverlay && !OVERLAYS.some((word) => home.has(word)))
    doubt = { ceiling: CEILING.unlikely, reason: `it is not inside anything like ${written}` };
  else if (isOwn && telling.length && !telling.some((word) => found.has(word)))
    doubt = { ceiling: CEILING.doubtful, reason: `only its surroundings resemble ${written}` };
  else if (clue.isAlive && telling.length && clue.condition.kind !== 'tag')
    doubt = { ceiling: CEILING.doubtful, reason: `${written} is still in use, but elsewhere` };
  else if (isOwn && telling.length) doubt = surplusDoubt(clue, clues, candidate);

  return {
    weight: Math.min(2 * READ.tellingWord, gained) + (clue.isAlive ? READ.holdsElsewhere : 0) - missing.length,
    reason: found.size ? () => `${isOwn ? 'it carries' : 'its surroundings carry'} the words of ${written}` : undefined,
    doubt,
  };
}

function isTelling(word: string, { condition, name = '' }: Clue): boolean {
  if (condition.kind === 'class' && (isUtilityClass(name) || isNumber(word))) return false;
  return !isGeneric(word);
}

/** Which of `words` are in `vocabulary`: as they are, inflected, abbreviated, or run together. */
function findWords(words: string[], vocabulary: Set<string>, allowsNearSynonyms: boolean): Set<string> {
  const found = new Set<string>();
  const others = [...vocabulary];
  words.forEach((word, i) => {
    const next = words[i + 1];
    if (
      next &&
      (vocabulary.has(word + next) || (vocabulary.has(`${word[0]}${next[0]}`) && i === 0 && words.length > 2))
    )
      found.add(word).add(next);
    const isAlike = (other: string): boolean =>
      stem(other) === stem(word) ||
      (allowsNearSynonyms && areNearSynonyms(word, other)) ||
      (other.length > 2 && word.startsWith(other) && vocabulary.has(word.slice(other.length)));
    if (vocabulary.has(word) || (!isNumber(word) && others.some(isAlike))) found.add(word);
  });
  return found;
}

/** How many leading words of a class are a namespace that has left the page, and for which the candidate has another. */
function renamedPrefix({ condition, words }: Clue, page: Page, region: PageElement[], found: Set<string>): number {
  const { all, namespaces } = vocabularyOf(page);
  const [first] = words;
  if (
    (condition.kind !== 'class' && condition.kind !== 'tag') ||
    !first ||
    words.length < 2 ||
    found.has(first) ||
    all.has(first)
  )
    return 0;
  // With only generic words left, the first word was the meaning: `.tasks-menu`.
  const hasSuccessor = region.some(({ classes }) =>
    classes.some((name) => {
      const [prefix, ...rest] = nameWords(name);
      return (
        !!prefix &&
        namespaces.has(prefix) &&
        !isGeneric(prefix) &&
        rest.some((word) => found.has(word) && (!isGeneric(word) || isAbbreviation(first)))
      );
    }),
  );
  return hasSuccessor ? 1 : 0;
}

function isAbbreviation(word: string): boolean {
  return word.length <= 2 || (word.length <= 4 && !/[aeiouy]./.test(word));
}

/** `#save` is gone and `#save-draft` is there: the extra word may make it another control. */
function surplusDoubt(clue: Clue, clues: Clues, candidate: Fingerprint): Doubt | undefined {
  const { namespaces } = vocabularyOf(clues.page);
  const known = new Set([
    ...clues.all.flatMap(({ words, text }) => (text ? textWords(text.plain) : words)),
    ...clues.sourceWords,
    ...contextWordsOf(candidate),
  ]);
  const names = [...candidate.keys.map(keyValue), ...trimmingsOf(candidate.unit).flatMap(({ classes }) => classes)].map(
    nameWords,
  );
  const telling = clue.words.filter((word) => !isGeneric(word));
  const surpluses = [...names, ...candidate.labels.map(textWords)]
    .filter((words) => findWords(telling, new Set(words), true).size > 0)
    .map((words) => {
      const explained = findWords(words, known, true);
      return words.filter((word, i) => !explained.has(word) && !isGeneric(word) && !(i === 0 && namespaces.has(word)));
    });
  const least = surpluses.sort((a, b) => a.length - b.length)[0];
  return least?.length
    ? { ceiling: CEILING.doubtful, reason: `"${least.join(' ')}" in its name may make it a different thing` }
    : undefined;
}

/** How many of the source's names for the locator describe the candidate. */
export function sourceWordsOn(clues: Clues, candidate: Fingerprint): string[] {
  return [
    ...findWords(
      clues.sourceWords.filter((word) => !isGeneric(word)),
      ownWordsOf(candidate),
      false,
    ),
  ];
}
