// Where every label has changed, order is what is left. Between two sure pairs, this weighs all the ways to pair the
// remaining leaves that keep their order, and gives each possible pair the share of that weight that includes it.
import { bisect } from '../bisect';
import type { PageElement } from '../snapshot/page';

export type Chances = Map<PageElement, Map<PageElement, number>>;

/** A gap with more possible pairs than this is skipped, which bounds the time for each unit. */
const LARGEST_GAP = 80 * 80;
const LEAST_CHANCE = 0.02;

/** `odds` says how much likelier it is that two leaves are one, than that one went and the other came. */
export function chancesInOrder(
  old: PageElement[],
  now: PageElement[],
  sure: Map<PageElement, PageElement>,
  odds: (old: PageElement, now: PageElement) => number,
): Chances {
  const chances: Chances = new Map();
  const places = new Map(now.map((unit, j) => [unit, j]));
  const taken = new Set(sure.values());
  const pairs = old.flatMap((unit, i): Place[] => {
    const j = places.get(sure.get(unit) ?? unit);
    return j === undefined ? [] : [[i, j]];
  });
  let [from, start] = [0, 0];
  for (const [i, j] of [...longestInOrder(pairs), [old.length, now.length] as Place]) {
    const left = old.slice(from, i).filter((unit) => !sure.has(unit));
    const right = now.slice(start, j).filter((unit) => !taken.has(unit));
    if (left.length * right.length <= LARGEST_GAP) weighGap(left, right, odds, chances);
    [from, start] = [i + 1, j + 1];
  }
  return chances;
}

type Place = [old: number, now: number];

/** The most pairs that have not changed places with one another. */
function longestInOrder(pairs: Place[]): Place[] {
  interface Run {
    last: Place;
    before: Run | undefined;
  }
  const runs: Run[] = [];
  for (const last of pairs) {
    const length = bisect(runs, (run) => run.last[1] < last[1]);
    runs[length] = { last, before: runs[length - 1] };
  }
  const longest: Place[] = [];
  for (let run = runs.at(-1); run; run = run.before) longest.push(run.last);
  return longest.reverse();
}

function weighGap(
  left: PageElement[],
  right: PageElement[],
  odds: (old: PageElement, now: PageElement) => number,
  into: Chances,
): void {
  const weights = left.map((old) => right.map((now) => odds(old, now)));
  const forward = sums(weights);
  const backward = sums(weights.map((row) => row.toReversed()).reverse());
  const all = forward[left.length]?.[right.length] ?? 1;
  left.forEach((old, i) => {
    const own = right.map((now, j) => {
      const around = (forward[i]?.[j] ?? 1) * (backward[left.length - 1 - i]?.[right.length - 1 - j] ?? 1);
      return [now, (around * (weights[i]?.[j] ?? 0)) / all] as const;
    });
    into.set(old, new Map(own.filter(([, chance]) => chance >= LEAST_CHANCE)));
  });
}

/** For each two beginnings of the lists, the weight of all the ways to pair them. */
function sums(weights: number[][]): number[][] {
  const table = [new Array<number>((weights[0]?.length ?? 0) + 1).fill(1)];
  for (const row of weights) {
    const above = table.at(-1) as number[];
    let paired = 0;
    table.push([1, ...row.map((weight, j) => (above[j + 1] ?? 0) + (paired += weight * (above[j] ?? 0)))]);
  }
  return table;
}
