import { STRATEGIES } from '@pw-heal/strategies/strategies/order';
import { pointsAtApp } from '../output/wording';
import { isApplied, verdictOf, type Trial, type Verdict } from './trial';

export interface Rates {
  /** Proposals at or above the threshold. */
  repairs: number;
  healed: number;
  /** The share of the repairs that are right; null when there are none. */
  precision: number | null;
  /** The share of the repairable cases that were healed; null when there are none. */
  recall: number | null;
}

export type Tally = Rates & Record<Verdict, number> & { cases: number };

/** Proposals whose confidence is at least `from`, and under `to` unless that is 1. */
export interface Band {
  from: number;
  to: number;
  proposals: number;
  right: number;
  /** Their mean confidence. */
  stated: number;
  observed: number;
}

export interface Measures {
  total: Tally;
  strategies: (Tally & { strategy: string })[];
  kinds: (Tally & { kind: string })[];
  confidence: Band[];
  /** How far stated confidence is from observed accuracy, averaged over the proposals; null when there are none. */
  calibrationError: number | null;
  /** Possible regressions: for elements that are gone, and for those that still exist. */
  alarms: { raised: number; false: number };
}

const BAND_EDGES = [0, 0.5, 0.6, 0.7, 0.8, 0.9, 1];

export function measure(trials: Trial[], threshold: number, usesAi: boolean): Measures {
  const total = tally(trials, threshold);
  const strategies = [...STRATEGIES.map(({ name }) => name), ...(usesAi ? ['ai'] : [])].map((strategy) => {
    const own = tally(
      trials.filter(({ proposal }) => proposal?.strategy === strategy),
      threshold,
    );
    // No case belongs to a strategy, so each one's recall is its part of the whole.
    return { strategy, ...own, recall: share(own.healed, repairable(total)) };
  });
  const kinds = [...new Set(trials.map(({ kind }) => kind))].sort().map((kind) => ({
    kind,
    ...tally(
      trials.filter((trial) => trial.kind === kind),
      threshold,
    ),
  }));
  const alarmed = (wanted: Trial['truth']): number =>
    trials.filter(({ truth, diagnosis }) => truth === wanted && pointsAtApp(diagnosis)).length;
  const confidence = bands(trials);
  const weighed = (of: (band: Band) => number): number =>
    confidence.reduce((sum, band) => sum + band.proposals * of(band), 0);
  return {
    total,
    strategies,
    kinds,
    confidence,
    calibrationError: share(
      weighed(({ stated, observed }) => Math.abs(stated - observed)),
      weighed(() => 1),
    ),
    alarms: { raised: alarmed('gone'), false: alarmed('broken') },
  };
}

export function repairable({ healed, missed, wrong }: Record<Verdict, number>): number {
  return healed + missed + wrong;
}

function tally(trials: Trial[], threshold: number): Tally {
  const counts = { healed: 0, missed: 0, wrong: 0, refused: 0, masked: 0, intact: 0, touched: 0 };
  for (const trial of trials) counts[verdictOf(trial, threshold)]++;
  const repairs = trials.filter((trial) => isApplied(trial, threshold)).length;
  return {
    cases: trials.length,
    repairs,
    ...counts,
    precision: share(counts.healed, repairs),
    recall: share(counts.healed, repairable(counts)),
  };
}

function bands(trials: Trial[]): Band[] {
  const proposals = trials.flatMap(({ proposal }) => proposal ?? []);
  return BAND_EDGES.slice(1).flatMap((to, i) => {
    const from = BAND_EDGES[i] ?? 0;
    const inside = proposals.filter(({ confidence }) => confidence >= from && (confidence < to || to === 1));
    if (!inside.length) return [];
    const right = inside.filter(({ isRight }) => isRight).length;
    const stated = inside.reduce((sum, { confidence }) => sum + confidence, 0) / inside.length;
    return { from, to, proposals: inside.length, right, stated, observed: right / inside.length };
  });
}

function share(part: number, whole: number): number | null {
  return whole ? part / whole : null;
}
