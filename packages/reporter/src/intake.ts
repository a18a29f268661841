// Turns what a worker sent into records in the store.
import { createRequire } from 'node:module';
import zlib from 'node:zlib';
import type { Suite, TestCase, TestResult } from '@playwright/test/reporter';
import type { detectDrift } from '@pw-heal/strategies/diagnose/drift';
import { DEFAULT_TEST_ID_ATTRIBUTE } from '@pw-heal/strategies/locator/link';
import { ATTACHMENT_NAME, type Parcel, type TestIdentity } from './capture/capture';
import { findBaseline, recordBaseline } from './store/baselines';
import { FORMAT_VERSION, relativePath, type Notify } from './store/files';
import { hasPage, writeImage, writePage } from './store/pages';
import type { Drift, TestOutcome, TestRecord } from './store/run';

export function unpack(result: TestResult, notify: Notify): Parcel | undefined {
  const body = result.attachments.findLast(({ name }) => name === ATTACHMENT_NAME)?.body;
  const parcel = body && (JSON.parse(zlib.gunzipSync(body).toString()) as Parcel);
  if (!parcel || parcel.version === FORMAT_VERSION) return parcel;
  return void notify(
    `A capture in format ${parcel.version} was skipped. Use the same pw-heal version on every machine.`,
  );
}

export function toRecord(root: string, testCase: TestCase, result: TestResult, parcel: Parcel | undefined): TestRecord {
  const { uses = [], failures = [], sources = {}, error, testIdAttribute } = parcel?.capture ?? {};
  const outcome = failures.some(({ swapped }) => swapped) ? 'failed' : outcomeOf(testCase, result);
  return {
    test: parcel?.test ?? identify(root, testCase),
    line: testCase.location.line,
    isSerial: !!parcel?.sharesContext || isSerial(testCase.parent),
    outcome,
    error,
    uses,
    failures: outcome === 'failed' ? failures : [],
    drift: [],
    sources,
    testIdAttribute: testIdAttribute ?? DEFAULT_TEST_ID_ATTRIBUTE,
  };
}

export function findDrift(root: string, { test, capture, pages }: Parcel, notify: Notify): Drift[] {
  return capture.looks.flatMap((look) => {
    const [snapshot, baseline] = [pages[look.page], findBaseline(root, test, look.use, notify)];
    if (!snapshot || !baseline?.isSameStep) return [];
    const { testIdAttribute } = capture;
    const reason = loadDrift().detectDrift({
      ...look.use,
      snapshot,
      matched: look.matched,
      root: look.root,
      baseline,
      testIdAttribute,
    });
    return reason ? { look, reason } : [];
  });
}

/** It takes all the strategies, which are a bundle of their own so that a run with current baselines never loads them. */
function loadDrift(): { detectDrift: typeof detectDrift } {
  return createRequire(__filename)('./drift.cjs') as ReturnType<typeof loadDrift>;
}

/** Stores the pages and screenshots that the record names. */
export function keepEvidence(root: string, { failures, drift }: TestRecord, { pages, images }: Parcel): void {
  for (const { page = '' } of [...failures, ...drift.map(({ look }) => look)]) {
    const snapshot = pages[page];
    if (snapshot && !hasPage(root, 'run/pages', page)) writePage(root, 'run/pages', page, snapshot);
  }
  for (const [hash, image] of Object.entries(images)) writeImage(root, hash, image);
}

/** For a test that passed. A locator that has drifted keeps the baseline that shows it. */
export function keepBaselines(root: string, { drift }: TestRecord, parcel: Parcel, runStart: string): void {
  for (const look of parcel.capture.looks) {
    const snapshot = parcel.pages[look.page];
    if (snapshot && look.use.passed && !drift.some((one) => one.look === look))
      recordBaseline(root, parcel.test, look, snapshot, runStart);
  }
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
