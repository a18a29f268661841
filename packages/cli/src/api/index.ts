import type { CheckOptions, CheckResult, HealOptions, HealResult } from './types';

export type * from './types';

/** Repairs the broken locators of the last run. Writes no source unless `apply` is set. */
export async function heal(options: HealOptions = {}): Promise<HealResult> {
  const { runPipeline } = await import('../heal/heal');
  return runPipeline(options);
}

/** Scores the fragility of every locator in the source, without running any of it. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  return (await import('../check/check')).check(options);
}
