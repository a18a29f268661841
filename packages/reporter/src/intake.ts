// Turns what a worker sent into records in the store.
import zlib from 'node:zlib';
import type { Suite, TestCase, TestResult } from '@playwright/test/reporter';
import { detectDrift } from '@pw-heal/strategies/diagnose/drift';
import { DEFAULT_TEST_ID_ATTRIBUTE } from '@pw-heal/strategies/locator/compile';
import { ATTACHMENT_NAME, type Parcel, type TestIdentity } from './capture/capture';
import { findBaseline, recordBaseline } from './store/baselines';
import { FORMAT_VERSION, relativePath, type Notify } from './store/files';
import { hasPage, writeImage, writePage } from './store/pages';
import type { Drift, TestOutcome, TestRecord } from './store/run';

export interface Intake {
  root: string;
  runStart: string;
  recordsBaselines: boolean;
  notify: Notify;
}

export function unpack(result: TestResult, notify: Notify): Parcel | undefined {
  const body = result.attachments.findLast(({ name }) => name === ATTACHMENT_NAME)?.body;
  const parcel = body && (JSON.parse(zlib.gunzipSync(body).toString()) as Parcel);
  if (!parcel || parcel.version === FORMAT_VERSION) return parcel;
  return void notify(
    `A capture in format ${parcel.version} was skipped. Use the same pw-heal version on every machine.`,
  );
}

export function takeIn(intake: Intake, testCase: TestCase, result: TestResult, parcel: Parcel | undefined): TestRecord {
  const { root, notify } = intake;
  const test = parcel?.test ?? identify(root, testCase);
  const { looks = [], ...capture } = parcel?.capture ?? {
    uses: [],
    failures: [],
    sources: {},
    testIdAttribute: DEFAULT_TEST_ID_ATTRIBUTE,
  };
  const wasSwapped = capture.failures.some(({ swapped }) => swapped);
  const outcome = wasSwapped ? 'failed' : outcomeOf(testCase, result);
  const keepPage = (hash: string | undefined): void => {
    const snapshot = hash && parcel?.pages[hash];
    if (snapshot && !hasPage(root, 'run/pages', hash)) writePage(root, 'run/pages', hash, snapshot);
  };

  const drift: Drift[] = [];
  for (const look of looks) {
    const snapshot = parcel?.pages[look.page];
    if (!snapshot) continue;
    const baseline = findBaseline(root, test, look.use, notify);
    const reason =
      baseline?.isSameStep &&
      detectDrift({
        ...look.use,
        snapshot,
        matched: look.matched,
        root: look.root,
        baseline,
        testIdAttribute: capture.testIdAttribute,
      });
    if (reason) {
      drift.push({ look, reason });
      keepPage(look.page);
    } else if (intake.recordsBaselines && result.status === 'passed' && outcome === 'passed' && look.use.passed)
      recordBaseline(root, test, look, snapshot, intake.runStart);
  }
  const failures = outcome === 'failed' ? capture.failures : [];
  for (const { page } of failures) keepPage(page);
  for (const [hash, image] of Object.entries(parcel?.images ?? {})) writeImage(root, hash, image);
  return {
    ...capture,
    failures,
    test,
    line: testCase.location.line,
    isSerial: !!parcel?.sharesContext || isSerial(testCase.parent),
    outcome,
    drift,
  };
}

function outcomeOf(testCase: TestCase, { status }: TestResult): TestOutcome {
  if (status === 'skipped' || status === 'interrupted') return 'skipped';
  return status === testCase.expectedStatus ? 'passed' : 'failed';
}

function identify(root: string, testCase: TestCase): TestIdentity {
  const [, project = '', , ...titles] = testCase.titlePath();
  let suite: Suite | undefined = testCase.parent;
  while (suite && suite.type !== 'file') suite = suite.parent;
  return {
    project,
    file: relativePath(root, (suite?.location ?? testCase.location).file),
    titles: titles.filter(Boolean),
  };
}

/** The reporter API does not tell a suite's mode, so this reads a private field. */
function isSerial(suite: Suite | undefined): boolean {
  return !!suite && ((suite as { _parallelMode?: string })._parallelMode === 'serial' || isSerial(suite.parent));
}
