import { collect } from '../collect';
import type { Rule } from '../rule';

export const parentHop: Rule = {
  id: 'parent-hop',
  problem: 'climbs from another element, so it depends on how the two are nested.',
  instead: "Start from the container: getByRole('listitem').filter({ has: child }).",
  find: ({ allSteps }) =>
    collect(allSteps, ({ axis }) => (axis === 'parent' ? ['..'] : axis.startsWith('ancestor') ? [`${axis}::`] : [])),
};
