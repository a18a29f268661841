// Which of a locator's words, and of its names in the source, say what the element is for.
import { isNamingKey, type Fingerprint } from '../fingerprint/fingerprint';
import { isControlKind, kindOfRole } from '../fingerprint/kind';
import { isUtilityClass } from '../fragility/utility';
import type { Page, PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { canTakeRole } from '../strategies/kinds';
import { swappedThing } from '../words/compare';
import { SHORT_WORDS, STATES, THINGS } from '../words/lexicon';
import { gistOf, isGeneric, isNumber, nameWords, textWords } from '../words/words';
import type { Clue, Clues } from './clues';
import { findWords, ownWordsOf, vocabularyOf } from './vocabulary';

const ICON_CLASS = /^(fa|glyphicon|mdi|bi|pi)-/;
const ICON_STYLE = /^(o|x|fw|lg|sm|xs|alt|solid|regular|outline|fill|circle|square|icon)$/;

/** Whether the locator says something telling about the element itself, and so does not rest on its ancestors alone. */
export function isDescribedWell({ all, page }: Clues): boolean {
  return all.some(
    (clue) =>
      (clue.place === 'target' || clue.place === 'inside') &&
      (clue.text ?? clue.words.some((word) => isTelling(word, clue) && !isLibraryPrefix(word, clue, page))),
  );
}

export function isLibraryClass(clue: Clue, page: Page): boolean {
  const [first = ''] = clue.words;
  return (
    clue.condition.kind === 'class' &&
    clue.words.length > 1 &&
    (isInitials(first) || isLibraryPrefix(first, clue, page))
  );
}

export function isLibraryPrefix(word: string, { words }: Clue, page: Page): boolean {
  return word === words[0] && words.length > 1 && vocabularyOf(page).crowded.has(word);
}

export function isTelling(word: string, { condition, place, name = '' }: Clue): boolean {
  // Libraries abbreviate the names of their wrappers.
  if (condition.kind === 'class' && place === 'above' && /^[a-z]{2}$/.test(word)) return false;
  // In the name of an icon, even "columns" says what it is for.
  if (condition.kind === 'class' && ICON_CLASS.test(name)) return word !== nameWords(name)[0] && !ICON_STYLE.test(word);
  // So it does as the value of `data-tool`.
  if (
    condition.kind === 'attribute' &&
    condition.name.startsWith('data-') &&
    !isNamingKey(`${condition.name}=`) &&
    name === word &&
    THINGS.has(word)
  )
    return true;
  if (word === 'true' || word === 'false') return false;
  const isVersion = isNumber(word) && name.replace(/[-_].*/, '').endsWith(word) && /[-_]/.test(name);
  if (isVersion || (condition.kind === 'class' && (isUtilityClass(name) || isNumber(word)))) return false;
  return !isGeneric(word);
}

export function isInitials(word: string): boolean {
  return /^[a-z]{1,3}$/.test(word) && !SHORT_WORDS.has(word) && !STATES.has(word);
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
  const name = gistOf(sourceName).join();
  return (
    isControlKind(kind) &&
    !isLabelImplied &&
    name !== '' &&
    labels.map(textWords).some((words) => gistOf(words).join() === name && !swappedThing(sourceName, words))
  );
}

/** The locator asks for a role that is no control's, and the element has it or its like. */
export function hasRoleAsked({ all }: Clues, element: PageElement): boolean {
  return all.some(
    ({ place, condition }) =>
      place === 'target' &&
      condition.kind === 'role' &&
      kindOfRole(condition.role) === 'other' &&
      (condition.role === roleOf(element) || canTakeRole(condition.role, element)),
  );
}

/** The share of the words that the locator's names say of the element that the candidate has; none without the last. */
export function keptOwnNames({ all, page }: Clues, candidate: Fingerprint): number {
  const words = all.flatMap((clue) =>
    clue.place === 'target'
      ? clue.words.filter(
          (word, i) => isTelling(word, clue) && !isLibraryPrefix(word, clue, page) && !(i === 0 && isInitials(word)),
        )
      : [],
  );
  const found = findWords(words, ownWordsOf(candidate), false);
  return found.has(words.at(-1) ?? '') ? found.size / new Set(words).size : 0;
}
