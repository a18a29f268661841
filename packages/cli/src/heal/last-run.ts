// The run that `heal` works from: the stored one when it can be trusted, else a fresh one.
import fs from 'node:fs';
import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';
import { sha256, type Notify } from '@pw-heal/reporter/store/files';
import {
  readRun,
  readTestRecord,
  recordedTestKeys,
  removeTestRecord,
  testKey,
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

/** With `catchesUp`, a test whose source has changed is run again whoever changed it. */
export async function loadLastRun(
  project: Project,
  options: HealOptions,
  notify: Notify,
  catchesUp: boolean = false,
): Promise<LastRun> {
  const { root } = project;
  const play = (purpose: 'suite' | 'refresh', args: string[], message: string): Promise<TestRecord[]> =>
    runPlaywright(project, {
      purpose,
      args,
      sources: purpose === 'refresh' ? hashesOf(root, readRun(root, notify)?.ownEdits ?? []) : undefined,
      notify,
      signal: options.signal,
      onProgress: (done, total) => options.onProgress?.({ phase: 'run', message, done, total }),
    });

  let choice = options;
  let stored = options.rerun ? undefined : read(root, choice, notify);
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
      // Playwright has made the choice, and it knows more than a record does, such as a test's tags.
      choice = {};
      stored = read(root, choice, notify);
    }
  }
  if (!stored)
    throw new KnownError(
      'STORE_ERROR',
      'The run could not be stored in .pw-heal/.',
      'Check that the folder can be written, and that the disk is not full.',
    );

  const { run, records, selected, outdated, changedFiles } = stored;
  const isOwn = (file: string): boolean => catchesUp || run.ownEdits.includes(file);
  const behind = [...outdated].filter((key) => catchesUp || selected.has(key)).flatMap((key) => records.get(key) ?? []);
  const failing = behind.filter(({ outcome }) => outcome === 'failed');
  const foreign = failing.flatMap(changedFiles).find((file) => !isOwn(file));
  if (foreign ?? (options.offline && failing.length))
    throw new KnownError(
      'SOURCE_CHANGED',
      `${foreign ?? failing.flatMap(changedFiles)[0]} has changed since the tests last ran.`,
      'Run "npx playwright test" again, then heal.',
    );
  // After an apply or an undo, the lines in our own edits have moved, and a test that passed may now fail.
  const toRefresh = behind.filter((record) => changedFiles(record).every(isOwn));
  if (toRefresh.length && !options.offline) {
    const message = 'Running the tests whose files have changed';
    const results = await play('refresh', ['--pass-with-no-tests', ...argumentsFor(toRefresh)], message);
    const seen = new Set(results.map(({ test }) => testKey(test)));
    const gone = toRefresh.filter(({ test }) => !seen.has(testKey(test)));
    forget(root, gone);
    // A test that is gone may only have a new title.
    const wholeFiles = gone
      .filter(({ test }) => fs.existsSync(path.resolve(root, test.file)))
      .map(({ test }) => ({ test, isSerial: true }));
    if (wholeFiles.length) await play('refresh', ['--pass-with-no-tests', ...argumentsFor(wholeFiles)], message);
    stored = read(root, choice, notify) ?? stored;
  }
  const { unstarted } = stored.run;
  if (unstarted)
    notify(
      `${unstarted === 1 ? '1 test' : `${unstarted} tests`} never started in the last run, and may hold more breaks. Run the tests again after these repairs.`,
    );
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
    if (!hashes.has(file)) hashes.set(file, hashesOf(root, [file])[file] ?? '');
    return hashes.get(file) ?? '';
  };
  const changedFiles = ({ sources }: Pick<TestRecord, 'sources'>): string[] =>
    Object.keys(sources).filter((file) => hashOf(file) !== sources[file]);
  for (const record of records.values())
    if (record.lastPass && changedFiles(record.lastPass).length) delete record.lastPass;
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

export function hashesOf(root: string, files: string[]): Record<string, string> {
  return Object.fromEntries(
    files.flatMap((file) => {
      const absolute = path.resolve(root, file);
      return fs.existsSync(absolute) ? [[file, sha256(fs.readFileSync(absolute))]] : [];
    }),
  );
}

/** A deleted test would otherwise stay in the stored run for ever, as one whose source has changed. */
function forget(root: string, records: TestRecord[]): void {
  const keys = new Set(records.map(({ test }) => testKey(test)));
  const run = keys.size ? readRun(root, () => {}) : undefined;
  if (!run) return;
  writeRun(root, {
    ...run,
    outcomes: Object.fromEntries(Object.entries(run.outcomes).filter(([key]) => !keys.has(key))),
  });
  for (const key of keys) removeTestRecord(root, key);
}
