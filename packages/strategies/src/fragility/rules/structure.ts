import { collect } from '../collect';
import type { Rule } from '../rule';
import type { Axis } from '../../locator/step';

const RELATIONS: Partial<Record<Axis, string>> = {
  child: 'direct child',
  'next-sibling': 'next sibling',
  'following-sibling': 'later sibling',
  'preceding-sibling': 'earlier sibling',
  following: 'later element',
  preceding: 'earlier element',
};

export const structure: Rule = {
  id: 'structure',
  problem: 'depends on exact nesting or order, which one new wrapper changes.',
  instead: 'Search inside a container at any depth: container.getByRole().',
  find: ({ allSteps }) => collect(allSteps, ({ axis }) => (RELATIONS[axis] ? [RELATIONS[axis]] : [])),
};
