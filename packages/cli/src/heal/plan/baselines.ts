// With `--offline`, no rehearsal shows what a repair does to the working uses of its definition. Their baselines do.
import { locateBaseline } from '@pw-heal/reporter/store/baselines';
import type { Context } from '../context';
import { locate } from '../diagnose/diagnose';
import { useKey } from '../finding';
import { move, reachedUses, type Move, type State } from '../state';
import { nodesFound } from './fit';
import { plan } from './plan';

/** Plans again, so that every working use that a repair reaches keeps the elements of its baseline. */
export function planWithBaselines(context: Context, state: State): State {
  const moves = reachedUses(state).flatMap(({ record: { test, testIdAttribute }, use }): Move[] => {
    const key = useKey(test, use);
    const isWorking = use.passed && !state.findings.has(key);
    const baseline = isWorking && locateBaseline(context.project.root, test, use, context.notify);
    if (!baseline) return [];
    const problem = { locator: use.locator, call: use.call, ...baseline, testIdAttribute };
    // A locator that starts in a frame, or needs an engine of the suite's, cannot be read on a baseline.
    const isReadable = nodesFound(context, problem, use.locator)?.join() === baseline.matched.join();
    return isReadable ? [[key, { kind: 'works', facts: locate(context, test, use, problem) }]] : [];
  });
  // Another repair may reach other uses.
  return moves.length ? planWithBaselines(context, plan(context, move(state, moves))) : state;
}
