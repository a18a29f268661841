import type { Rule } from '../rule';
import { isGeneratedClass } from '../generated';
import { isUtilityClass } from '../utility';

export const utilityClass: Rule = {
  id: 'utility-class',
  problem: 'sets spacing, layout or colour, so any restyle changes it.',
  instead: 'Use getByRole() with a name, or add a test id.',
  find: ({ classes }) =>
    classes.filter((name) => isUtilityClass(name) && !isGeneratedClass(name)).map((name) => `.${name}`),
};
