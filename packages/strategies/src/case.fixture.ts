// Builds cases from HTML, for tests.
import type { Call } from './call';
import type { Case, Sighting } from './case';
import type { Locator } from './locator/link';
import { parseLocator } from './locator/parse';
import { resolveLocator } from './locator/resolve';
import { snapshotFromHtml } from './snapshot/html';
import { readPage, type PageElement } from './snapshot/page';
import type { Snapshot } from './snapshot/snapshot';

export const THRESHOLD = 0.8;

export const CLICK: Call = { action: 'click', strict: true };
export const FILL: Call = { action: 'fill', strict: true };
export const CHECK: Call = { action: 'check', strict: true };
export const VISIBLE: Call = { action: 'expect', check: 'to.be.visible', strict: true };

export function hasText(value: string): Call {
  return { ...VISIBLE, check: 'to.have.text', expectedText: [{ value, mode: 'equals', ignoreCase: false }] };
}

export const ENABLED: Call = { ...VISIBLE, check: 'to.be.enabled' };

export function containsText(value: string): Call {
  return { ...hasText(value), expectedText: [{ value, mode: 'contains', ignoreCase: false }] };
}

export function hasCount(expectedCount: number): Call {
  return { action: 'expect', check: 'to.have.count', strict: false, expectedCount };
}

export interface Story extends Partial<Omit<Case, 'locator' | 'working'>> {
  /** The baseline's page. */
  before?: string;
  /** A `data-answer` attribute marks the right elements. The strategies never see it. */
  after: string;
  /** Without the leading `page.`. */
  locator: string;
  working?: string[];
  urls?: [before: string, after: string];
}

/** Puts a story's fragments under a heading and a line of text. */
export function onPage({ before, after, ...rest }: Story): Story {
  const page = (body: string): string => `<main><h1>Stock</h1><p>Everything on the shelves today.</p>${body}</main>`;
  return { ...rest, before: before && page(before), after: page(after) };
}

export function caseOf({ before, after, locator: code, working, urls, ...rest }: Story): {
  problem: Case;
  answer: PageElement[];
} {
  const locator = chain(code);
  const see = (snapshot: Snapshot): Sighting => ({
    snapshot,
    matched: resolveLocator(locator, readPage(snapshot).document, rest.testIdAttribute).map(({ node }) => node),
  });
  const baseline = before === undefined ? undefined : see(readMarked(before, urls?.[0]).snapshot);
  if (baseline?.matched.length === 0) throw new Error(`${code} matches nothing in the baseline.`);
  const { snapshot, answer } = readMarked(after, urls?.[1]);
  return {
    problem: { locator, call: CLICK, ...see(snapshot), baseline, working: working?.map(chain), ...rest },
    answer,
  };
}

export function chain(code: string): Locator {
  return parseLocator(`page.${code}`);
}

export function readMarked(html: string, url?: string): { snapshot: Snapshot; answer: PageElement[] } {
  const snapshot = snapshotFromHtml(html, url);
  const marked = snapshot.nodes.map((node) => 'tag' in node && !!node.attrs && 'data-answer' in node.attrs);
  for (const node of snapshot.nodes) if ('tag' in node) delete node.attrs?.['data-answer'];
  return { snapshot, answer: readPage(snapshot).elements.filter(({ node }) => marked[node]) };
}

/** Elements link to their whole page, which makes a failed comparison unreadable. */
export function brief(elements: PageElement[]): string[] {
  return elements.map(({ tag, node }) => `${tag}@${node}`);
}
