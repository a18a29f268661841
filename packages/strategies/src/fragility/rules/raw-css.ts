import { collect } from '../collect';
import type { Rule } from '../rule';
import { HOLE, isTextAttribute } from '../subject';

export const rawCss: Rule = {
  id: 'raw-css',
  problem: 'says how the element is built, where a built-in locator would say what it is.',
  instead: 'Use getByRole(), getByLabel() or getByPlaceholder(), which survive a change of tag or attribute.',
  find: ({ allSteps }) =>
    collect(allSteps, ({ syntax, conditions }) => (syntax === 'css' ? conditions : [])).flatMap((one) => {
      // An iframe has no role, and so no other way to be found.
      if (one.kind === 'tag') return one.name === 'iframe' || one.name.includes(HOLE) ? [] : [one.name];
      return one.kind === 'attribute' && (one.name === 'role' || isTextAttribute(one.name)) ? [`[${one.name}]`] : [];
    }),
};
