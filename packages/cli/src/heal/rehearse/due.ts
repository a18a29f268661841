import { testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import { remember } from '@pw-heal/strategies/cache';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Context } from '../context';
import { isBroken, useKey } from '../finding';
import { isRepaired } from '../plan/fit';
import { locatorsFor } from '../plan/locators';
import { hasPassed, isInJob, reachedUses, type State } from '../state';
import { guessFor, untriedGuess } from './guesses';

/**
 * The tests with a locator that has neither passed in them nor been tried in them, each with its reasons. The tests of
 * `unfinished` are due in any case.
 */
export function testsDue(context: Context, state: State, unfinished: string[] = []): Map<TestRecord, string[]> {
  const { findings, obstacles, rehearsed, records, skipped } = state;
  const due = new Map<TestRecord, string[]>();
  const consider = (record: TestRecord | undefined, reason: string): void => {
    if (record && !rehearsed?.has(reason) && !skipped.has(testKey(record.test)))
      remember(due, record, () => []).push(reason);
  };
  for (const { record, use, locator } of reachedUses(state)) {
    const key = useKey(record.test, use);
    const finding = findings.get(key);
    if (state.plays.has(key)) continue;
    if ((!isBroken(finding) || isRepaired(context, state, finding)) && !hasPassed(state, record.test, use, locator))
      consider(record, `${key} ${printLocator(locator)}`);
  }
  for (const finding of context.leavesFailures ? [] : findings.values()) {
    if (!isBroken(finding) || isRepaired(context, state, finding)) continue;
    const { key, test, use, problem, verdict } = finding;
    const record = records.get(testKey(test));
    // A repair that has to be made by hand is rehearsed all the same, which also lets the test reach its later breaks.
    if (finding.state === 'found' && !obstacles.get(key)?.isIgnored && !hasPassed(state, test, use)) {
      const [suggestion] = locatorsFor(context, problem, finding.target.targets);
      if (suggestion) consider(record, `${key} ${printLocator(suggestion.locator)}`);
    }
    const hasDetour = state.reroutings.get(key)?.standing === 'found';
    const guess = isInJob(state, test) && !hasDetour ? guessFor(finding) : undefined;
    // Once several have been tried, the test may have ended on a wrong one, and the likeliest has yet to be followed.
    const hasRivals = verdict.candidates.filter(({ isTried }) => isTried).length > 1;
    if (guess && (untriedGuess(finding) ?? (hasRivals || !hasPassed(state, test, use))))
      consider(record, `${key} guess ${guess.element} ${guess.isTried}`);
  }
  for (const record of unfinished.flatMap((key) => records.get(key) ?? [])) remember(due, record, () => []);
  return due;
}
