// The methods of Playwright that make a locator or take a selector.
import { LINK_METHODS, type LinkMethod } from '@pw-heal/strategies/locator/link';

export type SelectorMethod =
  /** The first argument is a selector on a page, a frame and an element handle alike. */
  | 'query'
  /** A page takes a selector first; a locator has the same method, with no string in that place. */
  | 'action'
  /** A page takes a selector and a value; a locator takes the value alone. */
  | 'action-with-value';

const NAMES: [SelectorMethod, string][] = [
  ['query', '$ $$ $eval $$eval waitForSelector'],
  ['action', 'click dblclick tap hover focus check uncheck dragAndDrop textContent innerText innerHTML inputValue'],
  ['action', 'isVisible isHidden isEnabled isDisabled isEditable isChecked'],
  ['action-with-value', 'fill type press selectOption setChecked setInputFiles getAttribute dispatchEvent'],
];
const KINDS = new Map<string | undefined, SelectorMethod>(
  NAMES.flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind] as const)),
);
const LINKS = new Set<string | undefined>(LINK_METHODS);

export function isLinkMethod(method: string | undefined): method is LinkMethod {
  return LINKS.has(method);
}

/** Undefined for a method that takes no selector. */
export function selectorMethod(method: string | undefined): SelectorMethod | undefined {
  return KINDS.get(method);
}

/** How many of a selector method's first arguments are selectors. */
export function selectorCount(method: string | undefined): number {
  return method === 'dragAndDrop' ? 2 : 1;
}
