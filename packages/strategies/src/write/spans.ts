// The ways to get from some scope to an element: by describing it alone, or with the help of what is around it.
import { remember } from '../cache';
import { isRow } from '../find/records';
import { isControl, kindOf } from '../fingerprint/kind';
import { marksInside } from '../fingerprint/surroundings';
import { scoreFragility } from '../fragility/score';
import { quoteForSelector } from '../locator/selector';
import { nameOf } from '../snapshot/name';
import { ancestors, contains, siblingIndex, siblings, textOf, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { css, describeWays, type Descriptor, type Vocabulary } from './descriptors';
import { byChild, byExclusion, byNeighbour, byParent, byPath, bySeat, bySibling } from './relatives';
import { isAsserted, isUsable, type Situation, type Span } from './span';

const SCOPE_DEPTH = 12;
const WAYS_PER_SCOPE = 4;
const SCOPING = 6;
const FILTERING = 4;
/** A text that the old locator did not use may be data. */
const NEW_TEXT = 14;

export function spansFor(situation: Situation): {
  own: (element: PageElement) => Span[];
  scopes: (element: PageElement, within: PageElement[]) => Span[];
} {
  const direct = once((element) =>
    describeWays(element, situation)
      .map((way) => toSpan(way, situation))
      .sort((a, b) => a.cost - b.cost),
  );
  const filtered = once((element) => {
    const filters = filtersFor(element, situation);
    const bases = direct(element)
      .filter(({ readsText }) => !readsText)
      .slice(0, 2 * WAYS_PER_SCOPE);
    return filters.flatMap((filter) => bases.map((base) => narrow(base, filter)));
  });
  return {
    own: once((element) => [
      ...direct(element),
      ...filtered(element).map((span) => ({ ...span, readsText: true })),
      ...byChild(element, direct, situation),
      ...byExclusion(element, direct(element), situation),
      ...bySibling(element, direct(element), situation),
      ...byParent(element, direct),
      ...byNeighbour(element, direct),
      ...bySeat(element, direct),
      ...(situation.isPositional ? byPath(element, direct) : []),
    ]),
    scopes: (element, within) =>
      ancestors(element)
        .slice(0, SCOPE_DEPTH)
        .filter(
          (above) =>
            above.tag !== 'html' &&
            above.tag !== 'body' &&
            within.some((scope) => scope !== above && contains(scope, above)),
        )
        .flatMap((above, level) => {
          const isSafe = (span: Span): boolean => !span.readsText || !isAsserted(JSON.stringify(span.links), situation);
          // A tooltip or a cell is named by what it holds, and to name it too says the same thing twice.
          const isEcho =
            textOf(above) === textOf(element) &&
            !isControl(above) &&
            !/^(columnheader|heading|cell|gridcell)$/.test(roleOf(above));
          const named = direct(above).filter(
            (span) =>
              isSafe(span) &&
              !(span.links[0]?.method === 'getByText' && !isUsable(textOf(above), situation)) &&
              !(span.readsText && isEcho && nameOf(above) === textOf(element)) &&
              !(
                span.readsText &&
                isRow(above) &&
                !situation.texts.some((text) => JSON.stringify(span.links).includes(JSON.stringify(text)))
              ),
          );
          const best = [...named.slice(0, WAYS_PER_SCOPE), ...named.filter(({ isCss }) => isCss).slice(0, 2)];
          return [...new Set([...best, ...filtered(above), ...byPlace(above, situation)])].map((span) => ({
            ...span,
            readsText: false,
            cost: span.cost * 0.6 + SCOPING + level * 0.3,
          }));
        }),
  };
}

/** Not `memo`, whose facts would stay on the element after the situation has gone. */
function once(describe: (element: PageElement) => Span[]): (element: PageElement) => Span[] {
  const known = new Map<PageElement, Span[]>();
  return (element) => remember(known, element, () => describe(element));
}

function toSpan({ link, selector, isCss, readsText, rank }: Descriptor, { testIdAttribute }: Vocabulary): Span {
  return { links: [link], selector, isCss, readsText, cost: scoreFragility([link], testIdAttribute).score + rank };
}

function narrow(base: Span, filter: Span): Span {
  const selector = base.isCss && filter.selector ? `${base.selector}${filter.selector}` : undefined;
  return { links: [...base.links, ...filter.links], selector, isCss: !!selector, cost: base.cost + filter.cost };
}

/** Filters that keep this element: the old locator's own, its texts, or the element's title. */
function filtersFor(element: PageElement, situation: Situation): Span[] {
  const text = textOf(element)
    .replace(situation.assertedText ?? '', '')
    .toLowerCase();
  const hasText = (value: string, cost: number): Span => ({
    links: [{ method: 'filter', options: { hasText: value } }],
    selector: `:has-text(${quoteForSelector(value)})`,
    cost,
  });
  const kept = [...situation.texts, ...situation.values.filter((value) => /^\d{3,}$/.test(value))].filter(
    (value) => value && text.includes(value.toLowerCase()),
  );
  const marks =
    element.end - element.order < 400 ? marksInside(element).filter((mark) => isUsable(mark.text, situation)) : [];
  const title =
    marks.find((mark) =>
      ancestors(mark.element)
        .concat(mark.element)
        .some((at) => contains(element, at) && kindOf(at) === 'heading'),
    ) ?? marks[0];
  return [
    ...kept.map((value) => hasText(value, FILTERING)),
    ...situation.filters
      .filter(({ options }) => typeof options?.hasText !== 'string')
      .map((link) => ({ links: [link], cost: FILTERING })),
    // Only one of several alike is told apart by its text.
    ...(title &&
    !kept.length &&
    siblings(element)
      .concat(element.parent ? siblings(element.parent).flatMap(({ children }) => children) : [])
      .some((other) => other !== element && other.tag === element.tag)
      ? [hasText(title.text, FILTERING + NEW_TEXT)]
      : []),
  ];
}

/** A table's row by its place, for a locator that picked it so. */
function byPlace(element: PageElement, situation: Situation): Span[] {
  if (!situation.isPositional || element.tag !== 'tr' || element.parent?.tag !== 'tbody') return [];
  const place = siblingIndex(element) + 1;
  return [toSpan(css(`tbody tr:${place === 1 ? 'first-child' : `nth-child(${place})`}`, 0), situation)];
}
