import { isApplied, MODES, type Trial } from './trial';

export interface Suggestion {
  /** Null when a mistake is as confident as a repair can be. */
  threshold: number | null;
  /** The most confident mistake, at any threshold. */
  worstMistake: number | null;
  /** The cases that are healed at the suggested threshold. A case's two runs are not independent, so it counts once. */
  sample: number;
  /** The error rate that so many repairs without a mistake still allow, at 95% confidence. */
  errorBound: number;
  isSmallSample: boolean;
}

export interface Limits {
  /** The threshold that needs no evidence from this corpus. */
  usual: number;
  /** Thresholds at which the trials do not show what would happen. */
  isUnmeasured?: (threshold: number) => boolean;
}

const THRESHOLDS = [0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1];
/** The fewest cases without a mistake that put the error rate under 5%, at 95% confidence. */
export const ENOUGH = 59;

/** The lowest threshold above every mistake. Going below the usual one takes evidence too, not just a lack of mistakes. */
export function suggestThreshold(trials: Trial[], { usual, isUnmeasured }: Limits): Suggestion {
  const mistakes = trials
    .flatMap(({ proposal, unaided }) => [proposal, unaided])
    .flatMap((one) => (one && !one.isRight ? one.confidence : []));
  const worstMistake = mistakes.length ? mistakes.reduce((a, b) => Math.max(a, b)) : null;
  const cases = (test: (trial: Trial) => boolean): number =>
    Math.max(...MODES.map((mode) => trials.filter((trial) => trial.mode === mode && test(trial)).length));
  const isSupported = (lower: number): boolean =>
    cases(({ truth }) => truth === 'gone') >= ENOUGH &&
    cases((trial) => isApplied(trial, lower) && !isApplied(trial, usual)) >= ENOUGH;

  const threshold =
    THRESHOLDS.find((one) => one > (worstMistake ?? 0) && !isUnmeasured?.(one) && (one >= usual || isSupported(one))) ??
    null;
  const sample = threshold === null ? 0 : cases((trial) => isApplied(trial, threshold));
  return {
    threshold,
    worstMistake,
    sample,
    errorBound: sample ? 1 - 0.05 ** (1 / sample) : 1,
    isSmallSample: sample < ENOUGH || cases(({ truth }) => truth === 'gone') < ENOUGH,
  };
}
