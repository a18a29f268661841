// What a try has brought into view, and which element of one moment is which of the next.
import { memo, remember } from '../cache';
import { isControl } from '../fingerprint/kind';
import { nameOf } from '../snapshot/name';
import {
  closest,
  contains,
  descendants,
  hasFlag,
  isVisible,
  ownTexts,
  readPage,
  type Page,
  type PageElement,
} from '../snapshot/page';
import { isDisabled } from '../snapshot/role';
import { DOCUMENT_TAG, Flag, type Snapshot } from '../snapshot/snapshot';

/** Visible to a person. Playwright also calls a faded-out menu visible, and a drawer beside the window. */
export const isShown = memo((element: PageElement): boolean => {
  const [x = 0, , width = 1] = element.box ?? [];
  const [, , pageWidth = Infinity] = element.document?.children[0]?.box ?? [];
  const isPutAway = (at: PageElement): boolean =>
    (hasFlag(at, 'transparent') && at.tag !== 'input' && hasFlag(element, 'untouchable')) ||
    ('inert' in at.attrs && at.parent?.tag !== 'body');
  const isAside = x + width <= 0 || (x >= pageWidth && !closest(element, ({ tag }) => tag === 'table'));
  return isVisible(element) && !isAside && !closest(element, isPutAway);
});

/** It says something, or takes a click. The rest of a page is wrapping. */
export function isSubstance(element: PageElement): boolean {
  return element.tag !== 'option' && (isControl(element) || ownTexts(element).length > 0);
}

const pathOf = memo((element: PageElement): string =>
  element.parent ? `${pathOf(element.parent)}/${element.tag}` : '',
);

const byPath = memo((page: Page): Map<string, PageElement[]> => {
  const groups = new Map<string, PageElement[]>();
  for (const element of page.elements) remember(groups, pathOf(element), () => []).push(element);
  return groups;
});

function signatureOf(element: PageElement): string {
  const { attrs } = element;
  const names = [attrs.role, attrs.name, isControl(element) && nameOf(element), attrs.placeholder, attrs.title];
  return JSON.stringify([pathOf(element), ownTexts(element), names, isDisabled(element) || 'readonly' in attrs]);
}

/** The same element a moment later. */
export function twinOn(page: Page, element: PageElement): PageElement | undefined {
  const [before = [], after = []] = [element.page, page].map((one) => byPath(one).get(pathOf(element)));
  const tests: ((other: PageElement) => boolean)[] = [
    (other) => !!element.attrs.id && other.attrs.id === element.attrs.id,
    (other) => signatureOf(other) === signatureOf(element) && other.classes[0] === element.classes[0],
    (other) => other.classes[0] === element.classes[0],
    () => true,
  ];
  for (const test of tests) {
    const [old, now] = [before.filter(test), after.filter(test)];
    if (old.length && now.length >= old.length) return now[old.indexOf(element)];
  }
  return undefined;
}

/** What can be seen or used now and could not before. Of lookalikes, those nearest to the `opener` are the new ones. */
export function revealedBetween(before: Page, after: Page, opener?: PageElement): PageElement[] {
  const substanceOn = ({ elements }: Page): PageElement[] => elements.filter((one) => isSubstance(one) && isShown(one));
  const known = new Map<string, number>();
  for (const signature of substanceOn(before).map(signatureOf)) known.set(signature, (known.get(signature) ?? 0) + 1);
  const distance = ({ order }: PageElement): number => Math.abs(order - (opener?.order ?? 0));
  return substanceOn(after)
    .sort((a, b) => distance(b) - distance(a))
    .filter((element) => {
      const left = known.get(signatureOf(element)) ?? 0;
      known.set(signatureOf(element), left - 1);
      return left <= 0;
    })
    .sort((a, b) => a.order - b.order);
}

/** The outermost elements that show nothing but what was revealed. */
export function panelsOf(revealed: PageElement[]): PageElement[] {
  const isNew = new Set(revealed);
  const holdsOnlyNew = memo(
    (at: PageElement): boolean =>
      !/^(body|html)$/.test(at.tag) &&
      [at, ...descendants(at)].every((one) => isNew.has(one) || !isSubstance(one) || !isShown(one)),
  );
  const climb = (at: PageElement): PageElement => (at.parent && holdsOnlyNew(at.parent) ? climb(at.parent) : at);
  const tops = [...new Set(revealed.map(climb))];
  return tops.filter((top) => !tops.some((other) => other !== top && contains(other, top)));
}

export interface Graft {
  snapshot: Snapshot;
  /** From the live page's elements to the graft's, and back. */
  to: (element: PageElement) => PageElement | undefined;
  from: (element: PageElement) => PageElement | undefined;
}

/**
 * The page with the panels moved to just behind their opener. Libraries draw a row's menu at the end of the document,
 * where nothing says whose it is. Put back, it meets the matcher and its vetoes as any part of that row would.
 */
export function graft(page: Page, panels: PageElement[], opener: PageElement): Graft {
  const { nodes } = page.snapshot;
  const extentOf = ({ node }: PageElement): number[] => {
    const inside = new Set([node]);
    for (let next = nodes[node + 1]; next && inside.has(next.parent); next = nodes[node + inside.size]) {
      if ('tag' in next && next.tag === DOCUMENT_TAG) break;
      inside.add(node + inside.size);
    }
    return [...inside];
  };
  const host = closest(opener, (at) => at.scope === at.document) ?? opener;
  const moved = panels.filter(
    (panel) => panel.document === host.document && !contains(panel, host) && !contains(host, panel),
  );
  const taken = new Set(moved.flatMap(extentOf));
  const end = extentOf(host).at(-1);
  const sequence = nodes.flatMap((_, i) => (taken.has(i) ? [] : i === end ? [i, ...taken] : [i]));
  const places = new Map(sequence.map((old, i) => [old, i]));
  const snapshot = {
    ...page.snapshot,
    nodes: sequence.map((old) => {
      const [node, element] = [nodes[old] as Snapshot['nodes'][number], page.byNode.get(old)];
      const isMoved = !!element && moved.includes(element);
      // A modal menu hides the rest of the page from the accessibility tree for as long as it is open.
      const isVeiled = element?.attrs['aria-hidden'] && (element.parent?.tag === 'body' || contains(element, host));
      return {
        ...node,
        parent: places.get(isMoved ? (host.parent?.node ?? 0) : node.parent) ?? -1,
        ...(isMoved && { flags: (node.flags ?? 0) & ~Flag.shadow }),
        ...(isVeiled && { attrs: { ...element.attrs, 'aria-hidden': 'false' } }),
      };
    }),
  };
  return {
    snapshot,
    to: ({ node }) => readPage(snapshot).byNode.get(places.get(node) ?? -1),
    from: ({ node }) => page.byNode.get(sequence[node] ?? -1),
  };
}
