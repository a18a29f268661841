// Takes the records of a rehearsal in: the failures that are new, and those that have gone.
import { testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import { isAssertion } from '@pw-heal/strategies/call';
import type { Context } from '../context';
import { diagnoseTest } from '../diagnose/diagnose';
import { diagnosisOf, isBroken, useKey, type UseFinding } from '../finding';
import { isRepaired } from '../plan/fit';
import { hasPassed, isInJob, move, type Move, type State } from '../state';
import { untriedGuess } from './guesses';
import type { Round } from './outcomes';

/** `due` has the tests that were asked for. */
export async function takeResults(
  context: Context,
  round: Round,
  results: TestRecord[],
  due: Set<string>,
): Promise<Round> {
  const { original } = round.state;
  const [records, unrun] = [new Map(round.state.records), new Map(round.state.unrun)];
  const [selected, outdated] = [new Set(round.state.selected), new Set(round.state.outdated)];
  let state: State = { ...round.state, records, unrun, selected, outdated };
  const contradicted = new Map<string, boolean>();
  for (const record of results) {
    const { test } = record;
    const key = testKey(test);
    const hasGuessed = round.guesses.some((one) => one.test === key);
    if (round.heldBack.includes(key) && !hasGuessed) continue;
    const wasUnrun = !record.isCutOff && unrun.delete(key);
    const before = records.get(key);
    // Set-up projects and the other tests of a serial file come along uninvited.
    const isInvited = !before || wasUnrun || before.outcome === 'failed' || due.has(key);
    if (record.outcome === 'skipped' || !isInvited) continue;

    if (!original.has(key) || isInJob(state, test)) selected.add(key);
    const known = before && !outdated.has(key) ? before.uses : [];
    const uses = [...new Map([...known, ...record.uses].map((use) => [useKey(test, use), use])).values()];
    outdated.delete(key);
    state = move(state, selfHealed(state, record));
    if (record.outcome === 'failed' && !context.leavesFailures) {
      state = move(state, await diagnoseTest(context, state, record));
      state = move(state, idleDrift(context, state, record));
    }
    for (const [use, isSo] of contradictions(context, state, record)) contradicted.set(use, isSo);
    if (!hasGuessed) {
      records.set(key, { ...record, uses });
      continue;
    }
    // What goes wrong behind a guess may be the guess's doing, so only the repairs that it led to are kept. A test
    // that had not failed before has the guess's own finding to show for it.
    const { outcome = 'skipped', failures = [], error } = before?.outcome === 'failed' ? before : {};
    records.set(key, { ...record, uses, outcome, failures, error });
    const old = new Set(failures.map(({ use }) => useKey(test, use)));
    const idle = record.failures.map(({ use }) => useKey(test, use)).filter((one) => !old.has(one));
    state = move(state, cleared(idle.filter((one) => !isPromising(state.findings.get(one)))));
  }
  return { ...round, state, contradicted };
}

/** A check that expects a text or a value which the page does not show contradicts the steps since the one before. */
function contradictions(context: Context, state: State, { test, uses }: TestRecord): [string, boolean][] {
  const checks = uses.flatMap((use, index) => (isAssertion(use.call) ? { use, index } : []));
  return checks.flatMap(({ use, index }, i) => {
    const finding = state.findings.get(useKey(test, use));
    if (!finding && !use.passed && !hasPassed(state, test, use)) return [];
    const hasFailed =
      isBroken(finding) &&
      finding.state !== 'found' &&
      !isRepaired(context, state, finding) &&
      (/^(assertion_failed|content_changed)$/.test(diagnosisOf(finding)) || use.locator.at(-1)?.method === 'getByText');
    return uses.slice(checks[i - 1]?.index ?? 0, index).map((one): [string, boolean] => [useKey(test, one), hasFailed]);
  });
}

/** A failure that has gone away by itself came from an earlier break, or was never the locator's fault. */
function selfHealed({ findings }: State, { test, uses }: TestRecord): Move[] {
  const passed = uses.filter((use) => use.passed).map((use) => useKey(test, use));
  return cleared(passed.filter((key) => findings.get(key)?.state === 'open'));
}

function cleared(keys: string[]): Move[] {
  return keys.map((key) => [key, { kind: 'cleared' }]);
}

function isPromising(finding: UseFinding | undefined): boolean {
  return isBroken(finding) && !!(finding.verdict.best ?? untriedGuess(finding));
}

/** A drifted step passes on any element, so its repair is proved only when the test gets past where it failed. */
function idleDrift(context: Context, state: State, { test, failures, error }: TestRecord): Move[] {
  const first = state.original.get(testKey(test));
  const [stop] = first?.failures.map(({ use }) => useKey(test, use)) ?? [];
  const isStuck = stop
    ? failures.some(({ use }) => useKey(test, use) === stop) && state.findings.get(stop)?.state !== 'found'
    : !failures.length && error === first?.error;
  return (isStuck ? (first?.drift ?? []) : []).flatMap(({ look, reason }): Move[] => {
    const finding = look.use.passed ? state.findings.get(useKey(test, look.use)) : undefined;
    if (!isBroken(finding) || finding.choice || !isRepaired(context, state, finding)) return [];
    const full = `${reason}, but the test fails in the same way on that one`;
    return [[finding.key, { kind: 'disproved', diagnosis: 'drift', reason: full }]];
  });
}
