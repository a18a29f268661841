// The ways to get from some scope to an element: by describing it alone, or with the help of what is around it.
import { remember } from '../cache';
import { isRow } from '../find/records';
import { kindOf } from '../fingerprint/kind';
import { marksInside } from '../fingerprint/surroundings';
import { isGeneratedClass } from '../fragility/generated';
import { scoreFragility } from '../fragility/score';
import type { Link } from '../locator/link';
import { quoteForSelector } from '../locator/selector';
import {
  ancestors,
  contains,
  descendants,
  ownTexts,
  siblingIndex,
  siblings,
  textOf,
  type PageElement,
} from '../snapshot/page';
import { TYPED_MARK } from '../snapshot/snapshot';
import { css, describeWays, type Descriptor, type Vocabulary } from './descriptors';

/** Links that can replace a stretch of the old chain. */
export interface Span {
  links: Link[];
  /** The same as one selector string. */
  selector?: string;
  isCss?: boolean;
  /** It spells out what the target itself says. */
  readsText?: boolean;
  /** On the fragility scale, with the descriptions' ranks added. */
  cost: number;
}

export interface Situation extends Vocabulary {
  /** The old locator's own filters, to be used again as they are. */
  filters: Link[];
  /** The text that the assertion checks, which must not help to find the element. */
  assertedText: string | undefined;
  /** What the old locator now matches besides its element. */
  intruders: PageElement[];
  /** The old locator used a position, so the new one may. */
  isPositional: boolean;
}

