import type { Rule } from '../rule';
import { isGeneratedClass } from '../generated';

export const generatedClass: Rule = {
  id: 'generated-class',
  problem: 'made up by a build tool, so the next build may rename it.',
  instead: 'Use getByRole() with a name, or add a test id.',
  find: ({ classes }) => classes.filter(isGeneratedClass).map((name) => `.${name}`),
};
