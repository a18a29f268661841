// What the verification's results say of each repair.
import type { Use } from '@pw-heal/reporter/capture/capture';
import { testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Context } from '../context';
import { isBroken, useKey } from '../finding';
import { isRepaired, provenRepairs } from '../plan/fit';
import type { Repair } from '../plan/repair';
import { hasPassed, type Reach, type State, type Verification } from '../state';
import { titleOf } from '../titles';

export function judgeRepairs(
  context: Context,
  state: State,
  repairs: Repair[],
  reaches: Reach[],
  results: Map<string, TestRecord>,
): Verification['outcomes'] {
  const { records, original, selected } = state;
  const faults = new Map<Repair, string>();
  const reached = new Set<Repair>();
  for (const [key, result] of results) {
    if (result.outcome === 'skipped') continue;
    const own = reaches.filter(({ record }) => testKey(record.test) === key);
    const among = (uses: Use[]): Reach[] => own.filter((reach) => uses.some((use) => isEdited(use, reach)));
    for (const repair of among(result.uses.filter((use) => use.passed)).flatMap((reach) => reach.repairs))
      reached.add(repair);
    if (result.outcome !== 'failed') continue;

    const title = titleOf(result.test);
    const failing = among(result.failures.map(({ use }) => use)).filter((reach) => wasToPass(context, state, reach));
    for (const repair of failing.flatMap((reach) => reach.repairs))
      faults.set(repair, `With the edit in place, its step fails in ${title}.`);
    const wasGreen =
      original.get(key)?.outcome === 'passed' && (selected.has(key) || records.get(key)?.outcome === 'passed');
    if (failing.length || !wasGreen) continue;
    const culprits = own.length
      ? own.flatMap((reach) => reach.repairs)
      : repairs.filter((repair) => result.failures.some(({ use }) => isWrittenBy(repair, use)));
    for (const repair of culprits) faults.set(repair, `With the edit in place, ${title} fails, and it passed before.`);
  }
  const proven = provenRepairs(context, state);
  return new Map(
    repairs.map((repair) => {
      const isReached = reached.has(repair);
      const unproven =
        isReached || proven.has(repair) ? undefined : 'No test reached the edited locator, so nothing proves it.';
      const reason = faults.get(repair) ?? unproven;
      return [repair, reason ? { kind: 'reverted', reason } : { kind: 'kept', isReached }];
    }),
  );
}

function isEdited({ locator, call }: Use, reach: Reach): boolean {
  const { action, check } = reach.use.call;
  return call.action === action && call.check === check && printLocator(locator) === printLocator(reach.locator);
}

/** A use that shares a repaired definition may have a bug of its own, and is then right to stay red. */
function wasToPass(context: Context, state: State, { record, use, locator }: Reach): boolean {
  const finding = state.findings.get(useKey(record.test, use));
  return !isBroken(finding) || isRepaired(context, state, finding) || hasPassed(state, record.test, use, locator);
}

function isWrittenBy({ site }: Repair, { locator }: Use): boolean {
  return locator.some(({ origin }) => origin?.[0]?.file === site.file && origin[0].line === site.line);
}
