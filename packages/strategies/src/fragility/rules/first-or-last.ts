import { collect } from '../collect';
import type { Rule } from '../rule';

export const firstOrLast: Rule = {
  id: 'first-or-last',
  problem: 'takes one of several matches, and hides it when a new one comes first or last.',
  instead: 'Narrow the locator until it matches one element: scope it, or add a name, exact: true or filter().',
  find: ({ conditions }) =>
    collect(conditions, (one) =>
      one.kind === 'position' && one.among === 'all' && (one.index === 0 || one.index === -1)
        ? [one.index ? 'last()' : 'first()']
        : [],
    ),
};
