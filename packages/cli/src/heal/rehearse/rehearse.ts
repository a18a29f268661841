// Step 4: runs the tests with the repairs swapped in. No file is touched.
import type { Healer } from '@pw-heal/reporter/capture/healer';
import { testKey, type KnownTest, type TestRecord } from '@pw-heal/reporter/store/run';
import { runPlaywright } from '../../run/playwright';
import { argumentsFor } from '../../run/selection';
import type { Context } from '../context';
import { plan } from '../plan/plan';
import type { State } from '../state';
import { testsDue } from './due';
import { weighEffects } from './effects';
import { openHealer } from './healer';
import { takeResults } from './results';
import { settleSkipped } from './skip';

// One round is the rule. Another is needed when a new repair reaches a test that was not in the round before,
// and one for each element that is tried for its effect.
const MOST_ROUNDS = 16;

// Snapshots are left to verification, since one that differs would hide the breaks behind it.
const FLAGS = ['--retries=0', '--repeat-each=1', '--ignore-snapshots'];

const UNRUN = 'unrun tests';

/** The tests of `anyway` run even if no locator needs them to. */
export async function rehearse(context: Context, planned: State, anyway: string[] = []): Promise<State> {
  if (context.options.offline) return planned;
  let state: State = { rehearsed: new Set(), ...planned };
  let unfinished = anyway;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const due = testsDue(context, state, unfinished);
    // Those that never ran get one try of their own, and another with each repair that may have cleared their way.
    const unrun = due.size || !state.rehearsed?.has(UNRUN) ? [...state.unrun.values()] : [];
    if (!due.size && !unrun.length) break;
    const rehearsed = new Set([...(state.rehearsed ?? []), ...[...due.values()].flat(), UNRUN]);
    const message = !due.size
      ? 'Running the tests that never ran'
      : round
        ? 'Rehearsing again'
        : 'Rehearsing the repairs';
    const { healer, finish } = openHealer(context, { ...state, rehearsed }, { mayGuess: true });
    const results = await runTrial(context, [...due.keys(), ...unrun], healer, message);
    const asked = new Set([...due.keys()].map(keyOf));
    const seen = await takeResults(context, finish(results, asked), results, asked);
    ({ state, unfinished } = await weighEffects(context, seen));
    state = plan(context, settleSkipped(state, results));
  }
  return state;
}

/** A run that leaves the store as it is. */
export function runTrial(context: Context, tests: KnownTest[], healer: Healer, message: string): Promise<TestRecord[]> {
  return runPlaywright(context.project, {
    purpose: 'trial',
    args: [...FLAGS, ...argumentsFor(tests, context.project.settings)],
    healer,
    signal: context.options.signal,
    notify: context.notify,
    onProgress: (done, total) => context.options.onProgress?.({ phase: 'rehearse', message, done, total }),
  });
}

function keyOf({ test }: TestRecord): string {
  return testKey(test);
}
