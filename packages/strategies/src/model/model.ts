// Evaluates the trained model: boosted trees that give each candidate its log-odds against "none of these".
import { memo } from '../cache';
import trained from './model.json' with { type: 'json' };

/** A leaf is its value. A branch has the value of all that it holds, and sends a missing feature to the left if told. */
type Tree =
  number | [value: number, column: number, threshold: number, missingGoesLeft: 0 | 1, left: Tree, right: Tree];

interface Calibration {
  scale: number;
  shift: number;
  /** The chance from which at most 3 repairs in 1,000 were mistakes. */
  sure: number;
}

export interface Model {
  /** The features that the trees ask for, by name. */
  columns: string[];
  trees: Tree[];
  /** Fitted on apps that the trees were not trained on. */
  calibration: { warm: Calibration; cold: Calibration };
  /** The log-odds that each feature of a rehearsal's effect adds. */
  effect: Record<string, number>;
  /** The same for the app's diff, with the `sure` point of the candidates that it leads to. */
  diff?: Record<'warm' | 'cold', { weights: Record<string, number>; sure: number }>;
}

export const MODEL = trained as unknown as Model;

/** A node takes this many numbers: its value, column (-1 for a leaf), threshold, and where low, high and missing go. */
const NODE = 6;

/** The trees as one run of numbers, which is several times quicker to walk than nested arrays. */
const flatten = memo(({ trees }: Model): { nodes: Float64Array; roots: number[] } => {
  const nodes: number[] = [];
  const add = (tree: Tree): number => {
    const at = nodes.length;
    if (typeof tree === 'number') return (nodes.push(tree, -1, 0, 0, 0, 0), at);
    const [value, column, threshold, missingGoesLeft, left, right] = tree;
    nodes.length += NODE;
    const [low, high] = [add(left), add(right)];
    [value, column, threshold, low, high, missingGoesLeft ? low : high].forEach((one, i) => (nodes[at + i] = one));
    return at;
  };
  const roots = trees.map(add);
  return { nodes: Float64Array.from(nodes), roots };
});

/** With `credit`, also adds up how far each column moved the score. NaN is a missing value. */
export function evaluate(model: Model, row: number[], credit?: number[]): number {
  const { nodes, roots } = flatten(model);
  let sum = 0;
  for (let at of roots) {
    for (let column = nodes[at + 1]! | 0; column >= 0; column = nodes[at + 1]! | 0) {
      const given = row[column]!;
      const threshold = nodes[at + 2]!;
      const next = nodes[at + (given <= threshold ? 3 : given > threshold ? 4 : 5)]! | 0;
      if (credit) credit[column] = (credit[column] ?? 0) + nodes[next]! - nodes[at]!;
      at = next;
    }
    sum += nodes[at]!;
  }
  return sum;
}

/** The chance of each candidate. What is left over is the chance that it is none of them. */
export function toProbabilities(logOdds: number[]): number[] {
  const top = Math.max(0, ...logOdds);
  const odds = logOdds.map((score) => Math.exp(score - top));
  const all = odds.reduce((sum, one) => sum + one, Math.exp(-top));
  return odds.map((one) => one / all);
}

/** A chance of 1 has odds that are high, yet finite. */
export function toLogOdds(chance: number): number {
  return Math.log(chance / Math.max(1 - chance, 1e-6));
}

/** Just under the default threshold. */
const NOT_SURE = 0.79;

/**
 * A chance, as it is stated. A repair that is right nine times in ten is wrong far too often to be written, yet users'
 * thresholds are 0.8 and 0.9. So a chance that falls short of `sure` is never stated as more than 0.79.
 */
export function toConfidence(chance: number, { sure }: Pick<Calibration, 'sure'>): number {
  // Rounded down, so that no repair reaches a threshold by rounding, and none is certain.
  return Math.min(chance < sure ? NOT_SURE : 0.99, Math.floor(100 * chance) / 100);
}
