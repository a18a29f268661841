// One turn of `watch`: run what the changes affect, and hand those tests to the pipeline.
import { setTimeout as sleep } from 'node:timers/promises';
import { KnownError } from '@pw-heal/reporter/error';
import type { Notify } from '@pw-heal/reporter/store/files';
import { readRun, readTestRecord, recordedTestKeys, writeRun, type TestRecord } from '@pw-heal/reporter/store/run';
import type { HealOptions, HealResult, ProgressEvent } from '../types';
import type { Door } from '../heal/context';
import { heal } from '../heal/heal';
import { summarise } from '../heal/result/report';
import { openProject, type Project } from '../project';
import { affectedSpecs } from '../run/affected';
import { runSpecs } from '../run/specs';
import { withLock } from '../edit/lock';
import type { Changes } from './changes';

const LOCK_RETRY_MS = 1000;

/** `changed` is undefined when every selected test is to run. */
export async function runCycle(
  options: HealOptions,
  door: Door,
  changed: string[] | undefined,
  changes: Changes,
): Promise<HealResult> {
  // Opened afresh, since the settings may be what changed.
  const project = openProject(options);
  const notices: string[] = [];
  const notify = (notice: string): void => void notices.push(notice);
  const ran =
    changed &&
    (await patiently(options, () => withLock(project.root, notify, () => refresh(project, options, changed, notify))));
  if (ran?.length === 0)
    return {
      version: 1,
      findings: [],
      summary: summarise([]),
      notices: [...notices, 'No selected test is affected.'],
    };

  // Failures elsewhere have been shown already, and rehearsing them again would slow every save.
  const scope = ran
    ? { filters: [...new Set(ran.map(({ test, line }) => `/${test.file.replace(/^(\.\.\/)+/, '')}:${line}`))] }
    : { rerun: true };
  const ownEdits = trackOwnEdits(project.root, changes);
  const onProgress = (event: ProgressEvent): void => {
    if (event.phase === 'edit') ownEdits.beforeWrite();
    options.onProgress?.(event);
  };
  let isTakenBack = true;
  try {
    const result = await patiently(options, () => heal({ ...options, ...scope, onProgress }, door));
    isTakenBack = result.findings.some(({ status }) => status === 'reverted');
    return { ...result, notices: [...new Set([...notices, ...result.notices])] };
  } finally {
    if (isTakenBack) ownEdits.afterRevert();
  }
}

/** Runs the affected specs into the stored run. Undefined when they cannot be told, and so everything has to run. */
async function refresh(
  project: Project,
  options: HealOptions,
  changed: string[],
  notify: Notify,
): Promise<TestRecord[] | undefined> {
  const { root } = project;
  const records = recordedTestKeys(root).flatMap((key) => readTestRecord(root, key, notify) ?? []);
  const run = readRun(root, notify);
  const specs = run && affectedSpecs(project, records, changed);
  if (!specs) return undefined;

  // A syntax error that has been put right must not be reported for ever.
  writeRun(root, { ...run, errors: [] });
  return runSpecs(project, options, specs, records, {
    notify,
    signal: options.signal,
    onProgress: (done, total) => options.onProgress?.({ phase: 'run', message: 'Running the tests', done, total }),
  });
}

/** Tells `changes` what the pipeline wrote, at the moment that it does, so that a later edit by the user still counts. */
function trackOwnEdits(root: string, changes: Changes): { beforeWrite: () => void; afterRevert: () => void } {
  const listed = (): string[] => readRun(root, () => {})?.ownEdits ?? [];
  let written: string[] = [];
  return {
    beforeWrite() {
      const before = new Map(listed().map((file) => [file, changes.contentOf(file)]));
      // The write follows its event with no wait between them.
      queueMicrotask(() => {
        written = listed().filter((file) => before.get(file) !== changes.contentOf(file));
        written.forEach(changes.accept);
      });
    },
    afterRevert: () => written.forEach(changes.accept),
  };
}

/** Waits for a `heal` in another terminal, instead of dropping the change. */
async function patiently<T>({ signal, onProgress }: HealOptions, work: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof KnownError) || error.code !== 'LOCKED') throw error;
      onProgress?.({ phase: 'run', message: `${error.message} Waiting for it.` });
      await sleep(LOCK_RETRY_MS, undefined, { signal });
    }
  }
}
