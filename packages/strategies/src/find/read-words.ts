// Looks for the words of a locator's id, class or attribute on a candidate. Every word that tells what the element is
// for has to turn up: without a baseline, that is all that tells a rename from a lookalike.
import { isNamingKey, keyValue, markupWordsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControlKind, type Kind } from '../fingerprint/kind';
import { controlOf, partsOf, trimmingsOf } from '../fingerprint/unit';
import { stablePart } from '../fragility/generated';
import { isUtilityClass } from '../fragility/utility';
import { holds } from '../locator/resolve';
import { ancestors, descendants, type Page, type PageElement } from '../snapshot/page';
import type { Doubt, Evidence } from '../strategies/strategy';
import { CEILING, READ } from '../strategies/weights';
import { areOpposites } from '../words/compare';
import { SHORT_WORDS, STATES } from '../words/lexicon';
import { isGeneric, isNumber, nameWords, textWords } from '../words/words';
import { isStateWord, wordsIn, type Clue, type Clues } from './clues';
import { contextWordsOf, findWords, ownWordsOf, surroundersOf, vocabularyOf } from './vocabulary';

// The last word of a name often says what sort of control it is.
const KINDS_BY_WORD: Record<string, Kind[] | undefined> = {
  button: ['action', 'choice'],
  link: ['action'],
  input: ['field', 'choice', 'toggle', 'slider'],
};
const OVERLAYS = ['menu', 'dropdown', 'popover', 'popup', 'dialog', 'window', 'listbox', 'drawer', 'navigation'];
const LARGEST_REGION = 300;

/** The elements on which a clue may hold for this candidate. */
export function regionOf({ place }: Clue, { unit }: Fingerprint): PageElement[] {
  const own = partsOf(unit);
  const within = (element: PageElement | undefined): PageElement[] =>
    element && element.end - element.order < LARGEST_REGION ? descendants(element) : [];
  if (place === 'target') return own;
  if (place === 'inside') return [unit, ...within(unit)];
  const above = [...own, ...surroundersOf(unit)];
  return place === 'above' ? above : [...above, ...within(unit.parent?.parent ?? unit.parent)];
}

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

  const own = ownWordsOf(candidate);
  const context = contextWordsOf(candidate);
  // What the locator says of an ancestor has to be said by one, not by the control itself.
  const others = region.filter((element) => clue.place !== 'above' || element !== controlOf(candidate.unit));
  const home = isOwn ? own : new Set(others.flatMap((element) => [...markupWordsOf(element)]));
  const isLoose = candidate.kind === 'field' || candidate.kind === 'choice';
  const found = findWords(clue.words, home, isLoose);
  const foundNearby = findWords(clue.words, new Set([...context, ...own]), isLoose);
  const prefix = renamedPrefix(clue, clues.page, region, found);
  const asked = clue.words.slice(prefix).filter((word) => isTelling(word, clue));
  const missing = asked.filter((word) => !found.has(word) && !foundNearby.has(word));
  // A prefix that half the page shares has to be there, but finding it says nothing.
  const telling = asked.filter((word) => !isNamespace(word));
  const gained = clue.words
    .slice(prefix)
    .reduce((sum, word) => sum + worth(word) * (found.has(word) ? 1 : foundNearby.has(word) ? READ.nearby : 0), 0);

  let doubt: Doubt | undefined;
  const contrary =
    contraryOf(telling, new Set(candidate.labels.filter((label) => label.length < 40).flatMap(textWords))) ??
    contraryOf(telling, markupWordsOf(controlOf(candidate.unit) ?? candidate.unit)) ??
    contraryOf(telling, own);
  const needsOverlay = clue.place === 'above' && clue.words.some((word) => OVERLAYS.includes(word));
  if (contrary && isOwn) doubt = { ceiling: 0, reason: `it is the opposite of "${contrary}"` };
  else if (missing.length && isOwn && isNamedAfter(clues, candidate) && !missing.some(isStateWord))
    doubt = { ceiling: CEILING.likely, reason: 'only its name in the source ties the locator to it' };
  // A library's own wrappers come and go, and their names say nothing of the app.
  else if (
    missing.length &&
    clue.place === 'above' &&
    isLibraryClass(clue, clues.page) &&
    !needsOverlay &&
    !missing.some(isStateWord) &&
    isPinnedDown(clues, candidate)
  )
    doubt = { ceiling: CEILING.likely, reason: `it is no longer inside ${written}` };
  else if (missing.length)
    doubt = {
      ceiling: CEILING.unlikely,
      reason: `nothing on it or around it says "${missing.join(' ')}"`,
      isAboutClass: clue.condition.kind === 'class' && !clue.isAlive && !needsOverlay && !missing.some(isStateWord),
    };
  else if (needsOverlay && !OVERLAYS.some((word) => home.has(word)))
    doubt = { ceiling: CEILING.unlikely, reason: `it is not inside anything like ${written}` };
  // The last word of a name says what the thing is, and the ones before it where it belongs.
  else if (isOwn && telling.slice(-1).some((word) => !found.has(word)) && !isNamedAfter(clues, candidate))
    doubt = { ceiling: CEILING.doubtful, reason: `only its surroundings resemble ${written}` };
  else if (
    clue.place === 'above' &&
    telling.slice(-1).some((word) => !found.has(word) && !textWords(candidate.section).includes(word)) &&
    !isDescribedWell(clues)
  )
    doubt = { ceiling: CEILING.doubtful, reason: `it is not inside anything like ${written}` };
  else if (clue.isAlive && telling.length && clue.condition.kind !== 'tag')
    doubt = { ceiling: CEILING.doubtful, reason: `${written} is still in use, but elsewhere` };
  else if (
    isOwn &&
    KINDS_BY_WORD[clue.words.at(-1) ?? '']?.includes(candidate.kind) === false &&
    isControlKind(candidate.kind)
  )
    doubt = { ceiling: CEILING.doubtful, reason: `it is not the sort of control that ${written} names` };
  else if (isOwn && telling.length) doubt = surplusDoubt(clue, clues, candidate);

  return {
    weight:
      Math.min(2 * READ.tellingWord, gained) +
      (isOwn && telling.length && !doubt ? READ.sameWords : 0) +
      (clue.isAlive ? READ.holdsElsewhere : 0) -
      missing.length,
    reason: found.size ? () => `${isOwn ? 'it carries' : 'its surroundings carry'} the words of ${written}` : undefined,
    doubt,
  };
}

