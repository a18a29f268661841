// Step 1: the run to work from, and the baselines that its failures lack.
import { fileKey, type UnrunTest } from '@pw-heal/reporter/store/run';
import type { Context } from '../context';
import { startState, type State } from '../state';
import { loadLastRun } from './last-run';
import { recordMissingBaselines } from './missing-baselines';
import { keepShare } from './shard';

export async function load(context: Context): Promise<State> {
  const { project, options, notify, leavesFailures } = context;
  const lastRun = await loadLastRun(project, options, notify, leavesFailures);
  if (options.shard) keepShare(lastRun, options.shard);
  const { records, selected, outdated } = lastRun;
  const unrun = leavesFailures ? new Map<string, UnrunTest>() : lastRun.unrun;
  // No test is reached while a set-up project that it needs is red, whichever tests the user named.
  const needed = new Set([...unrun.values()].flatMap(({ needs }) => needs));
  for (const [key, { test, outcome }] of records)
    if (outcome === 'failed' && needed.has(test.project)) selected.add(key);
  return startState({
    records,
    selected,
    outdated,
    unrun,
    brokenBefore: await recordMissingBaselines(context, lastRun),
    awaited: new Set(unrun.keys()),
    original: new Map([...records].filter(([key]) => !unrun.has(key))),
    serialFiles: new Set(
      [...records].flatMap(([key, { isSerial, test }]) => (isSerial && selected.has(key) ? fileKey(test) : [])),
    ),
  });
}
