// The words that a page and its elements have to offer, for a locator's words to be looked up in.
import { memo } from '../cache';
import { keyValue, markupWordsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControlKind } from '../fingerprint/kind';
import { partsOf, trimmingsOf } from '../fingerprint/unit';
import { nameOf } from '../snapshot/name';
import { ancestors, descendants, textOf, type Page, type PageElement } from '../snapshot/page';
import { routeOf } from '../snapshot/route';
import { areNearSynonyms } from '../words/compare';
import { isNumber, nameWords, stem, textWords } from '../words/words';
import { isSameState, isStateWord, type Clue } from './clues';

// A prefix on this many different names is a library's or a team's, and says nothing about any one element.
const NAMESPACE_USES = 3;
const LIBRARY_USES = 10;
const LARGEST_REGION = 300;
// Libraries run these together with what comes before: `datepicker`, `hyperlink`.
const COMPOUND_HEAD = /^(picker|editor|viewer|player|slider|uploader)$/;

export const vocabularyOf = memo((page: Page) => {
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
    crowded: new Set([...namesByPrefix].filter(([, names]) => names.size >= LIBRARY_USES).map(([prefix]) => prefix)),
    topic: new Set([page.snapshot.title, ...headline, routeOf(page.snapshot.url)].flatMap(textWords)),
  };
});

export const ownWordsOf = memo(({ unit, labels, keys, kind }: Fingerprint): Set<string> => {
  const parts = isControlKind(kind) ? trimmingsOf(unit) : partsOf(unit);
  const readable = labels.filter((label) => label.length < (kind === 'other' ? 30 : 60));
  return new Set([
    ...parts.flatMap((part) => [...markupWordsOf(part)]),
    ...keys.map(keyValue).flatMap(nameWords),
    ...readable.flatMap(textWords),
  ]);
});

export const contextWordsOf = memo((candidate: Fingerprint): Set<string> => {
  const { unit, section, before } = candidate;

  const texts = [section, ...before.slice(0, 1)].filter((text) => text.length < 60);
  return new Set([
    ...surroundersOf(unit).flatMap(wordsAbout),
    ...texts.flatMap(textWords),
    ...vocabularyOf(unit.page).topic,
  ]);
});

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

/** The words of an element's markup, and of the name that its author gave it. */
export const wordsAbout = memo((element: PageElement): string[] => {
  const isNamed = 'aria-label' in element.attrs || 'aria-labelledby' in element.attrs;
  return [...markupWordsOf(element), ...textWords(isNamed ? nameOf(element).slice(0, 60) : '')];
});

/** The ancestors, across frames. The body's classes describe the whole page, and so nothing in it. */
function surroundersOf(element: PageElement): PageElement[] {
  const owner = element.document?.owner;
  return [
    ...ancestors(element).filter(({ tag }) => tag !== 'body' && tag !== 'html'),
    ...(owner ? [owner, ...surroundersOf(owner)] : []),
  ];
}

/** Which of `words` are in `vocabulary`: as they are, inflected, abbreviated, or run together. */
export function findWords(words: string[], vocabulary: Set<string>, allowsNearSynonyms: boolean): Set<string> {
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
      (word.length > 6 && other.length === word.length + 1 && other.startsWith(word)) ||
      (allowsNearSynonyms && areNearSynonyms(word, other) && !words.includes(other)) ||
      (COMPOUND_HEAD.test(word) && other.endsWith(word)) ||
      (word.length > 3 && other === `${word}${word.at(-1)}ing`) ||
      (isStateWord(word) && isSameState(word, other)) ||
      (other.length > 2 && word.startsWith(other) && vocabulary.has(word.slice(other.length)));
    if (vocabulary.has(word) || (!isNumber(word) && others.some(isAlike))) found.add(word);
  });
  return found;
}
