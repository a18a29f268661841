import type { Rule } from '../rule';
import { isGeneratedClass } from '../generated';
import { isUtilityClass } from '../utility';

/** By convention these prefixes mark a class that is kept for scripts or tests, and carries no style. */
const HOOK = /^(?:js|qa|e2e)[-_]/;

export const stylingClass: Rule = {
  id: 'styling-class',
  problem: 'classes belong to the styles, and a redesign renames them.',
  instead: 'Use getByRole() with a name, getByLabel(), or a test id.',
  find: ({ classes }) =>
    classes
      .filter((name) => !HOOK.test(name) && !isGeneratedClass(name) && !isUtilityClass(name))
      .map((name) => `.${name}`),
};
