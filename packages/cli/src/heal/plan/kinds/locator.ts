// A broken locator is pointed at the element that it meant.
import { needsVisible } from '@pw-heal/strategies/call';
import { meetsExpectation } from '@pw-heal/strategies/find/suits';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { elementsAt, isVisible, readPage } from '@pw-heal/strategies/snapshot/page';
import { isDisabled } from '@pw-heal/strategies/snapshot/role';
import type { Writing } from '@pw-heal/strategies/write/write';
import type { Context } from '../../context';
import { targetOf, type Broken } from '../../finding';
import { locatorsFor, repairsWriting } from '../locators';
import type { RepairKind } from '../repair';

export const locatorRepair: RepairKind = {
  name: 'locator',
  handles: (finding) => finding.state === 'working' || finding.verdict.diagnosis !== 'fragile',

  repairs(context, finding, start) {
    const targets = finding.state === 'working' ? finding.problem.matched : targetOf(finding)?.targets;
    if (!targets) return [];
    const choice = finding.state === 'working' ? undefined : finding.choice;
    const from = (most: number, locator?: Locator): Writing[] =>
      locatorsFor(context, finding.problem, targets, most, locator);
    const locators = (most: number): Writing[] =>
      choice?.isExact
        ? [{ locator: choice.locator, cost: 0 }]
        : [...(start ? from(most, start) : []), ...from(most)].sort((a, b) => a.cost - b.cost);
    return repairsWriting(context, finding, { kind: 'locator', targets, locators });
  },

  fit(context, finding, _locator, found) {
    const finds = (nodes: number[]): boolean => nodes.join() === found.join();
    if (finding.state === 'working') return finds(finding.problem.matched) ? 'fits' : 'harms';
    if (finding.state === 'found' && finds(finding.target.targets)) return 'fits';
    if (!found.length || finds(finding.problem.matched) || (finding.use.call.strict && found.length > 1))
      return 'harmless';
    if (finding.state === 'found') return 'harms';
    if (wouldFail(context, finding, found)) return 'harmless';
    if (finding.state === 'withdrawn') return finding.diagnosis === 'too_slow' ? 'harms' : 'harmless';

    // Another test has shown what the definition means. That may settle a doubt here, but never overrule a veto.
    const { best, candidates, hasBaseline, diagnosis } = finding.verdict;
    if (best) return finds(best.targets) ? 'fits' : 'harms';
    const isUninformed = !hasBaseline && (diagnosis === 'no_match' || diagnosis === 'ambiguous');
    return isUninformed && !candidates.find(({ targets }) => finds(targets))?.isRuledOut ? 'fits' : 'harms';
  },
};

function wouldFail({ pages }: Context, { problem, use: { call } }: Broken, found: number[]): boolean {
  const snapshot = pages.load(problem.page);
  const elements = snapshot ? elementsAt(readPage(snapshot), found) : [];
  const [first] = elements;
  const isUnusable =
    first && needsVisible(call) && (!isVisible(first) || (call.action !== 'expect' && isDisabled(first)));
  return !!isUnusable || meetsExpectation(call, elements) === false;
}
