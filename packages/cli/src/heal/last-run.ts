// The run that `heal` works from: the stored one when it can be trusted, else a fresh one.
import fs from 'node:fs';
import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';
import { sha256, type Notify } from '@pw-heal/reporter/store/files';
import {
  readRun,
  readTestRecord,
  recordedTestKeys,
  writeRun,
  type Run,
  type TestRecord,
} from '@pw-heal/reporter/store/run';
import type { HealOptions } from '../api/types';
import type { Project } from '../project';
import { runPlaywright } from '../run/playwright';
import { argumentsFor, argumentsFrom, selectorFrom } from '../run/selection';
import { troubleWith } from '../run/trouble';

export interface LastRun {
  /** The latest record of every test, by key, whichever run it was in. */
  records: Map<string, TestRecord>;
  /** The keys of the tests that were in the last run and that the user asked for. */
  selected: Set<string>;
  /** The keys of the records whose source has changed since, so that their line numbers cannot be trusted. */
  outdated: Set<string>;
}

export async function loadLastRun(project: Project, options: HealOptions, notify: Notify): Promise<LastRun> {
  const { root } = project;
  const play = (purpose: 'suite' | 'refresh', args: string[], message: string): Promise<unknown> =>
    runPlaywright(project, {
      purpose,
      args,
      notify,
      signal: options.signal,
      onProgress: (done, total) => options.onProgress?.({ phase: 'run', message, done, total }),
    });

  let stored = options.rerun ? undefined : read(root, options, notify);
  // A run that could not reach the app says nothing about now.
  const trouble =
    stored &&
    troubleWith(
      stored.run.errors,
      [...stored.selected].flatMap((key) => stored?.records.get(key) ?? []),
    );
  if (!stored?.isWhole || trouble || !stored.selected.size) {
    if (options.offline && trouble) throw trouble;
    if (!options.offline || !stored?.selected.size) {
      await play('suite', argumentsFrom(options), 'Running the tests');
      stored = read(root, options, notify);
    }
  }
  if (!stored)
    throw new KnownError(
      'STORE_ERROR',
      'The run could not be stored in .pw-heal/.',
      'Check that the folder can be written, and that the disk is not full.',
    );

  const { run, records, selected, outdated, changedFiles } = stored;
  const behind = [...selected].filter((key) => outdated.has(key)).flatMap((key) => records.get(key) ?? []);
  const failing = behind.filter(({ outcome }) => outcome === 'failed');
  const foreign = failing.flatMap(changedFiles).find((file) => !run.ownEdits.includes(file));
  if (foreign ?? (options.offline && failing.length))
    throw new KnownError(
      'SOURCE_CHANGED',
      `${foreign ?? failing.flatMap(changedFiles)[0]} has changed since the tests last ran.`,
      'Run "npx playwright test" again, then heal.',
    );
  // After an apply or an undo, the lines in our own edits have moved, and a test that passed may now fail.
  const toRefresh = behind.filter((record) => changedFiles(record).every((file) => run.ownEdits.includes(file)));
  if (toRefresh.length && !options.offline) {
    await play('refresh', argumentsFor(toRefresh), 'Running the tests in files that pw-heal changed');
    stored = read(root, options, notify) ?? stored;
  }
  stored.run.errors.forEach((error) => notify(`Playwright reported: ${error}`));
  return stored;
}

interface Stored extends LastRun {
  run: Run;
  /** Every test of the run could be read. */
  isWhole: boolean;
  changedFiles: (record: TestRecord) => string[];
}

function read(root: string, options: HealOptions, notify: Notify): Stored | undefined {
  const run = readRun(root, notify);
  if (!run) return undefined;
  const records = new Map(
    recordedTestKeys(root)
      .flatMap((key) => {
        const record = readTestRecord(root, key, notify);
        return record ? [[key, record] as const] : [];
      })
      .sort(
        ([, a], [, b]) =>
          a.test.file.localeCompare(b.test.file, 'en') ||
          a.line - b.line ||
          a.test.project.localeCompare(b.test.project, 'en'),
      ),
  );
  const hashes = new Map<string, string>();
  const hashOf = (file: string): string => {
    const absolute = path.resolve(root, file);
    if (!hashes.has(file)) hashes.set(file, fs.existsSync(absolute) ? sha256(fs.readFileSync(absolute)) : '');
    return hashes.get(file) ?? '';
  };
  const changedFiles = ({ sources }: TestRecord): string[] =>
    Object.keys(sources).filter((file) => hashOf(file) !== sources[file]);
  const isChosen = selectorFrom(options, root);
  const ran = Object.keys(run.outcomes).filter((key) => run.outcomes[key] !== 'skipped');
  const keysWhere = (test: (record: TestRecord, key: string) => boolean): Set<string> =>
    new Set([...records].filter(([key, record]) => test(record, key)).map(([key]) => key));
  return {
    run,
    records,
    changedFiles,
    isWhole: ran.every((key) => records.has(key)),
    selected: keysWhere(
      ({ test, line }, key) => (run.outcomes[key] ?? 'skipped') !== 'skipped' && isChosen(test, line),
    ),
    outdated: keysWhere((record) => changedFiles(record).length > 0),
  };
}

/** Notes that pw-heal is changing these files, so that the next `heal` runs their tests again instead of stopping. */
export function noteOwnEdits(root: string, files: string[]): void {
  const run = readRun(root, () => {});
  if (run) writeRun(root, { ...run, ownEdits: [...new Set([...run.ownEdits, ...files])] });
}
