// What `heal` knows as it goes: the tests, the failures among them, the edits, and what the browser has proved.
import type { Failure, TestIdentity, Use } from '@pw-heal/reporter/capture/capture';
import { findEffect } from '@pw-heal/reporter/store/baselines';
import { fileKey, testKey, type TestRecord, type UnrunTest } from '@pw-heal/reporter/store/run';
import { isTelling } from '@pw-heal/strategies/effect/effect';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { interrupted } from '../run/trouble';
import type { Plan } from '../source/types';
import { openBoard, type Board } from './board';
import type { Context } from './context';
import type { LastRun } from './last-run/stored';
import { openProofs, type Proofs } from './proofs';
import { newSubject, useKey, type Subject } from './subject';
import { openDiagnosis, type Evidence, type Trials, type Verdict } from './verdict';

export interface Session extends LastRun {
  context: Context;
  board: Board;
  /** False for `check --fix`, which leaves failures to `heal`. */
  repairsFailures: boolean;
  diagnose: (evidence: Evidence) => Promise<Verdict | undefined>;
  /** The tests as the last run left them, before any rehearsal. */
  original: Map<string, TestRecord>;
  /** The keys of the tests that were unrun at the start. `unrun` loses them as they are reached. */
  awaited: Set<string>;
  /** The files, in each project, of the selected tests that run in series. */
  serialFiles: Set<string>;
  proofs: Proofs;
  trials: Trials;
  /** The keys of the tests that have to be rehearsed again, since an effect has settled a guess in them. */
  unfinished: Set<string>;
  /** Each test with the replacements that it has been rehearsed with. */
  rehearsed: Set<string>;
  /** The keys of the tests that others stand in for in the rehearsal, and that are left to verification. */
  excused: Set<string>;
  /** By test key, the revision or deployment on which it failed too. */
  brokenBefore: Map<string, string>;
}

export function openSession(context: Context, lastRun: LastRun, repairsFailures: boolean = true): Session {
  const board = openBoard(context.source);
  const trials: Trials = new Map();
  const { records, selected } = lastRun;
  const unrun = repairsFailures ? lastRun.unrun : new Map<string, UnrunTest>();
  // No test is reached while a set-up project that it needs is red, whichever tests the user named.
  const needed = new Set([...unrun.values()].flatMap(({ needs }) => needs));
  for (const [key, { test, outcome }] of records)
    if (outcome === 'failed' && needed.has(test.project)) selected.add(key);
  return {
    ...lastRun,
    unrun,
    awaited: new Set(unrun.keys()),
    context,
    board,
    repairsFailures,
    diagnose: openDiagnosis(context, trials),
    trials,
    unfinished: new Set(),
    original: new Map([...records].filter(([key]) => !unrun.has(key))),
    serialFiles: new Set(
      [...records].flatMap(([key, { isSerial, test }]) => (isSerial && selected.has(key) ? fileKey(test) : [])),
    ),
    proofs: openProofs(),
    rehearsed: new Set(),
    excused: new Set(),
    brokenBefore: new Map(),
  };
}

/** Diagnoses the failures of the selected tests, and plans their edits. */
export async function diagnoseAll(session: Session): Promise<void> {
  const { context, records, selected, outdated } = session;
  const failed = [...records].filter(
    ([key, { outcome }]) => outcome === 'failed' && !outdated.has(key) && selected.has(key),
  );
  for (const [done, [, record]] of failed.entries()) {
    context.onProgress?.({ phase: 'diagnose', message: 'Looking for the elements', done, total: failed.length });
    await takeFailures(session, record);
    // Lets an interrupt in.
    await new Promise(setImmediate);
    if (context.signal?.aborted) throw interrupted();
  }
  // The renames that later failures have shown may settle earlier ones.
  for (const subject of failed.length > 1 ? [...session.board.subjects.values()] : [])
    if (!subject.aim && subject.verdict.candidates.length) await reconsider(session, subject);
  session.board.replan();
}

/** Diagnoses a subject again, with what has been learnt since. The edits have to be planned again afterwards. */
export async function reconsider(session: Session, { key, evidence, dropped, chosen }: Subject): Promise<void> {
  const verdict = evidence && !dropped && !chosen && (await session.diagnose({ ...evidence, isSecondLook: true }));
  if (verdict) session.board.subjects.set(key, toSubject(session, evidence, verdict));
}

export async function takeFailures(session: Session, record: TestRecord): Promise<void> {
  const { test, testIdAttribute } = record;
  const drifted = record.drift.map(({ look }): Failure => ({
    ...look,
    health: { errors: [], failedRequests: [], pendingRequests: [] },
    error: '',
  }));
  for (const failure of [...drifted, ...record.failures]) {
    const earlier = session.board.subjects.get(useKey(test, failure.use));
    const isDrift = drifted.includes(failure);
    if (earlier?.dropped ?? (isDrift && earlier)) continue;
    const working = record.uses
      .filter((use) => use.passed && use.route === failure.use.route)
      .map(({ locator }) => locator);
    const evidence = { test, failure, testIdAttribute, working, isDrift };
    const verdict = await session.diagnose(evidence);
    const subject = verdict && toSubject(session, evidence, verdict);
    if (subject && (!isDrift || subject.aim)) session.board.add(subject);
  }
}

/** The selected tests, those that never ran, and the rest of their serial files. */
export function isInJob({ selected, awaited, serialFiles }: Session, test: TestIdentity): boolean {
  return selected.has(testKey(test)) || awaited.has(testKey(test)) || serialFiles.has(fileKey(test));
}

/** Keeps what is known of an earlier subject for the same use. */
export function toSubject(session: Session, evidence: Evidence, verdict: Verdict): Subject {
  const { test, failure } = evidence;
  const effect = findEffect(session.context.project.root, test, failure.use);
  const subject = {
    ...newSubject(session.context, test, failure, verdict),
    evidence,
    hasTellingEffect: !!effect && isTelling(effect),
  };
  const earlier = session.board.subjects.get(subject.key);
  // A test that the user left out only guards the definitions that it shares.
  if (!isInJob(session, test)) subject.aim = undefined;
  if (!earlier) return subject;
  return {
    ...subject,
    refused: earlier.refused,
    heldBack: earlier.heldBack,
    picture: earlier.picture ?? subject.picture,
  };
}

export interface Reach {
  record: TestRecord;
  use: Use;
  locator: Locator;
  plans: Plan[];
}

/** Every known use that the edits change. */
export function reachedUses({ records, outdated, board }: Session): Reach[] {
  return [...records].flatMap(([key, record]) =>
    outdated.has(key)
      ? []
      : record.uses.flatMap((use) => {
          const predicted = board.predict(use.locator);
          return predicted ? { record, use, ...predicted } : [];
        }),
  );
}

/** The edits that the browser has proved for at least one use that needed them. */
export function provenPlans({ board, proofs }: Session): Set<Plan> {
  return new Set(
    [...board.subjects.values()].flatMap((subject) => {
      const predicted = board.isServed(subject) ? board.predict(subject.use.locator) : undefined;
      return predicted && proofs.has(subject.test, subject.use, predicted.locator) ? predicted.plans : [];
    }),
  );
}
