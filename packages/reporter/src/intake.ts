// Turns what a worker sent into records in the store.
import { createRequire } from 'node:module';
import zlib from 'node:zlib';
import type { TestCase, TestResult } from '@playwright/test/reporter';
import type { detectDrift } from '@pw-heal/strategies/diagnose/drift';
import { DEFAULT_TEST_ID_ATTRIBUTE } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { ATTACHMENT_NAME, type Parcel } from './capture/capture';
import { findBaseline, recordBaseline, recordEffect } from './store/baselines';
import { FORMAT_VERSION, type Notify } from './store/files';
import { hasPage, writeImage, writePage } from './store/pages';
import type { Drift, TestOutcome, TestRecord } from './store/run';
import { describeTest } from './tests';

/** What a failing test's last actions did tells whether one of them has stopped short. */
const LAST_EFFECTS = 3;

export function unpack(result: TestResult, notify: Notify): Parcel | undefined {
  const body = result.attachments.findLast(({ name }) => name === ATTACHMENT_NAME)?.body;
  const parcel = body && (JSON.parse(zlib.gunzipSync(body).toString()) as Parcel);
  if (!parcel || parcel.version === FORMAT_VERSION) return parcel;
  return void notify(
    `A capture in format ${parcel.version} was skipped. Use the same pw-heal version on every machine.`,
  );
}

export function toRecord(root: string, testCase: TestCase, result: TestResult, parcel: Parcel | undefined): TestRecord {
  const { uses = [], failures = [], sources = {}, effects, error, testIdAttribute } = parcel?.capture ?? {};
  const outcome = failures.some(({ swapped }) => swapped) ? 'failed' : outcomeOf(testCase, result);
  const known = describeTest(root, testCase);
  return {
    ...known,
    test: parcel?.test ?? known.test,
    isSerial: !!parcel?.sharesContext || known.isSerial,
    outcome,
    ...(outcome === 'skipped' && testCase.expectedStatus !== 'skipped' && { isCutOff: true }),
    error,
    uses,
    failures: outcome === 'failed' ? failures : [],
    ...(outcome === 'failed' && { effects: effects?.slice(-LAST_EFFECTS) }),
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
  for (const one of parcel.capture.effects ?? [])
    if (
      one.use.passed &&
      !drift.some(
        ({ look }) =>
          look.use.occurrence === one.use.occurrence &&
          printLocator(look.use.locator) === printLocator(one.use.locator),
      )
    )
      recordEffect(root, parcel.test, one);
}

function outcomeOf(testCase: TestCase, { status }: TestResult): TestOutcome {
  if (status === 'skipped' || status === 'interrupted') return 'skipped';
  return status === testCase.expectedStatus ? 'passed' : 'failed';
}
