// Which of a locator's words, and of its names in the source, say what the element is for.
import { isNamingKey, type Fingerprint } from '../fingerprint/fingerprint';
import { isControlKind } from '../fingerprint/kind';
import { isUtilityClass } from '../fragility/utility';
import type { Page } from '../snapshot/page';
import { swappedThing } from '../words/compare';
import { SHORT_WORDS, STATES, THINGS } from '../words/lexicon';
import { gistOf, isGeneric, isNumber, nameWords, textWords } from '../words/words';
import type { Clue, Clues } from './clues';
import { findWords, ownWordsOf, vocabularyOf } from './vocabulary';

const ICON_CLASS = /^(fa|glyphicon|mdi|bi|pi)-/;
const ICON_STYLE = /^(o|x|fw|lg|sm|xs|alt|solid|regular|outline|fill|circle|square|icon)$/;

/** The words of a name that say what the element is for: no library's prefix, and nothing about how it is built. */
export function tellingWordsOf(clue: Clue, page: Page): string[] {
  const { words } = clue;
  const isPrefix = (word: string): boolean =>
    words.length > 1 && (isInitials(word) || vocabularyOf(page).crowded.has(word));
  return words.filter((word, i) => isTelling(word, clue) && !(i === 0 && isPrefix(word)));
}

function isTelling(word: string, { condition, place, name = '' }: Clue): boolean {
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

function isInitials(word: string): boolean {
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
