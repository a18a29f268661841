// Rehearses the detours that were found, from the start of their tests and with no search in the way. A test whose
// detour does not hold, or cannot be written, gets back the findings that it had.
import type { TestIdentity } from '@pw-heal/reporter/capture/capture';
import { testKey } from '@pw-heal/reporter/store/run';
import { isAssertion } from '@pw-heal/strategies/call';
import type { Context } from '../context';
import { diagnosisOf, isBroken, useKey, type UseFinding } from '../finding';
import { isRepaired } from '../plan/fit';
import { plan } from '../plan/plan';
import { rehearse } from '../rehearse/rehearse';
import { hasPassed, move, type Move, type State } from '../state';
import { titleOf } from '../titles';
import { callersOf } from './callers';
import { keyOf, type DetourRepair, type Play, type Rerouting } from './rerouting';

export async function prove(context: Context, planned: State, fresh: Rerouting[]): Promise<State> {
  const due = new Set(fresh.flatMap((one) => testsOf(planned, one)));
  const rehearsed = await rehearse(context, prepare(context, planned, fresh, due), [...due]);
  const held = fresh.filter((one) => holds(context, rehearsed, one));

  const reroutings = new Map(planned.reroutings);
  const undone = new Set<string>();
  for (const rerouting of fresh) {
    const { origin, repair, bans } = rerouting;
    const fault = repair && faultIn(planned, rehearsed, repair, held);
    if (!held.includes(rerouting)) reroutings.delete(origin.key);
    else if (fault)
      reroutings.set(origin.key, { ...rerouting, repair: undefined, bans: new Map(bans).set(keyOf(repair), fault) });
    else reroutings.set(origin.key, asProved(planned, rehearsed, rerouting));
    if (reroutings.get(origin.key)?.standing === 'proved') continue;
    for (const test of fault ? testsOf(planned, rerouting) : [testKey(origin.test)]) undone.add(test);
  }
  // A proved repair that shares a test with one that failed has to be proved without that one.
  for (const rerouting of fresh)
    if (undone.has(testKey(rerouting.origin.test)) && reroutings.get(rerouting.origin.key)?.standing === 'proved')
      reroutings.set(rerouting.origin.key, rerouting);
  const stillRed = [...rehearsed.plays.values()].filter(({ isGuarded, passed }) => isGuarded && !passed);
  const restored = restore(rehearsed, planned, new Set([...undone, ...stillRed.map(({ test }) => testKey(test))]));
  const plays = new Map([...rehearsed.plays].filter(([, { test }]) => !undone.has(testKey(test))));
  return plan(context, { ...restored, reroutings, plays });
}

function testsOf(state: State, { origin, repair }: Rerouting): string[] {
  return [origin, ...(repair ? callersOf(state, repair.reaches) : [])].map(({ test }) => testKey(test));
}

function asProved(before: State, after: State, rerouting: Rerouting): Rerouting {
  const { origin, repair, reasons } = rerouting;
  const tests = testsOf(before, rerouting);
  const moot = [...before.findings.values()].filter(
    ({ key, test, state }) => tests.includes(testKey(test)) && after.findings.get(key)?.state !== state,
  );
  return {
    ...rerouting,
    standing: repair ? 'proved' : 'shown',
    reasons: [...reasons, proofOf(after, origin.test)],
    explains: [origin, ...moot].map(({ key }) => key),
  };
}

function prepare(context: Context, state: State, fresh: Rerouting[], due: Set<string>): State {
  const replaced = new Set(
    fresh.flatMap(({ origin, changes }) =>
      changes
        .filter(({ moves }) => !moves.some((one) => one.action === 'own' && !one.locator))
        .map(({ use }) => useKey(origin.test, use)),
    ),
  );
  const tests = new Set(fresh.map(({ origin }) => testKey(origin.test)));
  const moot = [...state.findings.values()].filter(
    ({ key, test, state: standing }) =>
      replaced.has(key) || (tests.has(testKey(test)) && /^(open|withdrawn)$/.test(standing)),
  );
  const cleared = move(
    state,
    moot.map(({ key }): Move => [key, { kind: 'rerouted' }]),
  );
  return plan(context, {
    ...cleared,
    reroutings: new Map(
      [...state.reroutings].map(([key, one]) => [key, fresh.includes(one) ? { ...one, isUnderWay: true } : one]),
    ),
    plays: new Map([...state.plays].filter(([, { test }]) => !due.has(testKey(test)))),
    skipped: new Map([...state.skipped].filter(([key]) => !due.has(key))),
  });
}

