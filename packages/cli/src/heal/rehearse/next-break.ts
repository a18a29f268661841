// A running test has met a broken step. It is diagnosed on the spot, so that the test can go on to its next one.
// A rehearsal, a verification that stands for one, and continue mode all answer the probe from here.
import type { Use } from '@pw-heal/reporter/capture/capture';
import type { Break, Proposal } from '@pw-heal/reporter/capture/healer';
import { locateBaseline } from '@pw-heal/reporter/store/baselines';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Context } from '../context';
import { diagnoseFailure, type Diagnosing } from '../diagnose/diagnose';
import { advance, isBroken, useKey, type Broken, type UseFinding } from '../finding';
import { locatorsFor } from '../plan/locators';
import type { State } from '../state';

/** The event that the break is for its use, and the finding that it would make. The page has to be in `context.pages`. */
export async function meetBreak(
  context: Context,
  state: State,
  { test, failure, testIdAttribute, working }: Break,
): Promise<{ event: Diagnosing; finding: Broken } | undefined> {
  const earlier = state.findings.get(useKey(test, failure.use));
  if (earlier?.state === 'withdrawn') return undefined;
  const isDrift = isBroken(earlier) && earlier.verdict.diagnosis === 'wrong_element' && failure.matched.length === 1;
  const evidence = { test, failure, testIdAttribute, working, isDrift };
  const known = !isDrift && isSameCase(context, earlier, evidence) ? earlier : undefined;
  const diagnosed = await diagnoseFailure(context, state, evidence, known);
  if (!diagnosed) return undefined;
  const isTentative = !earlier || (isBroken(earlier) && earlier.isTentative);
  const event = { ...diagnosed, facts: { ...diagnosed.facts, isTentative } };
  const finding = advance(earlier, event);
  return isBroken(finding) ? { event, finding } : undefined;
}

/** The same page, call, health and element of the baseline: another search would come to the same verdict. */
function isSameCase(
  { project }: Context,
  earlier: UseFinding | undefined,
  { test, failure }: Break,
): earlier is Broken {
  const seen = isBroken(earlier) ? earlier.evidence?.failure : undefined;
  if (!earlier || !seen || seen.page !== failure.page) return false;
  const facts = (call: Use['call'], health: object, matched?: number[]): string =>
    JSON.stringify([call, health, matched]);
  return (
    facts(seen.use.call, seen.health, earlier.problem.baseline?.matched) ===
    facts(failure.use.call, failure.health, locateBaseline(project.root, test, failure.use)?.matched)
  );
}

/** Ways to locate the targets, with the planned one first. */
export function proposalFor(context: Context, finding: Broken, targets: number[], planned?: Locator): Proposal {
  const { problem, choice, refused } = finding;
  const others = choice?.isExact ? [] : locatorsFor(context, problem, targets).map(({ locator }) => locator);
  const locators = [...(planned ? [planned] : []), ...others].filter((one) => !refused.includes(printLocator(one)));
  return { targets, locators, wantsScreenshot: false };
}
