// The ways to reach an element that has nothing of its own, from the elements next to it.
import { areAlike, isRow } from '../find/records';
import { kindOf } from '../fingerprint/kind';
import { marksInside } from '../fingerprint/surroundings';
import { isGeneratedClass } from '../fragility/generated';
import type { Link } from '../locator/link';
import { quoteForSelector } from '../locator/selector';
import {
  ancestors,
  closest,
  contains,
  descendants,
  ownTexts,
  siblingIndex,
  siblings,
  textOf,
  type PageElement,
} from '../snapshot/page';
import { isUsable, type Situation, type Span } from './span';

const BY_PARENT = 15;
const BY_HEADING = 45;
const BY_NEIGHBOUR = 55;
const BY_SEAT = 66;
const BY_PATH = 65;
const LONGEST_PATH = 3;

/** A wrapper that has nothing of its own, around something that has. */
export function byChild(element: PageElement, direct: (element: PageElement) => Span[], situation: Situation): Span[] {
  const [base] = direct(element).filter(
    ({ isCss, links }) => isCss && links[0]?.method === 'locator' && links[0].arg === element.tag,
  );
  if (!base || element.end - element.order > 12) return [];
  const byMarkup = descendants(element).flatMap((inner) =>
    direct(inner)
      .filter((span) => span.isCss && (span.readsText ? /".*\p{L}{2}/u.test(span.selector ?? '') : isNamed(span)))
      .slice(0, 2)
      .map(({ selector, cost, readsText }) => ({
        ...cssSpan(`${base.selector}:has(${selector})`, cost + 22),
        readsText,
      })),
  );
  // A filter reads better than `:has(:text-is())`, which stays for a text that is part of another's.
  const [mark, more] = marksInside(element);
  const byExactText = byMarkup.find(({ readsText }) => readsText);
  if (!mark || more || !byExactText || !isUsable(mark.text, situation)) return byMarkup;
  const links: Link[] = [...base.links, { method: 'filter', options: { hasText: mark.text } }];
  const selector = `${base.selector}:has-text(${quoteForSelector(mark.text)})`;
  return [{ ...byExactText, links, selector, cost: byExactText.cost - 2 }, ...byMarkup];
}

/** A card or a sheet that has nothing of its own, by its heading. */
export function byHeading(element: PageElement, situation: Situation): Span[] {
  const isHeading = ({ tag }: PageElement): boolean => /^(h\d|legend)$/.test(tag);
  const [first] = element.children;
  const heading = element.children.find(isHeading) ?? first?.children.find(isHeading);
  const text = heading && textOf(heading);
  if (!heading || !text || !isUsable(text, situation) || !/^[a-z][\w-]*$/.test(element.tag)) return [];
  const path = heading.parent === element ? '' : `${first?.tag} > `;
  const selector = `${element.tag}:has(> ${path}${heading.tag}:has-text(${quoteForSelector(text)}))`;
  return [{ ...cssSpan(selector, BY_HEADING + (path ? 4 : 0)), readsText: true }];
}

/** An element that has nothing of its own, told from a newcomer by the newcomer's class. */
export function byExclusion(element: PageElement, own: Span[], { intruders: [intruder] }: Situation): Span[] {
  const sides = intruder ? [intruder, ...ancestors(intruder).filter((above) => !contains(above, element))] : [];
  const exclusions = sides.flatMap((side) =>
    side.classes
      .filter((name) => /^[A-Za-z][\w-]*$/.test(name) && !isGeneratedClass(name) && !element.classes.includes(name))
      .map((name) => `:not(.${name}${side === intruder ? '' : ' *'})`),
  );
  return plainestCss(own).flatMap((base) =>
    exclusions.slice(0, 3).map((exclusion) => cssSpan(`${base.selector}${exclusion}`, base.cost + 15)),
  );
}

/** A value that has nothing of its own, right after its caption. */
export function bySibling(element: PageElement, own: Span[], situation: Situation): Span[] {
  const caption = siblings(element)[siblingIndex(element) - 1];
  const text = caption && textOf(caption);
  if (!caption || !text || !isUsable(text, situation) || marksInside(caption).length > 1) return [];
  const kept = situation.texts.find((value) => value && text.includes(value));
  if (!kept && isData(caption)) return [];
  const anchor =
    ownTexts(caption).includes(text) && (!kept || kept === text)
      ? `:text-is(${quoteForSelector(text)})`
      : `${caption.tag}:has-text(${quoteForSelector(kept ?? text)})`;
  return own
    .filter(({ isCss, readsText, links }) => isCss && !readsText && links[0]?.arg === element.tag)
    .map(({ selector }) => cssSpan(`${anchor} + ${selector}`, kept ? 36 : 44));
}

/** The text of one record, such as a sender's name, and no caption: the other records do not say it. */
function isData(caption: PageElement): boolean {
  const record = closest(caption, isRow);
  if (!record || /^(dt|th|label)$/.test(caption.tag) || textOf(caption).endsWith(':')) return false;
  return !siblings(record).some((other) => areAlike(record, other) && textOf(other).includes(textOf(caption)));
}

/** An element with the same class as others further down. */
export function byParent(element: PageElement, direct: (element: PageElement) => Span[]): Span[] {
  const plain = (one: PageElement | undefined): Span[] => plainestCss(one?.parent ? direct(one) : []);
  return plain(element.parent).flatMap((outer) =>
    plain(element).map((inner) =>
      cssSpan(`${outer.selector} > ${inner.selector}`, outer.cost + inner.cost + BY_PARENT),
    ),
  );
}

/** A bare element, right after one that has a name. */
export function byNeighbour(element: PageElement, direct: (element: PageElement) => Span[]): Span[] {
  const neighbour = siblings(element)[siblingIndex(element) - 1];
  const named = neighbour && /^[a-z][\w-]*$/.test(element.tag) ? plainestCss(direct(neighbour)).filter(isNamed) : [];
  return named.map(({ selector, cost }) => cssSpan(`${selector} + ${element.tag}`, cost + BY_NEIGHBOUR));
}

/** The last resort: a bare part of an item or of something that has a name, by its place there. Never an item itself. */
export function bySeat(element: PageElement, direct: (element: PageElement) => Span[]): Span[] {
  const { parent, tag } = element;
  const place = siblingIndex(element);
  const end = place === 0 ? 'first-child' : place === siblings(element).length - 1 ? 'last-child' : undefined;
  const isItem =
    isRow(element) || kindOf(element) === 'action' || siblings(element).some((other) => areAlike(element, other));
  const isInItem = !!closest(element, isRow);
  if (isItem || !(end ?? isInItem) || !parent?.parent || !/^[a-z][\w-]*$/.test(tag)) return [];
  return plainestCss(direct(parent))
    .filter((span) => isNamed(span) || isInItem)
    .map(({ selector, cost }) => cssSpan(`${selector} > ${tag}:${end ?? `nth-child(${place + 1})`}`, cost + BY_SEAT));
}

function isNamed({ selector = '' }: Span): boolean {
  return /[.#[]|^\w+-/.test(selector.replace(/\[type=.*?\]/, ''));
}

function cssSpan(selector: string, cost: number): Span {
  return { links: [{ method: 'locator', arg: selector }], selector, isCss: true, cost };
}

/** For a locator that went by position already: the way down from the nearest ancestor that has a class or an id. */
export function byPath(element: PageElement, direct: (element: PageElement) => Span[]): Span[] {
  let path = '';
  for (const at of [element, ...ancestors(element)].slice(0, LONGEST_PATH)) {
    const isOnly = siblings(at).every((other) => other === at || other.tag !== at.tag);
    path = ` > ${at.tag}${isOnly ? '' : `:nth-child(${siblingIndex(at) + 1})`}${path}`;
    const starts = plainestCss(at.parent?.parent ? direct(at.parent) : []).filter(
      ({ selector }) => selector !== at.parent?.tag,
    );
    if (starts.length) return starts.map(({ selector = '', cost }) => cssSpan(selector + path, cost + BY_PATH));
  }
  return [];
}

/** The two cheapest selectors that say nothing of the element's text, for joining to another. */
function plainestCss(spans: Span[]): Span[] {
  return spans.filter(({ isCss, readsText }) => isCss && !readsText).slice(0, 2);
}
