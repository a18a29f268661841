// Accessible names, worked out from the snapshot so that a capture stays cheap. They follow `getByRole` where it
// departs from the W3C's algorithm, because that is what a repaired locator has to satisfy.
import { memo } from '../cache';
import { byId, descendants, hasFlag, normalizeSpace, textOf, type Content, type Page, type PageElement } from './page';
import { isHiddenFromAria, roleOf } from './role';
import type { ElementNode } from './snapshot';

const NAMED_BY_CONTENT =
  /^(button|cell|checkbox|columnheader|gridcell|heading|link|menuitem|menuitemcheckbox|menuitemradio|option|radio|row|rowheader|switch|tab|tooltip|treeitem)$/;
const NEVER_NAMED = /^(caption|code|definition|deletion|emphasis|generic|insertion|mark|paragraph|strong|term|time)$/;
const LABELABLE = /^(button|input|meter|output|progress|select|textarea)$/;
const CAPTION_TAGS: Record<string, string> = {
  fieldset: 'legend',
  figure: 'figcaption',
  table: 'caption',
  svg: 'title',
};
const DEFAULT_BUTTON_NAMES: Record<string, string> = { submit: 'Submit', reset: 'Reset', file: 'Choose File' };

interface Walk {
  visited: Set<PageElement>;
  root: PageElement;
  isReferenced: boolean;
  includeHidden: boolean;
}

/** The name that the element has, or would have if it were shown. */
export const nameOf = memo((element: PageElement): string => {
  if (NEVER_NAMED.test(roleOf(element))) return '';
  const walk = {
    visited: new Set<PageElement>(),
    root: element,
    isReferenced: false,
    includeHidden: isHiddenFromAria(element),
  };
  return normalizeSpace(alternativeText(element, walk));
});

/** The control that a `<label>` stands for. */
export function controlOfLabel(label: PageElement): PageElement | undefined {
  const control = label.attrs.for ? byId(label, label.attrs.for) : descendants(label).find(isLabelable);
  return control && isLabelable(control) ? control : undefined;
}

const labelIndex = memo((page: Page) => {
  const index = new Map<PageElement, PageElement[]>();
  for (const label of page.elements) {
    const control = label.tag === 'label' && controlOfLabel(label);
    if (control) index.set(control, [...(index.get(control) ?? []), label]);
  }
  return index;
});

export function labelElements(element: PageElement): PageElement[] {
  return labelIndex(element.page).get(element) ?? [];
}

/** The texts that `getByLabel` compares with. */
export function labelsOf(element: PageElement): string[] {
  const referenced = referencedLabels(element);
  if (referenced.length) return referenced.map(textOf);
  const ariaLabel = normalizeSpace(element.attrs['aria-label'] ?? '');
  return ariaLabel ? [ariaLabel] : labelElements(element).map(textOf);
}

/** What is drawn inside the element: its shadow tree if it has one, and for a slot whatever is assigned to it. */
export function renderedContent(element: PageElement): Content[] {
  if (element.tag !== 'slot' || !element.scope?.shadow) return element.shadow ?? element.content;
  const name = element.attrs.name ?? '';
  const assigned = element.scope.content.filter(
    (part) => (typeof part === 'string' ? '' : (part.attrs.slot ?? '')) === name,
  );
  return assigned.length ? assigned : element.content;
}

function isLabelable(element: PageElement): boolean {
  return LABELABLE.test(element.tag) && element.attrs.type !== 'hidden';
}

function referencedLabels(element: PageElement): PageElement[] {
  return element.attrs['aria-labelledby']?.split(/\s+/).flatMap((id) => byId(element, id) ?? []) ?? [];
}

function alternativeText(element: PageElement, walk: Walk): string {
  if (walk.visited.has(element) || (!walk.includeHidden && isHiddenFromAria(element))) return '';
  const through = (others: PageElement[], isReferenced: boolean): string =>
    others
      .map((other) => alternativeText(other, { ...walk, isReferenced, includeHidden: isHiddenFromAria(other) }))
      .join(' ');

  const referenced = walk.isReferenced ? '' : through(referencedLabels(element), true);
  if (referenced.trim()) return referenced;
  walk.visited.add(element);

  const { tag, attrs } = element;
  const isEmbedded = element !== walk.root;
  if (isEmbedded && tag === 'select')
    return descendants(element)
      .filter((o) => hasFlag(o, 'checked'))
      .map(textOf)
      .join(' ');
  if (isEmbedded && roleOf(element) === 'textbox') return '';
  if (attrs['aria-label']?.trim()) return attrs['aria-label'];

  if (tag === 'input' && /^(button|submit|reset)$/.test(attrs.type ?? ''))
    return attrs.value || DEFAULT_BUTTON_NAMES[attrs.type ?? ''] || attrs.title || '';
  const labels = walk.isReferenced ? [] : labelElements(element);
  if (labels.length) return through(labels, false);
  if (tag === 'img' || tag === 'area' || attrs.type === 'image') return attrs.alt || attrs.title || '';
  if (tag === 'input' || tag === 'textarea' || tag === 'select')
    return attrs.title || attrs.placeholder || DEFAULT_BUTTON_NAMES[attrs.type ?? ''] || '';
  const caption = element.children.find((child) => child.tag === CAPTION_TAGS[tag]);
  if (caption) return textOf(caption);

  const content =
    isEmbedded || walk.isReferenced || NAMED_BY_CONTENT.test(roleOf(element)) ? contentText(element, walk) : '';
  return (isEmbedded ? content : content.trim()) || attrs.title || '';
}

function contentText(element: PageElement, walk: Walk): string {
  const { before = '', after = '' } = element.page.snapshot.nodes[element.node] as ElementNode;
  const parts = renderedContent(element).map((part) => {
    if (typeof part === 'string') return part;
    const text = alternativeText(part, walk);
    return hasFlag(part, 'inline') && part.tag !== 'br' ? text : ` ${text} `;
  });
  return before + parts.join('') + after;
}
