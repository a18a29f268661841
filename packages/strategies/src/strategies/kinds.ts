import { markupWordsOf } from '../fingerprint/fingerprint';
import type { Kind } from '../fingerprint/kind';
import type { PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import type { Evidence } from './strategy';
import { REMEMBERED } from './weights';

// Changes of role that component libraries make while a control stays what it was.
const INTERCHANGEABLE = new Set(['action choice', 'choice field', 'action toggle', 'field frame']);

export function kindEvidence(before: Kind, after: Kind, same: number, incompatible: number): Evidence {
  if (before === after) return { weight: before === 'other' ? same / 2 : same };
  if (INTERCHANGEABLE.has([before, after].sort().join(' '))) return { weight: 0 };
  const isMarkupOnly = before === 'other' || after === 'other' || [before, after].sort().join(' ') === 'action heading';
  return { weight: isMarkupOnly ? REMEMBERED.changedKind : incompatible };
}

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
