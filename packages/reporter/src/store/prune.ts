import fs from 'node:fs';
import path from 'node:path';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { TestIdentity } from '../capture/capture';
import { baselineKey, pruneBaselines } from './baselines';
import { IMAGE_FOLDER, removeUnreferenced } from './pages';
import { fileKey, readTestRecord, recordedTestKeys, removeTestRecord, testKey, type Run } from './run';

/** Removes what belongs to deleted tests, to locators that are no longer used, and to earlier failures. */
export function pruneStore(root: string, run: Run, isWholeSuite: boolean): void {
  const records = recordedTestKeys(root).flatMap((key) => {
    const record = readTestRecord(root, key, () => {});
    return record ? [[key, record] as const] : [];
  });
  // Another config, or a project that the environment switches off, has tests that this run knows nothing of.
  const filesRun = new Set(records.filter(([key]) => key in run.outcomes).map(([, { test }]) => fileKey(test)));
  const exists = (test: TestIdentity): boolean => {
    if (testKey(test) in run.outcomes) return true;
    const file = path.resolve(root, test.file);
    if (!fs.existsSync(file)) return false;
    return !isWholeSuite || !filesRun.has(fileKey(test)) || /\.only\b/.test(fs.readFileSync(file, 'utf8'));
  };
  const usedBaselines = new Set<string>();
  const referenced = new Set<string | undefined>();
  const finished = new Set<string>();
  const filesCutShort = new Set<string>();

  for (const [key, record] of records) {
    if (!exists(record.test)) {
      removeTestRecord(root, key);
      continue;
    }
    if (record.outcome === 'passed' && run.outcomes[key] !== 'skipped') finished.add(key);
    else filesCutShort.add(record.test.file);
    for (const { locator } of record.uses) usedBaselines.add(baselineKey(record.test.project, printLocator(locator)));
    if (!(key in run.outcomes)) continue;
    for (const { page, screenshot } of record.failures) referenced.add(page).add(screenshot?.image);
    for (const { look } of record.drift) referenced.add(look.page);
  }
  removeUnreferenced(root, 'run/pages', referenced);
  removeUnreferenced(root, IMAGE_FOLDER, referenced);

  // A failing test may be a renamed one, or share a page object with the test that recorded its later locators.
  if (Object.values(run.outcomes).includes('failed') || run.errors.length) return;
  pruneBaselines(
    root,
    usedBaselines,
    (test) => !finished.has(testKey(test)) && (exists(test) || filesCutShort.has(test.file)),
  );
}
