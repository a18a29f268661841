import type { Rule } from '../rule';
import { identifies } from '../subject';

/** Controls that a page has many of, and that all have names. A dialog, an alert or the rows of a list need none. */
const NAMED_ROLES = new Set([
  'button',
  'link',
  'textbox',
  'checkbox',
  'radio',
  'combobox',
  'switch',
  'spinbutton',
  'slider',
  'tab',
  'menuitem',
  'heading',
  'img',
]);

export const unnamedRole: Rule = {
  id: 'unnamed-role',
  problem: 'has no name, so the next element with this role matches too.',
  instead: 'Add the name option, or search inside a container.',
  find: ({ target, isScoped }) => {
    const role = target.find((one) => one.kind === 'role')?.role;
    return role && NAMED_ROLES.has(role) && !target.some(identifies) && !isScoped ? [`role ${role}`] : [];
  },
};
