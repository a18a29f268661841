import { createHash } from 'node:crypto';

export interface Random {
  chance: (probability: number) => boolean;
  pick: <T>(items: readonly T[]) => T;
  /** The same answer for the same key, since a redesign changes a template and not one copy of it. */
  forKey: (key: string) => Random;
  number: () => number;
}

/** Draws from a hash of the seed and a counter, so that one seed always gives one sequence. */
export function randomFrom(seed: string): Random {
  let count = 0;
  const number = (): number => createHash('md5').update(`${seed} ${count++}`).digest().readUInt32LE() / 2 ** 32;
  return {
    number,
    chance: (probability) => number() < probability,
    pick: (items) => items[Math.floor(number() * items.length)] as (typeof items)[number],
    forKey: (key) => randomFrom(`${seed}/${key}`),
  };
}
