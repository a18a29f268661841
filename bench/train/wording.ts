// New labels and names for mutations, made of the words that a scenario's own pages use, so in its own language.
import { fingerprintOf, isNamingKey, keyValue, unitsOf } from '@pw-heal/strategies/fingerprint/fingerprint';
import { readPage } from '@pw-heal/strategies/snapshot/page';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import { KINDRED_VERBS, NEAR_SYNONYMS, SYNONYMS } from '@pw-heal/strategies/words/lexicon';
import { isGeneric, nameWords } from '@pw-heal/strategies/words/words';
import type { Random } from './random';

export interface Stock {
  /** Of labels, and of ids and classes. */
  words: string[];
  names: string[];
}

const PREFIXES = ['app', 'ui', 'ds', 'main', 'page', 'profile', 'form', 'kit'];
const PHRASES = [
  ['Sign in', 'Log in', 'Login'],
  ['Sign up', 'Register', 'Create account'],
  ['Sign out', 'Log out'],
  ['Email', 'Email address', 'E-mail'],
  ['Last name', 'Surname'],
  ['Phone', 'Phone number'],
  ['Postcode', 'ZIP code'],
];
const SUFFIXES = ['btn', 'button', 'input', 'field', 'action', 'control', 'link', 'item', 'v2', 'new'];

export function stockOf(snapshots: Snapshot[]): Stock {
  const units = [...new Set(snapshots)].flatMap((snapshot) => unitsOf(readPage(snapshot)).map(fingerprintOf));
  const said = units.flatMap(({ kind, labels }) =>
    kind === 'other' ? [] : (labels[0]?.match(/\p{Lo}{2}|\p{L}{4,}/gu) ?? []),
  );
  const named = units.flatMap(({ keys, styleWords }) => [
    ...keys.filter(isNamingKey).map(keyValue).flatMap(nameWords),
    ...styleWords,
  ]);
  return {
    words: [...new Set([...said.map((word) => word.toLowerCase()), 'overview', 'draft', 'report'])],
    names: [...new Set([...named.filter((word) => /^[a-z]{4,}$/.test(word) && !isGeneric(word)), 'draft', 'report'])],
  };
}

/** A label with none of the old one's words. */
export function unrelatedLabel(label: string, { words }: Stock, random: Random): string {
  const others = words.filter((word) => !label.toLowerCase().includes(word));
  const length = Math.max(1, Math.min(6, label.trim().split(' ').length + random.pick([-1, 0, 0, 1])));
  return capitalised(Array.from({ length }, () => random.pick(others) ?? 'other').join(' '));
}

/** A label with a word more, or with one exchanged. Whether that is the same control, nothing in the label says. */
export function nearLabel(label: string, stock: Stock, random: Random): string {
  const words = label.trim().split(' ');
  const other = random.pick(stock.words.filter((word) => !label.toLowerCase().includes(word))) ?? 'other';
  const isExchanged = words.length > 1 && random.chance(0.6);
  return capitalised(
    (isExchanged ? words.with(Math.floor(random.number() * words.length), other) : [...words, other]).join(' '),
  );
}

/** A label that says the same. */
export function restyledLabel(label: string, random: Random): string {
  const phrase = PHRASES.find((forms) => forms.includes(label.trim()));
  if (phrase) return random.pick(phrase.filter((form) => form !== label.trim()));
  const words = label.trim().split(' ');
  const groups = random.pick([SYNONYMS, SYNONYMS, SYNONYMS, KINDRED_VERBS, NEAR_SYNONYMS]);
  const synonyms = (word: string): string[] =>
    groups.find((group) => group.includes(word.toLowerCase()))?.filter((other) => other !== word.toLowerCase()) ?? [];
  const place = words.findIndex((word) => synonyms(word).length);
  if (place >= 0 && random.chance(0.8))
    return capitalised(words.with(place, random.pick(synonyms(words[place] ?? ''))).join(' '));
  return random.pick([
    label.toUpperCase(),
    `${label}…`,
    `${label} *`,
    words.join('-'),
    capitalised(words.toReversed().join(' ')),
  ]);
}

/** A convention for names, which a redesign applies to all of them. */
export function namingScheme(random: Random): (name: string) => string {
  const [prefix, suffix] = [random.pick(PREFIXES), random.pick(SUFFIXES)];
  const reshape = random.pick<(words: string[]) => string[]>([
    (words) => words,
    (words) => words.map((word) => (word === 'btn' ? 'button' : word === 'button' ? 'btn' : word)),
    (words) => [prefix, ...words],
    (words) => [prefix, ...words.filter((word) => !SUFFIXES.includes(word))],
    (words) => [...words.filter((word) => !SUFFIXES.includes(word)), suffix],
    (words) => (words.length > 1 ? words.filter((word) => !SUFFIXES.includes(word)).toReversed() : [...words, suffix]),
  ]);
  const joint = random.pick(['-', '-', '_', '__', '']);
  return (name) => {
    const words = reshape(partsOf(name));
    return joint ? words.join(joint) : words.map((word, i) => (i ? capitalised(word) : word)).join('');
  };
}

/** The name of another thing: with other words, or with one word more or exchanged. */
export function otherName(name: string, isNear: boolean, { names }: Stock, random: Random): string {
  const words = partsOf(name);
  const other = (): string => random.pick(names.filter((word) => !words.includes(word))) ?? 'other';
  const telling = words.flatMap((word, i) => (isGeneric(word) || SUFFIXES.includes(word) ? [] : i));
  if (!isNear) return words.map((word, i) => (telling.includes(i) ? other() : word)).join('-');
  return (
    telling.length > 1 && random.chance(0.6) ? words.with(random.pick(telling), other()) : [...words, other()]
  ).join('-');
}

export function hashOf(random: Random): string {
  return `1${Math.floor(random.number() * 36 ** 5).toString(36)}x7`;
}

function partsOf(name: string): string[] {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
