// Writes locators for a chosen element: the old chain with as little as possible replaced, sturdiest first.
import { memo } from '../cache';
import type { Search } from '../find/search';
import { compileLocator } from '../locator/compile';
import type { Locator } from '../locator/link';
import { printLocator } from '../locator/print';
import { resolveSteps } from '../locator/resolve';
import type { PageElement } from '../snapshot/page';
import { draftAll, type Resolve } from './drafts';
import { pricing } from './price';
import { reviewing } from './review';

export interface Writing {
  locator: Locator;
  /** Fragility, plus what it gives up of the old locator. Lower is better. */
  cost: number;
}

const MOST_TRIED = 2500;

/** Each locator resolves, on the snapshot, to exactly the targets. */
export function* writeLocators(
  search: Search,
  targets: PageElement[],
  start: Locator = search.problem.locator,
): Generator<Writing> {
  const resolve = cachingResolver(search);
  const price = pricing(search, targets, resolve);
  const isSentBack = reviewing(search, targets);
  const drafts = draftAll(search, targets, withoutOrigins(start), resolve).sort((a, b) => a.cost - b.cost);
  const seen = new Set([printLocator(search.problem.locator)]);
  // A draft's cost only rises once it is priced, so whatever is cheaper than the next draft can go out.
  const ready: Writing[] = [];
  for (const draft of drafts.slice(0, MOST_TRIED)) {
    ready.sort((a, b) => a.cost - b.cost);
    while (ready[0] && ready[0].cost <= draft.cost) yield ready.shift() as Writing;
    const code = printLocator(draft.locator);
    if (seen.has(code) || !seen.add(code)) continue;
    const extra = price(draft, code);
    const found = extra === undefined ? [] : resolve(draft.locator);
    if (
      found.length === targets.length &&
      found.every((element, i) => element === targets[i]) &&
      !isSentBack(draft.locator)
    )
      ready.push({ locator: draft.locator, cost: draft.cost + (extra ?? 0) });
  }
  yield* ready.sort((a, b) => a.cost - b.cost);
}

/** A first step walks the whole page, and the repairs of one page try many of the same. */
const startsFrom = memo((_: PageElement) => new Map<string, PageElement[]>());

/** Resolves locators that share a start without walking the page again for it. */
function cachingResolver({ clues, problem }: Search): Resolve {
  const cache = new Map<string, PageElement[]>();
  const starts = startsFrom(clues.root);
  return (locator) => {
    const steps = compileLocator(locator, problem.testIdAttribute);
    if (locator.some(({ method }) => method === 'or' || method === 'within')) return resolveSteps(steps, [clues.root]);
    let found = [clues.root];
    let key = '';
    for (const step of steps) {
      const known = key ? cache : starts;
      key += JSON.stringify([step.axis, step.syntax, step.conditions]);
      found = known.get(key) ?? resolveSteps([step], found);
      known.set(key, found);
    }
    return found.filter((element) => element.parent);
  };
}

function withoutOrigins(locator: Locator): Locator {
  return JSON.parse(
    JSON.stringify(locator, (key, value: unknown) => (key === 'origin' ? undefined : value)),
  ) as Locator;
}
