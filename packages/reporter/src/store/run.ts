// The last run, and the latest record of every test, whichever run it was in: a repair has to suit those tests too.
import type { Capture, Look, TestIdentity } from '../capture/capture';
import { readState, sha256, writeState, type Notify } from './files';
import { isHash, listFolder, removeStateFile } from './pages';

const RUN_FILE = 'run/last-run.json';
const TESTS = 'run/tests';

export type TestOutcome = 'passed' | 'failed' | 'flaky' | 'skipped';

/** A locator that still matches, but not the element of its baseline. */
export interface Drift {
  look: Look;
  reason: string;
}

export interface TestRecord extends Omit<Capture, 'looks'> {
  test: TestIdentity;
  line: number;
  /** It needs the tests before it in its file. */
  isSerial: boolean;
  outcome: TestOutcome;
  drift: Drift[];
  /** For a failing test: the steps that it took when it last passed, and the hashes of their files. */
  lastPass?: Pick<Capture, 'uses' | 'sources'>;
}

export interface Run {
  startedAt: string;
  /** Errors outside any test: a file that does not load, a web server that does not start. */
  errors: string[];
  /** By test key. */
  outcomes: Record<string, TestOutcome>;
  /** Files that pw-heal itself has changed since, whose tests it may simply run again. */
  ownEdits: string[];
  /** How many tests never started, behind a failed set-up project or the limit on failures. */
  unstarted?: number;
}

export type RunEvent =
  | { kind: 'begin'; total: number }
  | { kind: 'test'; record: TestRecord }
  | { kind: 'error'; message: string }
  | { kind: 'warning'; message: string }
  | { kind: 'end' };

export function testKey({ project, file, titles }: TestIdentity): string {
  return sha256(JSON.stringify([project, file, titles])).slice(0, 32);
}

/** The same for the tests of one file in one project. */
export function fileKey({ project, file }: TestIdentity): string {
  return JSON.stringify([project, file]);
}

export function readRun(root: string, notify: Notify): Run | undefined {
  return readState(root, RUN_FILE, isRun, notify);
}

export function writeRun(root: string, run: Run): void {
  writeState(root, RUN_FILE, run);
}

/** Notes that pw-heal is changing these files, so that the next `heal` runs their tests again instead of stopping. */
export function noteOwnEdits(root: string, files: string[]): void {
  const run = readRun(root, () => {});
  if (run) writeRun(root, { ...run, ownEdits: [...new Set([...run.ownEdits, ...files])] });
}

export function recordedTestKeys(root: string): string[] {
  return listFolder(root, TESTS)
    .map((name) => name.replace(/\.json\.gz$/, ''))
    .filter(isHash);
}

export function readTestRecord(root: string, key: string, notify: Notify): TestRecord | undefined {
  return isHash(key) ? readState(root, `${TESTS}/${key}.json.gz`, isTestRecord, notify) : undefined;
}

/** A failure inherits what is known of the test's last pass. */
export function writeTestRecord(root: string, record: TestRecord): void {
  const key = testKey(record.test);
  const earlier = record.outcome === 'failed' ? readTestRecord(root, key, () => {}) : undefined;
  const lastPass = earlier?.outcome === 'passed' ? { uses: earlier.uses, sources: earlier.sources } : earlier?.lastPass;
  writeState(root, `${TESTS}/${key}.json.gz`, { ...record, ...(lastPass && { lastPass }) });
}

export function removeTestRecord(root: string, key: string): void {
  removeStateFile(root, `${TESTS}/${key}.json.gz`);
}

function isRun(data: unknown): data is Run {
  const { errors, outcomes, ownEdits } = data as Partial<Run>;
  return Array.isArray(errors) && Array.isArray(ownEdits) && typeof outcomes === 'object' && outcomes !== null;
}

function isTestRecord(data: unknown): data is TestRecord {
  const { test, uses, failures, drift, sources } = data as Partial<TestRecord>;
  return [test?.titles, uses, failures, drift].every(Array.isArray) && typeof sources === 'object';
}
