// The ways to reach an element that has nothing of its own, from the elements next to it.
import { marksInside } from '../fingerprint/surroundings';
import { isGeneratedClass } from '../fragility/generated';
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
import { css } from './descriptors';
import { isUsable, type Situation, type Span } from './span';

const BY_PARENT = 15;
const BY_HEADING = 45;
const BY_NEIGHBOUR = 55;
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
      .filter(({ isCss, readsText, selector = '' }) => isCss && (!readsText || /".*\p{L}{2}/u.test(selector)))
      .slice(0, 2)
      .map(({ selector, cost, readsText }) => {
        const { link } = css(`${base.selector}:has(${selector})`, 0);
        return { links: [link], selector: link.arg as string, isCss: true, readsText, cost: cost + 22 };
      }),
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
  const { link, selector } = css(`${element.tag}:has(> ${path}${heading.tag}:has-text(${quoteForSelector(text)}))`, 0);
  return [{ links: [link], selector, isCss: true, readsText: true, cost: BY_HEADING + (path ? 4 : 0) }];
}

/** An element that has nothing of its own, told from a newcomer by the newcomer's class. */
export function byExclusion(element: PageElement, own: Span[], { intruders: [intruder] }: Situation): Span[] {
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
export function bySibling(element: PageElement, own: Span[], situation: Situation): Span[] {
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
export function byParent(element: PageElement, direct: (element: PageElement) => Span[]): Span[] {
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
export function byNeighbour(element: PageElement, direct: (element: PageElement) => Span[]): Span[] {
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
export function byPath(element: PageElement, direct: (element: PageElement) => Span[]): Span[] {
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
