import { memo, roomForFacts } from '../cache';
import { DOCUMENT_TAG, Flag, type ElementNode, type Snapshot } from './snapshot';

/** A snapshot, linked up for walking. */
export interface Page {
  snapshot: Snapshot;
  /** In document order, documents included. */
  elements: PageElement[];
  byNode: Map<number, PageElement>;
  document: PageElement;
}

export interface PageElement {
  page: Page;
  /** The element's index in the snapshot's nodes: its name outside this package. */
  node: number;
  /** Its index in `page.elements`, and that of its last descendant. */
  order: number;
  end: number;
  tag: string;
  attrs: Record<string, string>;
  classes: string[];
  flags: number;
  box: ElementNode['box'];
  /** The parent element or shadow host. A document has none. */
  parent: PageElement | undefined;
  /** Light children, then those of the shadow root. */
  children: PageElement[];
  /** The same with the text between them, each tree apart. */
  content: Content[];
  shadow: Content[] | undefined;
  /** The document or shadow host within which its id is unique. */
  scope: PageElement | undefined;
  document: PageElement | undefined;
  /** From an iframe to its document, and back. */
  frame: PageElement | undefined;
  owner: PageElement | undefined;
  /** Where `memo` keeps what has been worked out about it. */
  facts: unknown[];
}

export type Content = PageElement | string;

const NO_ATTRIBUTES: Record<string, string> = Object.freeze({});

export const readPage = memo((snapshot: Snapshot): Page => {
  const page = { snapshot, elements: [], byNode: new Map() } as unknown as Page;
  snapshot.nodes.forEach((node, index) => {
    const above = page.byNode.get(node.parent);
    const inShadow = ((node.flags ?? 0) & Flag.shadow) !== 0;
    const siblings = above && (inShadow ? (above.shadow ??= []) : above.content);
    if ('text' in node) return void siblings?.push(node.text);

    const parent = node.tag === DOCUMENT_TAG ? undefined : above;
    const order = page.elements.length;
    const element: PageElement = {
      page,
      node: index,
      order,
      end: order,
      tag: node.tag,
      attrs: node.attrs ?? NO_ATTRIBUTES,
      classes: node.attrs?.class?.split(/\s+/).filter(Boolean) ?? [],
      flags: node.flags ?? 0,
      box: node.box,
      parent,
      children: [],
      content: [],
      shadow: undefined,
      scope: inShadow ? parent : (parent?.scope ?? parent),
      document: parent?.document ?? parent,
      frame: undefined,
      owner: undefined,
      facts: roomForFacts(),
    };
    page.elements.push(element);
    page.byNode.set(index, element);
    if (parent) {
      siblings?.push(element);
      parent.children.push(element);
    } else if (above) {
      above.frame = element;
      element.owner = above;
    }
  });
  for (const element of page.elements.toReversed())
    if (element.parent) element.parent.end = Math.max(element.parent.end, element.end);
  const [document] = page.elements;
  if (!document) throw new Error('A snapshot starts with its document.');
  page.document = document;
  return page;
});

export function elementsAt(page: Page, nodes: number[]): PageElement[] {
  return nodes.flatMap((node) => page.byNode.get(node) ?? []);
}

export function hasFlag(element: PageElement, flag: keyof typeof Flag): boolean {
  return (element.flags & Flag[flag]) !== 0;
}

/** True for the element itself too. Frames are not entered. */
export function contains(outer: PageElement, inner: PageElement): boolean {
  return outer.order <= inner.order && inner.order <= outer.end;
}

export function descendants(element: PageElement): PageElement[] {
  return element.page.elements.slice(element.order + 1, element.end + 1);
}

/** Nearest first, without the document. */
export function ancestors(element: PageElement): PageElement[] {
  const found: PageElement[] = [];
  for (let above = element.parent; above?.parent; above = above.parent) found.push(above);
  return found;
}

export function closest(element: PageElement, test: (element: PageElement) => boolean): PageElement | undefined {
  for (let at: PageElement | undefined = element; at?.parent; at = at.parent) if (test(at)) return at;
  return undefined;
}

const childrenByTree = memo((parent: PageElement) => {
  const light = parent.children.filter((child) => !hasFlag(child, 'shadow'));
  const shadow = parent.children.slice(light.length);
  return {
    light,
    shadow,
    places: new Map([light, shadow].flatMap((all) => all.map((child, i) => [child, i] as const))),
  };
});

/** The children of the same parent in the same tree, the element included. */
export function siblings(element: PageElement): PageElement[] {
  return element.parent ? childrenByTree(element.parent)[hasFlag(element, 'shadow') ? 'shadow' : 'light'] : [element];
}

export function siblingIndex(element: PageElement): number {
  return (element.parent && childrenByTree(element.parent).places.get(element)) ?? 0;
}

/** An address gives the element's place among its siblings at each level; `s` marks a shadow root's child. */
export function elementAtAddress(document: PageElement, address: string): PageElement | undefined {
  let at: PageElement | undefined = document;
  for (const part of address.split('/'))
    at = at && childrenByTree(at)[part.startsWith('s') ? 'shadow' : 'light'][Number(part.replace('s', ''))];
  return at;
}

const idIndex = memo((page: Page) => {
  const index = new Map<string, PageElement>();
  for (const element of page.elements.toReversed())
    if (element.attrs.id) index.set(`${element.scope?.order}#${element.attrs.id}`, element);
  return index;
});

/** The element that `id` means, seen from `from`. */
export function byId(from: PageElement, id: string): PageElement | undefined {
  return idIndex(from.page).get(`${from.scope?.order}#${id}`);
}

/** As Playwright means it: the element takes up space, and is not `visibility: hidden`. */
export const isVisible = memo((element: PageElement): boolean => {
  if (hasFlag(element, 'unrendered')) return false;
  if (hasFlag(element, 'contents'))
    return (
      element.children.some(isVisible) || element.content.some((part) => typeof part === 'string' && !!part.trim())
    );
  return !hasFlag(element, 'invisible') && !!element.box && element.box[2] > 0 && element.box[3] > 0;
});

export function normalizeSpace(text: string): string {
  if (!/[\u200b\u00ad]|[^\S ]|^ | $| {2}/.test(text)) return text;
  return text
    .replace(/[\u200b\u00ad]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

const rawText = memo((element: PageElement): string => {
  if (element.tag === 'input' && /^(submit|button|reset)$/.test(element.attrs.type ?? ''))
    return element.attrs.value ?? '';
  let text = '';
  for (const part of [...element.content, ...(element.shadow ?? [])])
    text += typeof part === 'string' ? part : rawText(part);
  return text;
});

/** All the text inside, as text locators and text assertions read it. */
export const textOf = memo((element: PageElement): string => normalizeSpace(rawText(element)));

/** The element's own text nodes. */
export function ownTexts(element: PageElement): string[] {
  if (element.tag === 'input') return textOf(element) ? [textOf(element)] : [];
  return element.content.flatMap((part) => (typeof part === 'string' && part.trim() ? normalizeSpace(part) : []));
}

export function areNested(a: PageElement, b: PageElement): boolean {
  return contains(a, b) || contains(b, a);
}
