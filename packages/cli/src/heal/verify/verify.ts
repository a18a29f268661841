// Step 8: runs every test that the edits reach, and takes back those that do not hold.
import {
  readRun,
  readTestRecord,
  removeTestRecord,
  testKey,
  writeRun,
  writeTestRecord,
  type TestRecord,
} from '@pw-heal/reporter/store/run';
import { runPlaywright } from '../../run/playwright';
import { argumentsFor } from '../../run/selection';
import type { Context } from '../context';
import type { Edited } from '../edit';
import { hashesOf } from '../load/stored';
import { plan } from '../plan/plan';
import { weighEffects } from '../rehearse/effects';
import { reachedUses, type State } from '../state';
import { judgeDetours, reroutedTests } from './detours';
import { judgeRepairs } from './outcomes';
import { dueAgain, openVerifier, testsToRehearse } from './skipped';

/** The state has no `verification`, and nothing is left written, when a test that skipped the rehearsal needs one. */
export async function verify(context: Context, state: State, { repairs, files, apply }: Edited): Promise<State> {
  const { project, options, notify } = context;
  const { records, outdated } = state;
  try {
    const reaches = reachedUses(state).filter((reach) => reach.repairs.some((one) => repairs.includes(one)));
    // Where an old record's lines have moved, all that is known is which files the test goes through.
    const unsure = [...outdated]
      .flatMap((key) => records.get(key) ?? [])
      .filter(({ sources }) => files.some((file) => file in sources));
    // Only a rehearsal has seen these, and the stored run still lists them as unrun.
    const awaited = [...state.awaited].flatMap((key) => state.unrun.get(key) ?? records.get(key) ?? []);
    const restoreRun = saveRun(context, [...state.skipped.keys()]);
    const { healer, finish } = openVerifier(context, state);
    const results = await runPlaywright(project, {
      purpose: 'refresh',
      args: [
        '--repeat-each=1',
        ...argumentsFor(
          [...reaches.map(({ record }) => record), ...reroutedTests(state, repairs), ...unsure, ...awaited],
          project.settings,
        ),
      ],
      sources: hashesOf(project.root, files),
      healer,
      signal: options.signal,
      notify,
      onProgress: (done, total) =>
        options.onProgress?.({ phase: 'verify', message: 'Verifying the edits', done, total }),
    });

    const latest = new Map(results.map((record) => [testKey(record.test), record]));
    const { state: seen } = await weighEffects(context, finish(results, state.skipped.keys()));
    const surprising = testsToRehearse(context, state, seen, latest);
    if (surprising.length) {
      restoreRun();
      return plan(context, dueAgain(seen, surprising, latest));
    }

    const outcomes = new Map([
      ...judgeRepairs(context, seen, repairs, reaches, latest),
      ...judgeDetours(seen, repairs, latest),
    ]);
    const kept = repairs.filter((repair) => outcomes.get(repair)?.kind === 'kept');
    if (kept.length < repairs.length) apply.write(kept.flatMap(({ edits }) => edits));
    const unrun = new Map(state.unrun);
    for (const known of awaited) {
      const result = latest.get(testKey(known.test));
      if (result && !result.isCutOff) unrun.delete(testKey(known.test));
      else unrun.set(testKey(known.test), { needs: [], ...known });
    }
    const red = [...latest.values()].filter(({ outcome }) => outcome === 'failed');
    return { ...seen, unrun, verification: { outcomes, red, files: apply.commit() } };
  } finally {
    apply.rollback();
  }
}

/** Returns a function that makes the store say of these tests what it says now. */
function saveRun({ project: { root }, notify }: Context, keys: string[]): () => void {
  const saved = keys.flatMap((key): TestRecord | [] => readTestRecord(root, key, notify) ?? []);
  return () => {
    const run = readRun(root, notify);
    for (const record of saved) {
      removeTestRecord(root, testKey(record.test));
      writeTestRecord(root, record);
      if (run) run.outcomes[testKey(record.test)] = record.outcome;
    }
    if (run) writeRun(root, run);
  };
}
