import { collect } from '../collect';
import type { Rule } from '../rule';

export const absoluteXPath: Rule = {
  id: 'absolute-xpath',
  problem: 'spells out the way from the top of the document, so any new wrapper breaks it.',
  instead: 'Use getByRole() with a name, or getByTestId().',
  find: ({ paths }) =>
    collect(paths, (path) => {
      const startsAtTop = path.some(
        (step, index) =>
          step.syntax === 'xpath' &&
          path[index + 1]?.axis === 'child' &&
          step.conditions.some((one) => one.kind === 'tag' && (one.name === 'html' || one.name === 'body')),
      );
      return startsAtTop ? ['absolute XPath'] : [];
    }),
};
