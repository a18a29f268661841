// Ways to locate chosen elements, and the edits that would put them into the source.
import { memo, remember } from '@pw-heal/strategies/cache';
import { beginSearch } from '@pw-heal/strategies/find/search';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { elementsAt } from '@pw-heal/strategies/snapshot/page';
import { writeLocators, type Writing } from '@pw-heal/strategies/write/write';
import type { Plan, Preference } from '../../source/types';
import type { Context } from '../context';
import { loadCase, type StoredCase } from '../diagnose/stored';
import type { UseFinding } from '../finding';
import type { Obstacle, Repair } from './repair';
import { sideEffectsFor } from './side-effects';

// Most repairs are among the first few ways to write them. The long list is for definitions with parameters.
const FIRST_FEW = 3;
const SHORT_LIST = 12;
export const LONG_LIST = 300;
const PREFERENCES: Preference[] = ['template', 'argument', 'inline'];

const writtenFor = memo((_: StoredCase) => new Map<string, Writing[]>());

/** Best first. `start` is the locator to keep as much of as possible, when that is not the case's own. */
export function locatorsFor(
  context: Context,
  problem: StoredCase,
  targets: number[],
  most: number = SHORT_LIST,
  start?: Locator,
): Writing[] {
  return remember(writtenFor(problem), JSON.stringify([targets, most, start && printLocator(start)]), () => {
    const loaded = loadCase(context, problem);
    const search = loaded && beginSearch({ ...loaded, diff: undefined });
    const writings: Writing[] = [];
    for (const writing of search ? writeLocators(search, elementsAt(search.clues.page, targets), start) : [])
      if (writings.push(writing) >= most) break;
    return writings;
  });
}

/** The repairs that would write one of the locators, by their cost and the awkwardness of their edits. */
export function* repairsWriting(
  context: Context,
  finding: UseFinding,
  { kind, targets, locators }: { kind: string; targets: number[]; locators: (most: number) => Writing[] },
): Generator<Repair | Obstacle> {
  const { source } = context;
  const { use, refused } = finding;
  const seen = new Set<string>();
  const sideEffectOf = sideEffectsFor(context, finding, targets);
  for (const most of [FIRST_FEW, SHORT_LIST, LONG_LIST]) {
    const writings = locators(most);
    const ready: { plan: Plan; cost: number }[] = [];
    // An awkward edit waits for the long list, which may hold a natural one.
    const limit = most === LONG_LIST ? Infinity : (writings.at(-1)?.cost ?? 0);
    for (const { locator, cost } of [...writings, { locator: undefined, cost: limit }]) {
      ready.sort((a, b) => a.cost - b.cost);
      while (ready[0] && ready[0].cost <= cost) {
        const { plan } = ready.shift() as (typeof ready)[number];
        if (seen.has(plan.key) || !seen.add(plan.key)) continue;
        const { edits, site, before, after, rewrite } = plan;
        const reason = sideEffectOf(plan);
        yield reason ? { reason } : { kind, edits, site, before, after, rewrite };
      }
      if (!locator || isRefused(printLocator(locator), refused)) continue;
      const first = source.plan(use.locator, locator);
      if (first.kind === 'refusal') yield { reason: first.reason, isIgnored: first.why === 'ignored' };
      else ready.push({ plan: first, cost: cost + first.awkwardness });
      for (const prefer of most === LONG_LIST ? PREFERENCES : []) {
        const other = source.plan(use.locator, locator, prefer);
        if (other.kind === 'plan') ready.push({ plan: other, cost: cost + other.awkwardness + 1 });
      }
    }
  }
}

/** Where Playwright's role engine has disagreed with ours, the same selector under another scope fares no better. */
function isRefused(code: string, refused: string[]): boolean {
  const roleOf = (printed: string): string | undefined => /role=\w+\[name=.*$/.exec(printed)?.[0];
  return refused.includes(code) || (!!roleOf(code) && refused.some((other) => roleOf(other) === roleOf(code)));
}
