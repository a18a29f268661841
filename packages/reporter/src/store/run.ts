// The last run, and the latest record of every test, whichever run it was in: a repair has to suit those tests too.
import type { Site } from '@pw-heal/strategies/locator/link';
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

/** What it takes to select a test, and to run it. */
export interface KnownTest {
  test: TestIdentity;
  line: number;
  /** It needs the tests before it in its file. */
  isSerial: boolean;
  /** What Playwright matches `--grep` against, tags included. The first release did not record it. */
  grepTitle?: string;
}

/** A test that was meant to run and did not: behind a failed set-up project, hook or serial test, or a limit. */
export interface UnrunTest extends KnownTest {
  /** The projects that have to pass before it starts. */
  needs: string[];
}

/** A locator that failed in `globalSetup`, where no probe runs. */
export interface SetupFailure {
  site: Site;
  locator: string;
  error: string;
}

export interface TestRecord extends KnownTest, Omit<Capture, 'looks'> {
  outcome: TestOutcome;
  /** It was skipped or interrupted, and not by its own choice. */
  isCutOff?: boolean;
  drift: Drift[];
  /** For a failing test: the steps that it took when it last passed, and the hashes of their files. */
  lastPass?: Pick<Capture, 'uses' | 'sources'>;
}

/** The first release wrote none of the optional fields but `unstarted`. */
export interface Run {
  startedAt: string;
  endedAt?: string;
  /** By test key: when the latest of pw-heal's own runs that held the test ended. */
  refreshedAt?: Record<string, string>;
  /** Errors outside any test: a file that does not load, a web server that does not start. */
  errors: string[];
  setupFailure?: SetupFailure;
  /** By test key. */
  outcomes: Record<string, TestOutcome>;
  unrun?: UnrunTest[];
  /** How many tests never started. Read from old stores only: `unrun` says which. */
  unstarted?: number;
  /** Nothing on the command line picked among the tests. */
  isUnfiltered?: boolean;
  /** Where Playwright keeps its own note of the last run, relative to the root. */
  outputDirs?: string[];
  /** Files that pw-heal itself has changed since. */
  ownEdits: string[];
}

export type RunEvent =
  | { kind: 'begin'; total: number }
  | { kind: 'test'; record: TestRecord }
  | { kind: 'error'; message: string }
  | { kind: 'warning'; message: string }
  | { kind: 'end'; setupFailure?: SetupFailure };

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

/** Notes that pw-heal is changing these files, so that the next `heal` does not take that for the user's doing. */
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

/** A deleted or renamed test would otherwise stay in the stored run for ever, as one whose source has changed. */
export function forgetTests(root: string, tests: TestIdentity[]): void {
  const keys = new Set(tests.map(testKey));
  const run = keys.size ? readRun(root, () => {}) : undefined;
  if (!run) return;
  writeRun(root, {
    ...run,
    outcomes: Object.fromEntries(Object.entries(run.outcomes).filter(([key]) => !keys.has(key))),
    unrun: run.unrun?.filter(({ test }) => !keys.has(testKey(test))),
  });
  for (const key of keys) removeTestRecord(root, key);
}

export function removeTestRecord(root: string, key: string): void {
  removeStateFile(root, `${TESTS}/${key}.json.gz`);
}

function isRun(data: unknown): data is Run {
  const { errors, outcomes, ownEdits, unrun = [], outputDirs = [] } = data as Partial<Run>;
  return (
    [errors, ownEdits, unrun, outputDirs].every(Array.isArray) && typeof outcomes === 'object' && outcomes !== null
  );
}

function isTestRecord(data: unknown): data is TestRecord {
  const { test, uses, failures, drift, sources } = data as Partial<TestRecord>;
  return [test?.titles, uses, failures, drift].every(Array.isArray) && typeof sources === 'object';
}