/** A word whose opposite is in the vocabulary, while it is not. */
export function contraryOf(words: string[], vocabulary: Set<string>): string | undefined {
  return words.find(
    (word) =>
      !vocabulary.has(word) && [...vocabulary].some((other) => !words.includes(other) && areOpposites(word, other)),
  );
}

/** Whether the locator says something telling about the element itself, and so does not rest on its ancestors alone. */
export function isDescribedWell({ all, page }: Clues): boolean {
  return all.some(
    (clue) =>
      (clue.place === 'target' || clue.place === 'inside') &&
      (clue.text ?? clue.words.some((word) => isTelling(word, clue) && !isLibraryPrefix(word, clue, page))),
  );
}

function isLibraryClass(clue: Clue, page: Page): boolean {
  const [first = ''] = clue.words;
  return (
    clue.condition.kind === 'class' &&
    clue.words.length > 1 &&
    (isInitials(first) || isLibraryPrefix(first, clue, page))
  );
}

/** Whether something other than its ancestors says which element it is: its own name, or its label. */
function isPinnedDown(clues: Clues, candidate: Fingerprint): boolean {
  const namesIt = ({ place, condition }: Clue): boolean =>
    place === 'target' &&
    (condition.kind === 'id' || (condition.kind === 'attribute' && isNamingKey(`${condition.name}=`))) &&
    partsOf(candidate.unit).some((part) => holds(condition, part));
  return clues.all.some(namesIt) || isNamedAfter(clues, candidate);
}

function isLibraryPrefix(word: string, { words }: Clue, page: Page): boolean {
  return word === words[0] && words.length > 1 && vocabularyOf(page).crowded.has(word);
}

