// With `--apply`, every test that an edit reaches runs in verification anyway, and its steps can be judged there. So a
// test skips the rehearsal when it has no break left to show: each step that its failure hid is on the captured page,
// or is taken by a test that is rehearsed.
import type { Use } from '@pw-heal/reporter/capture/capture';
import { testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import { allLinks } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { allowInterrupt, type Context } from '../context';
import { hiddenSteps, lookAhead } from '../diagnose/look-ahead';
import { useKey } from '../finding';
import { isRepaired } from '../plan/fit';
import { planAlso } from '../plan/plan';
import { predict } from '../plan/repair';
import { readRejections } from '../review/rejections';
import { move, type State } from '../state';
import { testsDue } from './due';

/** With fewer tests, a rehearsal costs little more than looking ahead. */
const FEWEST_TO_LOOK_AHEAD = 4;

/** What looking ahead has found is kept for the rehearsal too, where it spares a search at each step. */
export async function skipRehearsals(context: Context, planned: State): Promise<State> {
  const { options, reviewer, project, notify } = context;
  if (options.offline) return planned;
  const due = [...testsDue(context, planned).keys()];
  const isRejected = readRejections(project.root, notify);
  const isSettled = (state: State, key: string): boolean => {
    const finding = state.findings.get(key);
    if (finding?.state !== 'found' || !isRepaired(context, state, finding)) return false;
    return !predict(state.repairs, finding.use.locator)?.repairs.some(({ after }) => isRejected(finding.id, after));
  };

  let state = planned;
  const skipped = new Map<string, string[]>();
  const rehearsedSteps = new Set<string>();
  for (const record of due.toSorted((a, b) => (b.lastPass?.uses.length ?? 0) - (a.lastPass?.uses.length ?? 0))) {
    const { test, failures, drift, isSerial, lastPass } = record;
    const maySkip =
      lastPass &&
      !isSerial &&
      !drift.length &&
      failures.length > 0 &&
      failures.every(({ use }) => isSettled(state, useKey(test, use)));
    const moves = maySkip && due.length >= FEWEST_TO_LOOK_AHEAD ? await lookAhead(context, state, record) : undefined;
    const moved = move(state, moves ?? []);
    const foreseen =
      moves &&
      planAlso(
        context,
        moved,
        moves.flatMap(([key]) => moved.findings.get(key) ?? []),
      );
    const steps = (lastPass?.uses ?? []).map((use) => stepKey(record, use));
    if (foreseen && moves.every(([key]) => isSettled(foreseen, key))) {
      state = foreseen;
      skipped.set(testKey(test), []);
    } else if (maySkip && steps.every((step) => rehearsedSteps.has(step))) skipped.set(testKey(test), steps);
    else for (const step of steps) rehearsedSteps.add(step);
    await allowInterrupt(context);
  }
  const willVerifyAll = options.apply && !options.only && !reviewer;
  // One surprise in verification costs a second one, which only the rehearsals of most tests can make up for.
  return willVerifyAll && skipped.size >= due.length / 2 ? withHiddenSteps({ ...state, skipped }) : state;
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
