import { memo } from '@pw-heal/strategies/cache';
import type { Locator } from '@pw-heal/strategies/locator/link';
import type { Edit, Plan } from '../../source/types';
import type { Context } from '../context';
import type { UseFinding } from '../finding';

/** Edits, with where they are, how they read, and what they make of any locator that they reach. */
export interface Repair extends Pick<Plan, 'edits' | 'site' | 'before' | 'after' | 'rewrite'> {
  kind: RepairKind['name'];
}

export interface Obstacle {
  reason: string;
  isIgnored?: boolean;
  /** The repair that would have been made, when there is one. */
  repair?: Repair;
}

/** `fits`: it finds the right element. `harmless`: the test stays as red as it was. `harms`: it finds something else. */
export type Fit = 'fits' | 'harmless' | 'harms';

/** Each kind is one file in kinds/, and is listed in kinds/index.ts. */
export interface RepairKind {
  name: string;
  handles: (finding: UseFinding) => boolean;
  /** Most natural first, with the obstacles met on the way. `start` is what other repairs make of the locator. */
  repairs: (context: Context, finding: UseFinding, start?: Locator) => Iterable<Repair | Obstacle>;
  /** What a locator would do in the use's place, given the nodes that it finds on the use's page. */
  fit: (context: Context, finding: UseFinding, locator: Locator, found: number[]) => Fit;
}

export interface Prediction {
  locator: Locator;
  repairs: Repair[];
}

const predictionsUnder = memo((repairs: readonly Repair[]) =>
  memo((original: Locator): Prediction | undefined => {
    const reaching = repairs.filter((repair) => repair.rewrite(original));
    const needed = reaching.filter((one) => !reaching.some((other) => other !== one && isPartOf(one, other)));
    return needed.length
      ? { locator: needed.reduce((locator, one) => one.rewrite(locator) ?? locator, original), repairs: reaching }
      : undefined;
  }),
);

/** What the repairs make of a locator, and which of them reach it. */
export function predict(repairs: readonly Repair[], original: Locator): Prediction | undefined {
  return predictionsUnder(repairs)(original);
}

export function isPartOf(repair: Repair, other: Repair): boolean {
  return repair.edits.every((edit) => other.edits.some((one) => isSameEdit(edit, one)));
}

export function clash(a: Repair, b: Repair): boolean {
  const overlap = (x: Edit, y: Edit): boolean =>
    x.file === y.file && (x.start === y.start || (x.start < y.end && y.start < x.end));
  return a.edits.some((x) => b.edits.some((y) => overlap(x, y) && !isSameEdit(x, y)));
}

function isSameEdit(a: Edit, b: Edit): boolean {
  return a.file === b.file && a.start === b.start && a.end === b.end && a.text === b.text;
}
