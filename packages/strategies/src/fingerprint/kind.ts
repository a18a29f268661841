import { memo } from '../cache';
import { controlOfLabel } from '../snapshot/name';
import { closest, hasFlag, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { CONTROL_NAMES } from '../words/lexicon';
import { nameWords } from '../words/words';

/** What an element is to a person. A redesign changes tags and roles far more often than this. */
export type Kind = 'field' | 'choice' | 'toggle' | 'slider' | 'action' | 'heading' | 'frame' | 'other';

const ROLE_KINDS: Record<string, Kind> = {
  textbox: 'field',
  searchbox: 'field',
  spinbutton: 'field',
  combobox: 'choice',
  checkbox: 'toggle',
  radio: 'toggle',
  switch: 'toggle',
  slider: 'slider',
  button: 'action',
  link: 'action',
  tab: 'action',
  option: 'action',
  menuitem: 'action',
  menuitemcheckbox: 'action',
  menuitemradio: 'action',
  treeitem: 'action',
  heading: 'heading',
};

const MENU = /^(menu|dropdown|popover)$/;

export function kindOfRole(role: string): Kind {
  return (Object.hasOwn(ROLE_KINDS, role) && ROLE_KINDS[role]) || 'other';
}

export const kindOf = memo((element: PageElement): Kind => {
  const { tag } = element;
  if (tag === 'iframe' || tag === 'frame') return 'frame';
  if (tag === 'select') return 'choice';
  if (isEditable(element)) return 'field';
  const kind = kindOfRole(roleOf(element));
  return kind === 'other' && (tag === 'a' || tag === 'summary') ? 'action' : kind;
});

export function isControlKind(kind: Kind): boolean {
  return kind !== 'heading' && kind !== 'frame' && kind !== 'other';
}

export function isControl(element: PageElement): boolean {
  return isControlKind(kindOf(element)) && element.tag !== 'option';
}

/** Where the pointer cursor starts: a control that its markup does not declare. */
export function looksClickable(element: PageElement): boolean {
  return (
    (hasFlag(element, 'pointer') && !!element.parent && !hasFlag(element.parent, 'pointer')) ||
    'onclick' in element.attrs
  );
}

/** Whether `fill` takes it. */
export function isEditable({ tag, attrs }: PageElement): boolean {
  if (tag === 'input') return !/^(checkbox|radio|button|submit|reset|image|file|hidden|range)$/i.test(attrs.type ?? '');
  return tag === 'textarea' || (attrs.contenteditable !== undefined && attrs.contenteditable !== 'false');
}

export function isCheckable(element: PageElement): boolean {
  if (element.tag === 'label') return kindOf(controlOfLabel(element) ?? element) === 'toggle';
  return kindOf(element) === 'toggle' || 'aria-checked' in element.attrs;
}

/** A control that only its class or its custom tag declares, as `picker__option` and `kit-menu-item` do. */
export const isNamedAsControl = memo((element: PageElement): boolean => {
  const names = [...element.classes, ...(element.tag.includes('-') ? [element.tag] : [])].map(nameWords);
  const namesControl = (words: string[]): boolean =>
    CONTROL_NAMES.has(words.at(-1) ?? '') || (words.at(-1) === 'item' && MENU.test(words.at(-2) ?? ''));
  return (
    names.some(namesControl) &&
    !names.some((words) => words.at(-1) === 'disabled') &&
    !element.children.some(isNamedAsControl)
  );
});

/** Libraries keep a real select out of sight, for the form's sake, behind the control that people use. */
export function isStandIn(element: PageElement): boolean {
  const { tag, box, attrs } = element;
  const isVeiled = !!closest(element, (at) => at.attrs['aria-hidden'] === 'true');
  return (
    tag === 'select' &&
    (((isVeiled || hasFlag(element, 'transparent')) && attrs.tabindex === '-1') || (!!box && box[2] < 4))
  );
}