const SCOPE_DEPTH = 12;
const WAYS_PER_SCOPE = 4;
const SCOPING = 6;
const FILTERING = 4;
const BY_PARENT = 15;
const BY_NEIGHBOUR = 55;
const BY_PATH = 65;
const LONGEST_PATH = 3;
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
      ...byChild(element, direct),
      ...byExclusion(element, direct(element), situation),
      ...bySibling(element, direct(element), situation),
      ...byParent(element, direct),
      ...byNeighbour(element, direct),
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
          const named = direct(above).filter(
            (span) =>
              isSafe(span) &&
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

/** One after the other. Two plain CSS selectors read best as one. */
export function join(outer: Span, inner: Span): Span {
  const isCss = !!outer.isCss && !!inner.isCss;
  const selector = outer.selector && inner.selector && `${outer.selector}${isCss ? ' ' : ' >> '}${inner.selector}`;
  const isPlain = [outer, inner].every(({ links }) => links.length === 1 && links[0]?.method === 'locator');
  const links: Link[] = isCss && isPlain ? [{ method: 'locator', arg: selector }] : [...outer.links, ...inner.links];
  return { links, selector, isCss, readsText: inner.readsText, cost: outer.cost + inner.cost };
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

/** A wrapper that has nothing of its own, around something that has. */
function byChild(element: PageElement, direct: (element: PageElement) => Span[]): Span[] {
  const [base] = direct(element).filter(
    ({ isCss, links }) => isCss && links[0]?.method === 'locator' && links[0].arg === element.tag,
  );
  if (!base || element.end - element.order > 12) return [];
  return descendants(element).flatMap((inner) =>
    direct(inner)
      .filter(({ isCss, readsText, selector = '' }) => isCss && (!readsText || /".*\p{L}{2}/u.test(selector)))
      .slice(0, 2)
      .map(({ selector, cost, readsText }) => {
        const { link } = css(`${base.selector}:has(${selector})`, 0);
        return { links: [link], selector: link.arg as string, isCss: true, readsText, cost: cost + 22 };
      }),
  );
}

/** An element that has nothing of its own, told from a newcomer by the newcomer's class. */
function byExclusion(element: PageElement, own: Span[], { intruders: [intruder] }: Situation): Span[] {
  const sides = intruder ? [intruder, ...ancestors(intruder).filter((above) => !contains(above, element))] : [];
  const exclusions = sides.flatMap((side) =>
    side.classes
      .filter((name) => /^[A-Za-z][\w-]*$/.test(name) && !isGeneratedClass(name) && !element.classes.includes(name))
      .map((name) => `:not(.${name}${side === intruder ? '' : ' *'})`),
  );
  return plainestCss(own)
    .flatMap((base) =>
      exclusions.slice(0, 3).map((exclusion) => ({ ...css(`${base.selector}${exclusion}`, 0), cost: base.cost + 15 })),
    )
    .map(({ link, selector, cost }) => ({ links: [link], selector, isCss: true, cost }));
}

/** A value that has nothing of its own, right after its caption. */
function bySibling(element: PageElement, own: Span[], situation: Situation): Span[] {
  const caption = siblings(element)[siblingIndex(element) - 1];
  const text = caption && textOf(caption);
  if (!caption || !text || !isUsable(text, situation) || marksInside(caption).length > 1) return [];
  const kept = situation.texts.find((value) => value && text.includes(value));
  const anchor =
    ownTexts(caption).includes(text) && (!kept || kept === text)
      ? `:text-is(${quoteForSelector(text)})`
      : `${caption.tag}:has-text(${quoteForSelector(kept ?? text)})`;
  return own
    .filter(({ isCss, readsText, links }) => isCss && !readsText && links[0]?.arg === element.tag)
    .map(({ selector }) => `${anchor} + ${selector}`)
    .map((selector) => ({
      links: [{ method: 'locator', arg: selector }],
      selector,
      isCss: true,
      cost: kept ? 36 : 44,
    }));
}

/** An element with the same class as others further down. */
function byParent(element: PageElement, direct: (element: PageElement) => Span[]): Span[] {
  const plain = (one: PageElement | undefined): Span[] => plainestCss(one?.parent ? direct(one) : []);
  return plain(element.parent).flatMap((outer) =>
    plain(element).map((inner) => {
      const selector = `${outer.selector} > ${inner.selector}`;
      return {
        links: [{ method: 'locator', arg: selector }],
        selector,
        isCss: true,
        cost: outer.cost + inner.cost + BY_PARENT,
      };
    }),
  );
}

/** The last resort: a bare element, by the markup of the one before or after it. */
function byNeighbour(element: PageElement, direct: (element: PageElement) => Span[]): Span[] {
  const [before, after] = [-1, 1].map((side) => {
    const neighbour = siblings(element)[siblingIndex(element) + side];
    return plainestCss(neighbour ? direct(neighbour) : []);
  });
  const around = (spans: Span[] = [], write: (other: string) => string): Span[] =>
    spans.map(({ selector = '', cost }) => ({
      links: [{ method: 'locator', arg: write(selector) }],
      selector: write(selector),
      isCss: true,
      cost: cost + BY_NEIGHBOUR,
    }));
  return /^[a-z][\w-]*$/.test(element.tag)
    ? [
        ...around(before, (other) => `${other} + ${element.tag}`),
        ...around(after, (other) => `${element.tag}:has(+ ${other})`),
      ]
    : [];
}

/** For a locator that went by position already: the way down from the nearest ancestor that has a class or an id. */
function byPath(element: PageElement, direct: (element: PageElement) => Span[]): Span[] {
  let path = '';
  for (const at of [element, ...ancestors(element)].slice(0, LONGEST_PATH)) {
    const isOnly = siblings(at).every((other) => other === at || other.tag !== at.tag);
    path = ` > ${at.tag}${isOnly ? '' : `:nth-child(${siblingIndex(at) + 1})`}${path}`;
    const starts = plainestCss(at.parent?.parent ? direct(at.parent) : []).filter(
      ({ selector }) => selector !== at.parent?.tag,
    );
    if (starts.length)
      return starts.map(({ selector = '', cost }) => {
        const { link } = css(selector + path, 0);
        return { links: [link], selector: selector + path, isCss: true, cost: cost + BY_PATH };
      });
  }
  return [];
}

/** The two cheapest selectors that say nothing of the element's text, for joining to another. */
function plainestCss(spans: Span[]): Span[] {
  return spans.filter(({ isCss, readsText }) => isCss && !readsText).slice(0, 2);
}

/** Whether a text can serve to pick an element out: short, readable, and not the one under test. */
export function isUsable(text: string, situation: Situation): boolean {
  const isReadable = /\p{L}{2}|\d{3}/u.test(text) && !/\p{Co}/u.test(text) && !text.includes(TYPED_MARK);
  return text.length <= 40 && isReadable && !isAsserted(text, situation);
}

function isAsserted(text: string, { assertedText }: Situation): boolean {
  return !!assertedText && (text.includes(assertedText) || assertedText.includes(text));
}
