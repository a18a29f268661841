// What the verification's results say of each repair of steps or of an expected text.
import { testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Repair } from '../plan/repair';
import { callersOf } from '../reroute/callers';
import { titleOf } from '../titles';
import type { Play } from '../reroute/rerouting';
import type { State, Verification } from '../state';

/** The tests that the detours among the repairs reach. */
export function reroutedTests(state: State, repairs: Repair[]): TestRecord[] {
  const written = [...state.reroutings.values()].flatMap(({ repair }) =>
    repair && repairs.includes(repair) ? repair : [],
  );
  return [...new Set(written)].flatMap(({ reaches }) => callersOf(state, reaches).map(({ record }) => record));
}

export function judgeDetours(
  state: State,
  repairs: Repair[],
  results: Map<string, TestRecord>,
): Verification['outcomes'] {
  const reroutings = [...state.reroutings.values()];
  return new Map(
    [...new Set(reroutings.map(({ repair }) => repair))].flatMap((repair) => {
      if (!repair || !repairs.includes(repair)) return [];
      const plays = [...state.plays.values()].filter(
        ({ by, passed }) => passed && state.reroutings.get(by)?.repair === repair,
      );
      const failed = plays.find((play) => !isTaken(state, play, results.get(testKey(play.test))));
      const reason = failed && `With the edit in place, ${titleOf(failed.test)} does not get through the new steps.`;
      return [[repair, reason ? { kind: 'reverted', reason } : { kind: 'kept', isReached: true }] as const];
    }),
  );
}

/** The test passes or, if it never did, has made each call that the rehearsal made. */
function isTaken({ original }: State, { test, use, moves }: Play, result: TestRecord | undefined): boolean {
  if (!result || result.outcome !== 'failed') return !!result && result.outcome !== 'skipped';
  const passed = new Set(result.uses.filter((one) => one.passed).map(({ locator }) => printLocator(locator)));
  return (
    original.get(testKey(test))?.outcome !== 'passed' &&
    moves.every((move) => move.action === 'accept' || passed.has(printLocator(move.locator ?? use.locator)))
  );
}
