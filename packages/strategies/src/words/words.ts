import { remembering } from '../cache';
import { isGeneratedClass, stablePart } from '../fragility/generated';
import { CONSEQUENTIAL, DESTRUCTIVE, CONTROL_WORDS, FILLERS, GENERIC, PHRASES, SIGNS, SYNONYMS } from './lexicon';

const CANONICAL = new Map(SYNONYMS.flatMap((group) => group.map((word) => [word, group[0] ?? word] as const)));
const ANY_PHRASE = new RegExp(PHRASES.map(([phrase]) => phrase.source).join('|'));

/** One spelling for a word, its plural and its synonyms. Tenses stay apart: "saving" is not "saved". */
export function canonical(word: string): string {
  const singular = word.length > 3 ? word.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh)es$|(?<![sui])s$/, '') : word;
  return CANONICAL.get(word) ?? CANONICAL.get(singular) ?? singular;
}

/** The words of text that people read. Numbers are kept whole, and `80.0` is `80.00`. */
export const textWords = remembering((text) => {
  const tokens =
    text
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[-−](\p{Sc})(?=\d)/gu, '$1-')
      .replaceAll('−', '-')
      .match(/(?<![\p{L}\d])-?\d+(?:[.,]\d+)*|\d+|[\p{L}\p{M}]+|[\p{Sc}%]/gu) ?? [];
  return joinPhrases(tokens).map((word) => (isNumber(word) ? sameNumber(word) : canonical(word)));
});

/** The words of an id, class or variable name: `submit-btn` and `submitButton` give the same. Hashes are left out. */
export const nameWords = remembering((name) => {
  const written = isGeneratedClass(name) ? (stablePart(name) ?? withoutHashes(name)) : name;
  const tokens = written.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+|\d+/gu) ?? [];
  return joinPhrases(tokens.map((token) => token.toLowerCase())).map(canonical);
});

/** The word for a label that is only a sign, such as an arrow. */
export function spelledOut(label: string): string {
  return SIGNS.find(([sign]) => sign.test(label))?.[1] ?? label;
}

/** A name without its case and separators: `side-menu` and `sideMenu` give the same. */
export function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

export function isNumber(word: string): boolean {
  const first = word[word.startsWith('-') ? 1 : 0] ?? '';
  return first >= '0' && first <= '9';
}

export function isConsequential(word: string): boolean {
  return DESTRUCTIVE.has(word) || CONSEQUENTIAL.has(word);
}

export function isFiller(word: string): boolean {
  return FILLERS.has(word);
}

const GENERIC_WORDS = new Set([...GENERIC].map(canonical));

export function isGeneric(word: string): boolean {
  return GENERIC_WORDS.has(word) || FILLERS.has(word) || (word.length === 1 && !isNumber(word) && word < '\u0080');
}

/** What a label or a variable's name says, without its fillers and its words for the sort of control. */
export function gistOf(words: string[]): string[] {
  return words.filter((word) => !isFiller(word) && !CONTROL_WORDS.has(word));
}

/** `sorting` and `sort`, `orderable` and `order`: the same word, as far as names in code go. */
export const stem = remembering((word): string => {
  return word.length > 5 ? word.replace(/(ing|ed|able|ion|er)$/, '').replace(/e$/, '') : word.replace(/(?<=...)e$/, '');
});

function withoutHashes(name: string): string {
  if (/^(css|jss|jsx|sc|emotion|svelte|astro|ng|go)(\b|\d)/.test(name)) return name.replace(/^[a-z]+-?[\dA-Za-z]*/, '');
  return name
    .split(/[-_]+/)
    .filter((part) => !isGeneratedClass(part))
    .join('-');
}

function joinPhrases(tokens: string[]): string[] {
  const joined = tokens.join(' ');
  if (!ANY_PHRASE.test(joined)) return tokens;
  return PHRASES.reduce((text, [phrase, word]) => text.replace(phrase, word), joined).split(' ');
}

function sameNumber(word: string): string {
  const plain = word.replace(/,(?=\d{3}(\D|$))/g, '');
  return /^-?\d+\.\d+$/.test(plain) ? plain.replace(/\.?0+$/, '') : plain;
}
