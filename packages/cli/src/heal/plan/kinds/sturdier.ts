// `check --fix`: a fragile locator that works gives way to a clearly sturdier one for the same elements.
import { scoreFragility } from '@pw-heal/strategies/fragility/score';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLink } from '@pw-heal/strategies/locator/print';
import type { Writing } from '@pw-heal/strategies/write/write';
import type { Context } from '../../context';
import { loadCase, type StoredCase } from '../../diagnose/stored';
import { isBroken } from '../../finding';
import { locatorsFor, LONG_LIST, repairsWriting } from '../locators';
import { objectionsTo } from '../objections';
import type { RepairKind } from '../repair';

/** A smaller gain in fragility is not worth a diff. */
const CLEAR_GAIN = 15;

export const sturdierRepair: RepairKind = {
  name: 'sturdier',
  handles: (finding) => isBroken(finding) && finding.verdict.diagnosis === 'fragile',

  repairs(context, finding) {
    if (finding.state !== 'found') return [];
    const { problem, verdict } = finding;
    const all = sturdierLocators(context, problem, verdict.keeps ?? []).filter(({ objection }) => !objection);
    const locators = (most: number): Writing[] => all.slice(0, most);
    return repairsWriting(context, finding, { kind: 'sturdier', targets: problem.matched, locators });
  },

  fit(context, { problem }, locator, found) {
    const loaded = found.join() === problem.matched.join() && loadCase(context, problem);
    return loaded && !objectionsTo(loaded)(locator) ? 'fits' : 'harms';
  },
};

/** Best first, each with why it would change what the step means, if it would. All have the links of `keeps`. */
export function sturdierLocators(
  context: Context,
  problem: StoredCase,
  keeps: Locator,
): (Writing & { objection?: string })[] {
  const { testIdAttribute } = problem;
  const loaded = loadCase(context, problem);
  if (!loaded) return [];
  const objectionTo = objectionsTo(loaded);
  const old = scoreFragility(problem.locator, testIdAttribute);
  return locatorsFor(context, problem, problem.matched, LONG_LIST)
    .flatMap(({ locator, cost }) => {
      const { score, rules } = scoreFragility(locator, testIdAttribute);
      const hasNewWeakness = rules.some(
        ({ id, points }) => points > CLEAR_GAIN && !old.rules.some((one) => one.id === id),
      );
      const isWhole = keeps.every((link) => locator.map(printLink).includes(printLink(link)));
      if (score > old.score - CLEAR_GAIN || hasNewWeakness || !isWhole) return [];
      // The writer prices what it replaces, and here what it keeps matters more.
      return { locator, cost: score + cost / 4, objection: objectionTo(locator) };
    })
    .sort((a, b) => a.cost - b.cost);
}
