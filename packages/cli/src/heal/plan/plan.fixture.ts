import type { Case } from '@pw-heal/strategies/case';
import { decide } from '@pw-heal/strategies/diagnose/decide';
import type { Site } from '@pw-heal/strategies/locator/link';
import type { Source } from '../../source/types';
import type { Context } from '../context';
import { locate } from '../diagnose/diagnose';
import { storeCandidate } from '../diagnose/stored';
import { openPages } from '../pages';
import { move, startState, type Move, type State } from '../state';
import { plan } from './plan';

/** Plans for one test with each case. A case whose locator matches is a use that works. */
export function planFor(source: Source, cases: (Case & { stack: Site[] })[]): { context: Context; state: State } {
  const pages = openPages('/nowhere', () => {});
  const context = { source, pages, renames: new Map() } as unknown as Context;
  const moves = cases.map((one, i): Move => {
    const { snapshot, baseline, stack, locator, call, ...rest } = one;
    pages.adopt(`new ${i}`, snapshot);
    if (baseline) pages.adopt(`old ${i}`, baseline.snapshot);
    const problem = {
      ...rest,
      locator,
      call,
      page: `new ${i}`,
      baseline: baseline && { ...baseline, page: `old ${i}` },
    };
    const test = { project: '', file: 'a.spec.ts', titles: [`test ${i}`] };
    const located = locate(context, test, { locator, stack, call, route: '/', occurrence: 0 }, problem);
    if (one.matched.length) return [located.key, { kind: 'works', facts: located }];
    const decision = decide(one);
    const best = decision.kind === 'repair' ? storeCandidate(decision.best) : undefined;
    const candidates = decision.candidates.map(storeCandidate);
    const verdict = { diagnosis: decision.diagnosis, best, reasons: [], candidates, hasBaseline: !!baseline };
    const target = best && best.confidence >= 0.8 ? best : undefined;
    return [located.key, { kind: 'diagnosed', facts: { ...located, verdict }, target }];
  });
  return { context, state: plan(context, move(startState(), moves)) };
}
