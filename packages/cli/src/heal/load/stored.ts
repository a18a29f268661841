// The stored run, read for the tests that the user asked for.
import fs from 'node:fs';
import path from 'node:path';
import { remember } from '@pw-heal/strategies/cache';
import { sha256, type Notify } from '@pw-heal/reporter/store/files';
import {
  readRun,
  readTestRecord,
  recordedTestKeys,
  testKey,
  type Run,
  type TestRecord,
  type UnrunTest,
} from '@pw-heal/reporter/store/run';
import type { HealOptions } from '../../types';
import { selectorFrom } from '../../run/selection';

export interface LastRun {
  /** The latest record of every test, by key, whichever run it was in. */
  records: Map<string, TestRecord>;
  /** The keys of the tests that ran in the last run and that the user asked for. */
  selected: Set<string>;
  /** The keys of the records whose source has changed since, so that their line numbers cannot be trusted. */
  outdated: Set<string>;
  /** By key, the tests that the user asked for and that have no result that holds. */
  unrun: Map<string, UnrunTest>;
}

export interface Stored extends LastRun {
  run: Run;
  /** The keys of all the tests that ran in the last run. */
  ran: Set<string>;
  /** It says all that is needed of every test of the run. */
  isWhole: boolean;
  /** Those of the record's files whose content is no longer what the test ran with. */
  changedFiles: (record: TestRecord) => string[];
}

export function readStored(root: string, options: HealOptions, notify: Notify): Stored | undefined {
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
  const hashes = new Map<string, string | undefined>();
  const hashOf = (file: string): string | undefined => remember(hashes, file, () => hashesOf(root, [file])[file]);
  const changedFiles = ({ sources }: Pick<TestRecord, 'sources'>): string[] =>
    Object.keys(sources).filter((file) => hashOf(file) !== sources[file]);
  for (const record of records.values())
    if (record.lastPass && changedFiles(record.lastPass).length) delete record.lastPass;

  const isChosen = selectorFrom(options, root);
  const unrun = new Map(run.unrun?.map((one) => [testKey(one.test), one]));
  const ran = new Set(Object.keys(run.outcomes).filter((key) => run.outcomes[key] !== 'skipped' && !unrun.has(key)));
  const keysWhere = (test: (record: TestRecord, key: string) => boolean): Set<string> =>
    new Set([...records].filter(([key, record]) => test(record, key)).map(([key]) => key));
  const lacksTags = !!options.grep && [...ran].some((key) => records.get(key)?.grepTitle === undefined);
  return {
    run,
    ran,
    records,
    changedFiles,
    isWhole: [...ran].every((key) => records.has(key)) && !run.unstarted && !lacksTags,
    selected: keysWhere((record, key) => ran.has(key) && isChosen(record)),
    outdated: keysWhere((record) => changedFiles(record).length > 0),
    unrun: new Map([...unrun].filter(([, one]) => isChosen(one))),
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
