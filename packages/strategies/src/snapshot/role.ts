import { memo } from '../cache';
import { byId, closest, hasFlag, type PageElement } from './page';

// From the W3C's "ARIA in HTML", in the reading that `getByRole` takes.
const TAG_ROLES: Record<string, string> = {
  article: 'article',
  aside: 'complementary',
  blockquote: 'blockquote',
  button: 'button',
  caption: 'caption',
  code: 'code',
  datalist: 'listbox',
  dd: 'definition',
  del: 'deletion',
  details: 'group',
  dfn: 'term',
  dialog: 'dialog',
  dt: 'term',
  em: 'emphasis',
  fieldset: 'group',
  figure: 'figure',
  hr: 'separator',
  html: 'document',
  ins: 'insertion',
  li: 'listitem',
  main: 'main',
  mark: 'mark',
  menu: 'list',
  meter: 'meter',
  nav: 'navigation',
  ol: 'list',
  optgroup: 'group',
  option: 'option',
  output: 'status',
  p: 'paragraph',
  progress: 'progressbar',
  search: 'search',
  strong: 'strong',
  svg: 'img',
  table: 'table',
  tbody: 'rowgroup',
  textarea: 'textbox',
  tfoot: 'rowgroup',
  thead: 'rowgroup',
  time: 'time',
  tr: 'row',
  ul: 'list',
};

const INPUT_ROLES: Record<string, string> = {
  button: 'button',
  checkbox: 'checkbox',
  file: 'button',
  hidden: '',
  image: 'button',
  number: 'spinbutton',
  radio: 'radio',
  range: 'slider',
  reset: 'button',
  search: 'searchbox',
  submit: 'button',
};

const SECTIONING = /^(article|aside|main|nav|section)$/;
const FOCUSABLE = /^(button|input|select|textarea)$/;

/** The ARIA role, or '' for none. */
export const roleOf = memo((element: PageElement): string => {
  const explicit = element.attrs.role?.trim().split(/\s+/)[0]?.toLowerCase();
  if (!explicit) return implicitRole(element);
  if (explicit !== 'none' && explicit !== 'presentation') return explicit;
  const insists =
    FOCUSABLE.test(element.tag) || ['href', 'tabindex', 'aria-label'].some((name) => name in element.attrs);
  return insists ? implicitRole(element) : '';
});

function implicitRole(element: PageElement): string {
  const { tag, attrs } = element;
  const isNamed = 'aria-label' in attrs || 'aria-labelledby' in attrs;
  if (/^h[1-6]$/.test(tag)) return 'heading';
  switch (tag) {
    case 'a':
    case 'area':
      return 'href' in attrs ? 'link' : '';
    case 'input':
      return attrs.list && byId(element, attrs.list)
        ? 'combobox'
        : (INPUT_ROLES[attrs.type?.toLowerCase() ?? ''] ?? 'textbox');
    case 'select':
      return 'multiple' in attrs || Number(attrs.size) > 1 ? 'listbox' : 'combobox';
    case 'img':
      return attrs.alt === '' && !attrs.title && !isNamed ? '' : 'img';
    case 'form':
      return isNamed ? 'form' : '';
    case 'section':
      return isNamed ? 'region' : '';
    case 'header':
    case 'footer':
      if (closest(element, (above) => SECTIONING.test(above.tag))) return '';
      return tag === 'header' ? 'banner' : 'contentinfo';
    case 'th':
      return attrs.scope === 'row' || element.parent?.children.some((cell) => cell.tag === 'td')
        ? 'rowheader'
        : 'columnheader';
    case 'td':
      return /grid$/.test(closest(element, (above) => above.tag === 'table')?.attrs.role ?? '') ? 'gridcell' : 'cell';
    default:
      return Object.hasOwn(TAG_ROLES, tag) ? (TAG_ROLES[tag] ?? '') : '';
  }
}

const isInsideAriaHidden = memo(
  (element: PageElement): boolean =>
    element.attrs['aria-hidden'] === 'true' || (!!element.parent && isInsideAriaHidden(element.parent)),
);

/** Whether `getByRole` and accessible names pass it by. */
export function isHiddenFromAria(element: PageElement): boolean {
  const isListedOption = element.tag === 'option' && !!closest(element, (above) => above.tag === 'select');
  const rendered = isListedOption && element.parent ? element.parent : element;
  return hasFlag(rendered, 'unrendered') || hasFlag(rendered, 'invisible') || isInsideAriaHidden(element);
}

export function isDisabled(element: PageElement): boolean {
  if (FOCUSABLE.test(element.tag) && 'disabled' in element.attrs) return true;
  return !!closest(
    element,
    (at) => at.attrs['aria-disabled'] === 'true' || (at.tag === 'fieldset' && 'disabled' in at.attrs),
  );
}

export function isChecked(element: PageElement): boolean {
  return (element.tag === 'input' && hasFlag(element, 'checked')) || element.attrs['aria-checked'] === 'true';
}

export function headingLevel(element: PageElement): string | undefined {
  return /^h([1-6])$/.exec(element.tag)?.[1] ?? element.attrs['aria-level'];
}
