// What the repairs would do to each finding, on its own page.
import { memo, remember } from '@pw-heal/strategies/cache';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { resolveLocator } from '@pw-heal/strategies/locator/resolve';
import { readPage } from '@pw-heal/strategies/snapshot/page';
import type { Context } from '../context';
import type { StoredCase } from '../diagnose/stored';
import type { UseFinding } from '../finding';
import { hasPassed, type State } from '../state';
import { kindOf } from './kinds';
import { predict, type Fit, type Repair } from './repair';

const matchesOn = memo((_: StoredCase) => new Map<string, number[] | undefined>());
const fitsOf = memo((_: UseFinding) => new Map<string, Fit>());

/** The nodes that a locator finds on the case's page. Undefined when that page is missing. */
export function nodesFound({ pages }: Context, problem: StoredCase, locator: Locator): number[] | undefined {
  return remember(matchesOn(problem), printLocator(locator), () => {
    const snapshot = pages.load(problem.page);
    const page = snapshot && readPage(snapshot);
    const root = page && (page.byNode.get(problem.root ?? 0) ?? page.document);
    return root && resolveLocator(locator, root, problem.testIdAttribute).map(({ node }) => node);
  });
}

export function fitOf(context: Context, finding: UseFinding, locator: Locator): Fit {
  const code = printLocator(locator);
  return remember(fitsOf(finding), code, () => {
    const found = !finding.refused.includes(code) && nodesFound(context, finding.problem, locator);
    return found ? kindOf(finding).fit(context, finding, locator, found) : 'harms';
  });
}

export function fitUnder(context: Context, repairs: readonly Repair[], finding: UseFinding): Fit {
  const predicted = predict(repairs, finding.use.locator)?.locator;
  if (predicted) return fitOf(context, finding, predicted);
  return finding.state === 'working' ? 'fits' : 'harmless';
}

/** Whether the planned repairs mend this use. */
export function isRepaired(context: Context, { repairs }: State, finding: UseFinding): boolean {
  return finding.state !== 'working' && fitUnder(context, repairs, finding) === 'fits';
}

/** The repairs that the browser has proved for at least one use that needed them. */
export function provenRepairs(context: Context, state: State): Set<Repair> {
  return new Set(
    [...state.findings.values()].flatMap((finding) => {
      const predicted = isRepaired(context, state, finding) && predict(state.repairs, finding.use.locator);
      return predicted && hasPassed(state, finding.test, finding.use, predicted.locator) ? predicted.repairs : [];
    }),
  );
}
