// How alike two texts are, letter by letter. It needs no dictionary, and no spaces between words.
import { remembering } from '../cache';

const LONGEST = 160;

/** Each pair of neighbouring letters, with the ends of words. */
export const letterPairsOf = remembering((text): Set<string> => {
  const letters = ` ${text
    .slice(0, LONGEST)
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim()} `;
  return new Set(
    letters.length > 2 ? Array.from({ length: letters.length - 1 }, (_, i) => letters.slice(i, i + 2)) : [],
  );
});

export function letterLikeness(a: string, b: string): number {
  return a === b ? 1 : overlap(letterPairsOf(a), letterPairsOf(b));
}

/** The closest pair among two sets of texts; undefined when either is empty. */
export function bestLikeness(old: string[], now: string[]): number | undefined {
  return old.length && now.length ? Math.max(...old.flatMap((a) => now.map((b) => letterLikeness(a, b)))) : undefined;
}

/** Dice's coefficient. */
export function overlap<T>(a: Set<T>, b: Set<T>): number {
  return a.size && b.size ? (2 * countIn(a, b)) / (a.size + b.size) : 0;
}

/** The share of `wanted` that `offered` has; undefined when nothing is wanted. */
export function shareIn<T>(wanted: Set<T>, offered: Set<T>): number | undefined {
  return wanted.size ? countIn(wanted, offered) / wanted.size : undefined;
}

export function countIn<T>(wanted: Set<T>, offered: Set<T>): number {
  let count = 0;
  for (const one of wanted) if (offered.has(one)) count++;
  return count;
}
