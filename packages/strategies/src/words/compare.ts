import { distance } from 'fastest-levenshtein';
import { memo } from '../cache';
import {
  KINDRED_VERBS,
  NEAR_SYNONYMS,
  NEGATING_PREFIX,
  NEGATIONS,
  OPPOSITES,
  PART_NAMES,
  THINGS,
  TROUBLE,
} from './lexicon';
import { canonical, isFiller, isNumber, textWords } from './words';

export type Relation =
  /** The same words, but for case, punctuation, fillers and synonyms. */
  | 'same'
  /** The same, once near synonyms count too. */
  | 'paraphrased'
  | 'extended'
  | 'shortened'
  /** Some words stayed and some were replaced. */
  | 'reworded'
  | 'unrelated';

export interface Comparison {
  relation: Relation;
  /** From 0 to 1. */
  similarity: number;
  /** Why the two cannot mean the same, however alike they look. */
  conflict?: 'a different number' | 'a negation' | 'an opposite' | 'a failure';
}

const UNRELATED: Comparison = { relation: 'unrelated', similarity: 0 };
const IDENTICAL: Comparison = { relation: 'same', similarity: 1 };
const NEAR_CREDIT = 0.75;
const MOST_CACHED = 200_000;

function partners(groups: string[][]): Map<string, Set<string>> {
  const map = new Map<string, Set<string>>();
  for (const group of groups.map((words) => words.map(canonical)))
    for (const word of group)
      map.set(word, new Set([...(map.get(word) ?? []), ...group.filter((other) => other !== word)]));
  return map;
}

const NEAR = partners(NEAR_SYNONYMS);
const OPPOSED = partners(OPPOSITES);
const KINDRED = partners(KINDRED_VERBS);
const PARTS = partners(PART_NAMES);

export function areNearSynonyms(a: string, b: string): boolean {
  return NEAR.get(a)?.has(b) ?? false;
}

export function areKindredVerbs(a: string, b: string): boolean {
  return KINDRED.get(a)?.has(b) ?? false;
}

export function nameSamePart(a: string, b: string): boolean {
  return PARTS.get(a)?.has(b) ?? false;
}

/** `add-row` and `add-column`: after the same word, each names a thing that the other does not. Returns the new one. */
export function swappedThing(before: string[], after: string[]): string | undefined {
  const at = (words: string[], others: string[]): number =>
    words.findIndex((word, i) => i > 0 && THINGS.has(word) && !others.includes(word));
  const [old, now] = [at(before, after), at(after, before)];
  return old > 0 && now > 0 && before[old - 1] === after[now - 1] ? after[now] : undefined;
}

export function areOpposites(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const isNegated =
    long.length - short.length <= 3 && long.endsWith(short) && long.replace(NEGATING_PREFIX, '') === short && a !== b;
  return (
    isNegated ||
    (OPPOSED.get(a)?.has(b) ?? false) ||
    (a.endsWith('ed') &&
      b.endsWith('ed') &&
      verbsOf(a).some((verb) => verbsOf(b).some((other) => OPPOSED.get(verb)?.has(other))))
  );
}

/** What a participle may come from: "started", "paused", "stopped". */
function verbsOf(participle: string): string[] {
  return [2, 1, 3].map((cut) => participle.slice(0, -cut));
}

const comparisons = new Map<string, Map<string, Comparison>>();
let comparisonCount = 0;

export function compareText(before: string, after: string): Comparison {
  if (before === after) return IDENTICAL;
  // Neighbouring elements share their neighbours, so the same pairs come up again and again.
  if (comparisonCount > MOST_CACHED) {
    comparisons.clear();
    comparisonCount = 0;
  }
  let row = comparisons.get(before);
  if (!row) comparisons.set(before, (row = new Map<string, Comparison>()));
  let comparison = row.get(after);
  if (!comparison) {
    row.set(after, (comparison = compareWords(textWords(before), textWords(after))));
    comparisonCount++;
  }
  return comparison;
}

export function compareWords(before: string[], after: string[]): Comparison {
  const [old, now] = [withoutFillers(before), withoutFillers(after)];
  if (!old.length || !now.length) return UNRELATED;
  let dropped = old.filter((word) => !now.includes(word));
  let added = now.filter((word) => !old.includes(word));
  const conflict = findConflict(before, after, dropped, added);
  if (!conflict && old.join('') === now.join('')) return { relation: 'same', similarity: 0.97 };

  let shared = old.length - dropped.length;
  let isParaphrased = false;
  for (const word of dropped) {
    const twin = added.find((other) => isRespelling(word, other) || areNearSynonyms(word, other));
    if (!twin) continue;
    [dropped, added] = [dropped.filter((other) => other !== word), added.filter((other) => other !== twin)];
    shared += NEAR_CREDIT;
    isParaphrased = true;
  }
  if (!shared) return conflict ? { ...UNRELATED, conflict } : UNRELATED;
  const similarity = Math.min(0.95, (2 * shared) / (old.length + now.length));
  // A near synonym among other words is no sign of one label, unless some word has stayed as it was.
  const isRemote = shared < 1 && dropped.length + added.length > 0;
  if (isRemote) return { relation: 'reworded', similarity, conflict };
  if (dropped.length) return { relation: added.length ? 'reworded' : 'shortened', similarity, conflict };
  return { relation: added.length ? 'extended' : isParaphrased ? 'paraphrased' : 'same', similarity, conflict };
}

function findConflict(before: string[], after: string[], dropped: string[], added: string[]): Comparison['conflict'] {
  const [oldNumbers, newNumbers] = [before.filter(isNumber), after.filter(isNumber)];
  if (oldNumbers.length && newNumbers.length && !` ${newNumbers.join(' ')} `.includes(` ${oldNumbers.join(' ')} `))
    return 'a different number';
  const isSymbol = (word: string): boolean => /^[\p{Sc}%]$/u.test(word);
  if (dropped.some(isSymbol) && added.some(isSymbol)) return 'a different number';
  if (before.some((word) => NEGATIONS.has(word)) !== after.some((word) => NEGATIONS.has(word))) return 'a negation';
  const [gone, fresh] = [
    before.filter((word) => !after.includes(word)),
    after.filter((word) => !before.includes(word)),
  ];
  if (gone.some((word) => fresh.some((other) => areOpposites(word, other)))) return 'an opposite';
  if (added.some((word) => TROUBLE.has(word)) && !before.some((word) => TROUBLE.has(word))) return 'a failure';
  return undefined;
}

const withoutFillers = memo((words: string[]): string[] => {
  const meaningful = [...new Set(words)].filter((word) => !isFiller(word));
  return meaningful.length ? meaningful : words;
});

/** A corrected typo, another spelling, or another form of a long word: "describe" and "description". Not a tense. */
function isRespelling(a: string, b: string): boolean {
  if (a.length <= 6 || a[0] !== b[0] || isNumber(a) || [a, b].some((word) => /(ing|ed)$/.test(word))) return false;
  return a.slice(0, 6) === b.slice(0, 6) || (Math.abs(a.length - b.length) < 2 && distance(a, b) === 1);
}