function isTelling(word: string, { condition, name = '' }: Clue): boolean {
  if (word === 'true' || word === 'false') return false;
  const isVersion = isNumber(word) && name.replace(/[-_].*/, '').endsWith(word) && /[-_]/.test(name);
  if (isVersion || (condition.kind === 'class' && (isUtilityClass(name) || isNumber(word)))) return false;
  return !isGeneric(word);
}

/** How many leading words of a class are a namespace that has left the page, and for which the candidate has another. */
function renamedPrefix({ condition, words }: Clue, page: Page, region: PageElement[], found: Set<string>): number {
  const { all, namespaces } = vocabularyOf(page);
  const [first] = words;
  if ((condition.kind !== 'class' && condition.kind !== 'tag') || !first || words.length < 2) return 0;
  if (isInitials(first) && !namespaces.has(first)) return 1;
  if (found.has(first) || all.has(first)) return 0;
  // With only generic words left, the first word was the meaning: `.tasks-menu`.
  const hasSuccessor = region.some(({ classes }) =>
    classes.some((name) => {
      const [prefix, ...rest] = nameWords(name);
      return (
        !!prefix &&
        namespaces.has(prefix) &&
        !isGeneric(prefix) &&
        rest.some((word) => found.has(word) && !isGeneric(word))
      );
    }),
  );
  return hasSuccessor ? 1 : 0;
}

function isInitials(word: string): boolean {
  return /^[a-z]{1,3}$/.test(word) && !SHORT_WORDS.has(word) && !STATES.has(word);
}

/** `#save` is gone and `#save-draft` is there: the extra word may make it another control. */
function surplusDoubt(clue: Clue, clues: Clues, candidate: Fingerprint): Doubt | undefined {
  const isNamedOtherwise = clues.all.some(
    (other) =>
      other.place === 'target' &&
      (other.text ?? other.words.some((word) => isTelling(word, other))) &&
      regionOf(other, candidate).some((part) => holds(other.condition, part)),
  );
  if (isNamedOtherwise) return undefined;
  const { namespaces } = vocabularyOf(clues.page);
  const known = new Set([...wordsIn(clues), ...clues.titleWords, ...contextWordsOf(candidate)]);
  const names = [...candidate.keys.map(keyValue), ...trimmingsOf(candidate.unit).flatMap(({ classes }) => classes)].map(
    nameWords,
  );
  const telling = clue.words.filter((word) => !isGeneric(word));
  const surpluses = [...names, ...candidate.labels.map(textWords)]
    .filter((words) => findWords(telling, new Set(words), true).size > 0)
    .map((words) => {
      const explained = findWords(words, known, true);
      return words.filter(
        (word, i) =>
          !explained.has(word) && !isGeneric(word) && !(i === 0 && (namespaces.has(word) || isInitials(word))),
      );
    });
  // `.product-card__body` is a part of `.product-card`, not its new name.
  const blocks = ancestors(candidate.unit)
    .slice(0, 3)
    .flatMap(({ classes }) => classes)
    .filter((name) => findWords(telling, new Set(nameWords(name)), false).size === telling.length);
  const isPartName = (name: string): boolean =>
    blocks.some((block) => name !== block && name.startsWith(block)) && nameWords(name).at(-1) !== clue.words.at(-1);
  const isPart =
    !isControlKind(candidate.kind) && partsOf(candidate.unit).some(({ classes }) => classes.some(isPartName));
  if (isPart && clue.condition.kind === 'class')
    return { ceiling: CEILING.doubtful, reason: `it may be only a part of what was "${clue.name}"` };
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

/** Whether the source's own name for the locator is, word for word, the label of this control. */
export function isNamedAfter({ sourceName }: Clues, { labels, kind, isLabelImplied }: Fingerprint): boolean {
  const gist = (words: string[]): string => words.filter((word) => !isGeneric(word)).join(' ');
  const name = gist(sourceName);
  return (
    isControlKind(kind) && !isLabelImplied && name !== '' && labels.some((label) => gist(textWords(label)) === name)
  );
}
