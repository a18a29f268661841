// For a test that skipped the rehearsal, verification is one: each edited step is held until it has passed the vetoes
// on this test's own page, and its effect is compared. Nothing is swapped.
import type { TestIdentity, Use } from '@pw-heal/reporter/capture/capture';
import type { Instructions, TestUse } from '@pw-heal/reporter/capture/healer';
import { testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Context } from '../context';
import { diagnosisOf, isBroken, useKey } from '../finding';
import { isRepaired } from '../plan/fit';
import { predict } from '../plan/repair';
import { openHealer } from '../rehearse/healer';
import { hasPassed, reachedUses, type State } from '../state';

export function openVerifier(context: Context, state: State): ReturnType<typeof openHealer> {
  const { healer, finish } = openHealer(context, state, { mayGuess: false, isWritten: true });
  const unedited = uneditedSteps(state);
  // The failures that are known to stay need not wait out their timeouts.
  const staying = new Set(
    [...state.findings.values()]
      .filter(isBroken)
      .filter((one) => one.state !== 'found' && !isRepaired(context, state, one) && diagnosisOf(one) !== 'too_slow')
      .map(({ test, use }) => stepKey(test, use)),
  );
  const instruct = async ({ test, use }: TestUse): Promise<Instructions> => {
    if (staying.has(stepKey(test, use))) return { staysRed: true };
    const old = unedited.get(stepKey(test, use));
    if (old?.call.action !== use.call.action || old.call.check !== use.call.check) return { plain: true };
    const before = { ...use, locator: old.locator, stack: old.stack, occurrence: old.occurrence };
    return { ...(await healer.instruct({ test, use: before })), unedited: before };
  };
  const isSkipped = (test: TestIdentity): boolean => state.skipped.has(testKey(test));
  return {
    healer: {
      instruct,
      propose: (question) => (isSkipped(question.test) ? healer.propose(question) : Promise.resolve(null)),
      recognise: healer.recognise,
      report: (outcome) => (isSkipped(outcome.test) ? healer.report(outcome) : Promise.resolve()),
    },
    finish,
  };
}

/** The steps of the skipped tests' last passes, by what they are once edited. */
function uneditedSteps({ skipped, records, repairs }: State): Map<string, Use> {
  const steps = new Map<string, Use>();
  for (const { test, lastPass } of [...skipped.keys()].flatMap((key) => records.get(key) ?? [])) {
    const counts = new Map<string, number>();
    for (const use of lastPass?.uses ?? []) {
      const { locator } = predict(repairs, use.locator) ?? use;
      const occurrence = counts.get(printLocator(locator)) ?? 0;
      counts.set(printLocator(locator), occurrence + 1);
      steps.set(stepKey(test, { ...use, locator, occurrence }), use);
    }
  }
  return steps;
}

/** The skipped tests that did not go as foreseen. `seen` is the state after the verification. */
export function testsToRehearse(
  context: Context,
  before: State,
  seen: State,
  results: Map<string, TestRecord>,
): string[] {
  const surprising = new Set([...before.skipped.keys()].filter((key) => results.get(key)?.outcome !== 'passed'));
  for (const { record, use, locator } of reachedUses(before)) {
    const key = useKey(record.test, use);
    const [was, is] = [before.findings.get(key), seen.findings.get(key)];
    const hasHeld =
      hasPassed(seen, record.test, use, locator) &&
      (is ? isRepaired(context, seen, is) : !was) &&
      (was?.state !== 'found' || is?.state === 'found');
    if (!hasHeld && before.skipped.has(testKey(record.test))) surprising.add(testKey(record.test));
  }
  // An effect seen here may also have withdrawn the repair of a test that was rehearsed.
  const isUpset =
    seen.repairs !== before.repairs ||
    [...before.findings].some(
      ([key, was]) => isRepaired(context, before, was) && !isRepaired(context, seen, seen.findings.get(key) ?? was),
    );
  return isUpset && !surprising.size ? [...before.skipped.keys()] : [...surprising];
}

/** What passed in a test that failed is forgotten, since the rehearsal has to reach the steps behind it. */
export function dueAgain(state: State, tests: string[], results: Map<string, TestRecord>): State {
  const [skipped, proofs] = [new Map(state.skipped), new Map(state.proofs)];
  const failed = tests.filter((key) => results.get(key)?.outcome !== 'passed');
  for (const key of tests) skipped.delete(key);
  for (const { test, uses } of failed.flatMap((key) => state.records.get(key) ?? []))
    for (const use of uses) proofs.delete(useKey(test, use));
  return { ...state, skipped, proofs };
}

function stepKey(test: TestIdentity, { locator, occurrence }: Use): string {
  return JSON.stringify([testKey(test), printLocator(locator), occurrence]);
}
