// What the writer builds a locator from.
import type { Link } from '../locator/link';
import type { PageElement } from '../snapshot/page';
import { TYPED_MARK } from '../snapshot/snapshot';
import type { Vocabulary } from './descriptors';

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

/** One after the other. Two plain CSS selectors read best as one. */
export function join(outer: Span, inner: Span): Span {
  const isCss = !!outer.isCss && !!inner.isCss;
  const selector = outer.selector && inner.selector && `${outer.selector}${isCss ? ' ' : ' >> '}${inner.selector}`;
  const isPlain = [outer, inner].every(({ links }) => links.length === 1 && links[0]?.method === 'locator');
  const links: Link[] = isCss && isPlain ? [{ method: 'locator', arg: selector }] : [...outer.links, ...inner.links];
  return { links, selector, isCss, readsText: inner.readsText, cost: outer.cost + inner.cost };
}

/** Whether a text can serve to pick an element out: short, readable, and not the one under test. */
export function isUsable(text: string, situation: Situation): boolean {
  const isReadable = /\p{L}{2}|\d{3}/u.test(text) && !/\p{Co}/u.test(text) && !text.includes(TYPED_MARK);
  return text.length <= 45 && isReadable && !isAsserted(text, situation);
}

export function isAsserted(text: string, { assertedText }: Situation): boolean {
  return !!assertedText && (text.includes(assertedText) || assertedText.includes(text));
}
