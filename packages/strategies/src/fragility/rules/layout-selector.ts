import { collect } from '../collect';
import type { Rule } from '../rule';

export const layoutSelector: Rule = {
  id: 'layout-selector',
  problem: 'depends on where things are drawn, which changes with the viewport and the styles.',
  instead: 'Use getByLabel(), or search inside a container that holds both elements.',
  find: ({ conditions }) =>
    collect(
      conditions,
      (one) => (one.kind === 'opaque' && /^:(?:left-of|right-of|above|below|near)\b/.exec(one.source)) || [],
    ),
};
