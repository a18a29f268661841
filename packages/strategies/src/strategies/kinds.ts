import { markupWordsOf } from '../fingerprint/fingerprint';
import type { PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';

// Roles that are not controls, and that markup exchanges for the same thing.
const KINDRED_ROLES = [
  ['cell', 'gridcell', 'rowheader', 'columnheader'],
  ['dialog', 'alertdialog'],
  ['table', 'grid', 'treegrid'],
  ['group', 'region', 'form', 'radiogroup'],
  ['alert', 'status'],
  ['menu', 'listbox'],
  ['listbox', 'combobox'],
  ['navigation', 'tablist'],
];

export function areKindredRoles(a: string, b: string): boolean {
  return KINDRED_ROLES.some((roles) => roles.includes(a) && roles.includes(b));
}

/** Whether the element may be one that had the role. */
export function canTakeRole(role: string, element: PageElement): boolean {
  const now = roleOf(element);
  // A table or list that served as a menu now says so.
  const isEntry = /^(cell|listitem)$/.test(role) && /^(option|menuitem\w*)$/.test(now);
  const isTitle =
    role === 'heading' && !now && ['header', 'heading', 'title'].some((word) => markupWordsOf(element).has(word));
  const isCustom = !now && element.tag.includes('-') && element.tag.replaceAll('-', '').endsWith(role);
  return areKindredRoles(role, now) || isCustom || isEntry || isTitle;
}
