import type { Rule } from '../rule';

export const xpath: Rule = {
  id: 'xpath',
  problem: 'follows the markup, and does not see into shadow roots.',
  instead: 'Use getByRole(), getByLabel() or getByText(), narrowed with filter().',
  // A lone `..` is XPath only by accident, and has a rule of its own.
  find: ({ allSteps }) => (allSteps.some((step) => step.syntax === 'xpath' && step.conditions.length) ? ['XPath'] : []),
};
