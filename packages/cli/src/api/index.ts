import { guarded } from './guard';
import { CHECK_OPTIONS, HEAL_OPTIONS } from './options';
import type { CheckOptions, CheckResult, HealOptions, HealResult } from '../types';

export type * from '../types';

/**
 * Repairs the broken locators of the last run, and runs the tests first if there is none. Writes no source unless
 * `apply` is set. Failing tests are findings: it rejects, with a `HealError`, only when it cannot do its job.
 */
export function heal(options: HealOptions = {}): Promise<HealResult> {
  return guarded(options, HEAL_OPTIONS, async (checked) => (await import('../heal/heal')).heal(checked));
}

/** Scores the fragility of every locator in the source, without running any of it. Rejects with a `HealError`. */
export function check(options: CheckOptions = {}): Promise<CheckResult> {
  return guarded(options, CHECK_OPTIONS, async (checked) => {
    const result = await (await import('../check/check')).check(checked);
    checked.signal?.throwIfAborted();
    return result;
  });
}
