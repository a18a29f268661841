import type { Rule } from '../rule';

export const inlineStyle: Rule = {
  id: 'inline-style',
  problem: 'matches how the element is styled, to the letter.',
  instead: 'Use getByRole() with a name or a test id, and filter({ visible: true }) for what is shown.',
  find: ({ conditions }) =>
    conditions.filter((one) => one.kind === 'attribute' && one.name === 'style').map(() => '[style]'),
};