/** Its moves pass and do what the step did, and the test's next check is not against it. */
function holds(context: Context, state: State, { origin: { test }, changes, sort, hasSameEffect }: Rerouting): boolean {
  const plays = changes.map(({ use }) => state.plays.get(useKey(test, use)));
  const record = state.records.get(testKey(test));
  if (!record || !plays.every((play) => play?.passed && !play.difference)) return false;
  if (record.outcome === 'passed' || sort === 'text') return true;
  const last = changes.at(-1)?.use;
  const later = record.uses.slice(record.uses.findIndex((use) => last && useKey(test, use) === useKey(test, last)) + 1);
  const hasWorked = (use: (typeof later)[number] | undefined): boolean =>
    !!use && (use.passed || hasPassed(state, test, use));
  if (!changes.at(-1)?.moves.length && !hasWorked(later[0])) return false;
  const check = later.find(({ call }) => isAssertion(call));
  const finding = check && state.findings.get(useKey(test, check));
  if (sort === 'confirm' && later[0] === check && !hasWorked(check) && !isReworded(finding)) return false;
  return (
    !isBroken(finding) ||
    isRepaired(context, state, finding) ||
    hasSameEffect ||
    isReworded(finding) ||
    diagnosisOf(finding) === 'no_match'
  );
}

/** A text that the app's diff has reworded fails a check too, and is the next thing to repair. */
function isReworded(finding: UseFinding | undefined): boolean {
  return isBroken(finding) && finding.verdict.cause?.change === 'text changed';
}

/** What the repair does to the steps that no search has vouched for. */
function faultIn(before: State, after: State, repair: DetourRepair, held: Rerouting[]): string | undefined {
  const proved = [...before.reroutings.values()].filter(({ standing }) => standing === 'proved');
  const vouched = new Set(
    [...held, ...proved].flatMap(({ origin, changes }) => changes.map(({ use }) => useKey(origin.test, use))),
  );
  return [...after.plays]
    .filter(([key, { by }]) => !vouched.has(key) && before.reroutings.get(by)?.repair === repair)
    .map(([, play]) => faultOf(before, after, play))
    .find(Boolean);
}

function faultOf(before: State, after: State, { test, use, passed, difference, isGuarded }: Play): string | undefined {
  const title = titleOf(test);
  const key = useKey(test, use);
  const { outcome, failures = [] } = before.records.get(testKey(test)) ?? {};
  const wasGreen = outcome === 'passed';
  const hadFailed = failures.some((one) => useKey(test, one.use) === key) || before.searched.has(key);
  if (passed && ((isGuarded && before.searched.has(key)) || before.reroutings.has(key)))
    return `The new steps would also get ${title} past a failure that they do not explain.`;
  if (passed && difference) return `In ${title}, ${difference}.`;
  const isWorse = passed ? wasGreen && after.records.get(testKey(test))?.outcome !== 'passed' : !hadFailed;
  return isWorse ? `${title} uses the same code, and fails with the new steps.` : undefined;
}

function proofOf({ records, findings }: State, test: TestIdentity): string {
  const { outcome, uses = [] } = records.get(testKey(test)) ?? {};
  const [site] =
    uses.find((use) => /^(open|withdrawn)$/.test(findings.get(useKey(test, use))?.state ?? ''))?.stack ?? [];
  return `rehearsed from its start with the change, the test ${outcome === 'passed' ? 'passes' : `gets past it, and stops ${site ? `at ${site.file}:${site.line}` : 'later'}`}`;
}

function restore(state: State, earlier: State, tests: Set<string>): State {
  const isUndone = ({ test }: { test: TestIdentity }): boolean => tests.has(testKey(test));
  const merge = <Value extends { test: TestIdentity }>(
    now: ReadonlyMap<string, Value>,
    then: ReadonlyMap<string, Value>,
  ): Map<string, Value> =>
    new Map([...[...now].filter(([, one]) => !isUndone(one)), ...[...then].filter(([, one]) => isUndone(one))]);
  return {
    ...state,
    findings: merge(state.findings, earlier.findings),
    records: merge(state.records, earlier.records),
  };
}
