import { collect } from '../collect';
import type { Rule } from '../rule';
import { isGeneratedId } from '../generated';
import { isTextAttribute } from '../subject';

export const markupAttribute: Rule = {
  id: 'markup-attribute',
  problem: 'users do not see it, so it can change without anyone thinking of the tests.',
  instead: 'Prefer getByRole() with a name, getByLabel(), or a test id.',
  find: ({ conditions, isTestId }) =>
    collect(conditions, (one) => {
      if (one.kind === 'id') return isTestId('id') || isGeneratedId(one.value) ? [] : [`#${one.value}`];
      if (one.kind !== 'attribute' || one.name === 'class' || one.name === 'style') return [];
      return isTestId(one.name) || isTextAttribute(one.name) || one.name === 'role' ? [] : [`[${one.name}]`];
    }),
};
