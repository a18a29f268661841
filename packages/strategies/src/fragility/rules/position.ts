import { collect } from '../collect';
import type { Rule } from '../rule';
import type { Condition } from '../../locator/step';
import { HOLE } from '../subject';

export const position: Rule = {
  id: 'position',
  problem: 'picks by place, so it finds another element when the order changes.',
  instead: 'Pick by content: filter({ hasText }), filter({ has }), or the name option of getByRole().',
  find: ({ allSteps }) =>
    collect(allSteps, (step) => collect(step.conditions, (one) => describe(one, step.syntax === 'xpath'))),
};

function describe(condition: Condition, isXPath: boolean): string[] {
  switch (condition.kind) {
    case 'position': {
      const { index, among } = condition;
      if (among === 'all' && (index === 0 || index === -1)) return [];
      if (isXPath) return [index < 0 ? '[last()]' : `[${index + 1}]`];
      return [`nth(${Number.isNaN(index) ? HOLE : index})`];
    }
    case 'sibling-position':
      return [
        `:nth-${condition.fromEnd ? 'last-' : ''}${condition.ofType ? 'of-type' : 'child'}(${condition.formula})`,
      ];
    case 'opaque':
      return /^:nth-match\(|\b(?:position|last)\(\)/.test(condition.source) ? [condition.source] : [];
    default:
      return [];
  }
}
