// A search's way through the live page: where it is, and how much of its budget is left.
import { writesOf } from '../effect/compare';
import { beginSearch, type Search } from '../find/search';
import type { Locator } from '../locator/link';
import { resolveLocator } from '../locator/resolve';
import { readPage, type Page, type PageElement } from '../snapshot/page';
import type { Action, FlowCase, Move, Order, Sight, Steering } from './detour';
import { waysTo } from './ways';

/** The most controls that are tried for one step. */
export const MOST_TRIES = 12;
const MOST_WAYS = 4;

export interface Tour {
  flow: FlowCase;
  /** The search as the step met the page. */
  start: Search;
  page: Page;
  /** The last order's outcome, and the page on which it was carried out. */
  last?: Sight;
  before?: Page;
  tries: number;
  openers: Locator[];
}

export function beginTour(flow: FlowCase): Tour {
  const start = beginSearch(flow.problem);
  return { flow, start, page: start.clues.page, tries: 0, openers: [] };
}

export function* order(tour: Tour, given: Order): Steering<Sight['outcome']> {
  tour.before = tour.page;
  tour.last = yield given;
  tour.page = readPage(tour.last.snapshot);
  return tour.last.outcome;
}

/** Acts on an element of the current page, by the best locator that Playwright agrees with. Undefined if it fails. */
export function* act(
  tour: Tour,
  element: PageElement,
  how: { action: Action | 'own'; value?: string; isDecisive?: boolean },
  ways: Locator[] = waysTo(element, tour.start, tour.flow.parameters),
): Steering<Move | undefined> {
  for (const locator of ways.slice(0, MOST_WAYS)) {
    const move = { ...how, locator };
    const before = tour.page;
    const outcome = yield* order(tour, { move, node: element.node });
    if (outcome !== 'unconfirmed') return outcome === 'done' ? move : undefined;
    tour.page = before;
  }
  return undefined;
}

/** Whether the last order tried to change the app's data, in a way that the test never did. */
export function hasWritten({ last, flow: { effect } }: Tour): boolean {
  return writesOf(last?.requests ?? []).some((request) => !effect?.otherRequests.includes(request));
}

export function find({ start: { problem } }: Tour, locator: Locator, page: Page): PageElement[] {
  return resolveLocator(locator, rootOn(page, problem), problem.testIdAttribute);
}

/** A frame's document is known by its place among the page's documents, since its node moves. */
export function rootOn(page: Page, { snapshot, root = 0 }: Search['problem']): PageElement {
  const documents = ({ elements }: Page): PageElement[] => elements.filter(({ parent }) => !parent);
  const index = documents(readPage(snapshot)).findIndex(({ node }) => node === root);
  return documents(page)[index] ?? page.document;
}
