// With `--apply`, every test that an edit reaches runs in verification anyway, and its steps can be judged there. So a
// test skips the rehearsal when it has no break left to show: each step that its failure hid is on the captured page,
// or is taken by a test that is rehearsed.
import type { Use } from '@pw-heal/reporter/capture/capture';
import type { TestRecord } from '@pw-heal/reporter/store/run';
import { allLinks } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Context } from '../context';
import { hiddenSteps } from '../diagnose/look-ahead';
import type { State } from '../state';

export function skipRehearsals({ options, reviewer }: Context, state: State): State {
  const skipped = new Map<string, string[]>();
  const rehearsedSteps = new Set<string>();
  for (const [key, outlook] of state.outlook) {
    const record = state.records.get(key);
    const steps = record?.lastPass?.uses.map((use) => stepKey(record, use)) ?? [];
    if (outlook === 'clear') skipped.set(key, []);
    else if (outlook === 'unknown' && steps.every((step) => rehearsedSteps.has(step))) skipped.set(key, steps);
    else for (const step of steps) rehearsedSteps.add(step);
  }
  const willVerifyAll = options.apply && !options.only && !reviewer;
  // One surprise in verification costs a second one, which only the rehearsals of most tests can make up for.
  return willVerifyAll && skipped.size >= state.outlook.size / 2 ? withHiddenSteps({ ...state, skipped }) : state;
}

/** After a round: a test is rehearsed after all if the others did not get through its steps. */
export function settleSkipped(state: State, results: TestRecord[]): State {
  const passed = new Set(
    results
      .filter(({ outcome }) => outcome === 'passed')
      .flatMap((record) => record.uses.map((use) => stepKey(record, use))),
  );
  const kept = [...state.skipped].filter(([, steps]) => steps.every((step) => passed.has(step)));
  return withHiddenSteps({ ...state, skipped: new Map(kept.map(([key]) => [key, []])) });
}

/** Gives the tests that are sure to skip the steps that their failure hid, so that the edits are known to reach them. */
function withHiddenSteps(state: State): State {
  const records = new Map(state.records);
  for (const [key, awaitedSteps] of state.skipped) {
    const record = records.get(key);
    if (!record || awaitedSteps.length) continue;
    const hidden = hiddenSteps(record).map((use) => ({ ...use, passed: false }));
    records.set(key, { ...record, uses: [...record.uses, ...hidden] });
  }
  return { ...state, records };
}

function stepKey({ test }: TestRecord, { locator, route, call }: Use): string {
  const definitions = allLinks(locator).map(({ origin }) => origin?.[0]);
  return JSON.stringify([test.project, printLocator(locator), definitions, route, call.action, call.check, call.isNot]);
}
