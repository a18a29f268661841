// Runs the tests with the repairs swapped in. No file is touched.
import { testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import { remember } from '@pw-heal/strategies/cache';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { runPlaywright } from '../run/playwright';
import { argumentsFor } from '../run/selection';
import { openRehearsal } from './advisor';
import { weighEffects } from './effects';
import { leadOf, untriedOf } from './scout';
import { isInJob, reachedUses, takeFailures, type Session } from './session';
import { excuseTests, reviewExcuses } from './stand-ins';
import { useKey, type Subject } from './subject';

// One round is the rule. Another is needed when a new repair reaches a test that was not in the round before,
// and one for each element that is tried for its effect.
const MOST_ROUNDS = 16;

// Snapshots are left to verification, since one that differs would hide the breaks behind it.
const FLAGS = ['--retries=0', '--repeat-each=1', '--ignore-snapshots'];

const UNRUN = 'unrun tests';

/** With `willVerify`, a test is left out if others take all its steps. */
export async function rehearse(session: Session, willVerify: boolean = false): Promise<void> {
  const { context, board, records } = session;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const reasons = testsToRehearse(session);
    const due = willVerify && !round ? excuseTests(session, [...reasons.keys()]) : [...reasons.keys()];
    // Those that never ran get one try of their own, and another with each repair that may have cleared their way.
    const unrun = due.length || !session.rehearsed.has(UNRUN) ? [...session.unrun.values()] : [];
    if (!due.length && !unrun.length) return;
    if (unrun.length) session.rehearsed.add(UNRUN);
    for (const key of due.flatMap((record) => reasons.get(record) ?? [])) session.rehearsed.add(key);
    session.unfinished.clear();
    const rehearsal = openRehearsal(session);
    const message = !due.length
      ? 'Running the tests that never ran'
      : round
        ? 'Rehearsing again'
        : 'Rehearsing the repairs';
    const results = await runPlaywright(context.project, {
      purpose: 'trial',
      args: [...FLAGS, ...argumentsFor([...due, ...unrun])],
      advisor: rehearsal,
      signal: context.signal,
      notify: context.notify,
      onProgress: (done, total) => context.onProgress?.({ phase: 'rehearse', message, done, total }),
    });

    for (const key of rehearsal.tentative) board.subjects.delete(key);
    for (const record of results) {
      const key = testKey(record.test);
      const isScouted = rehearsal.guesses.has(key);
      if (rehearsal.heldBack.has(key) && !isScouted) continue;
      const wasUnrun = !record.isCutOff && session.unrun.delete(key);
      if (record.outcome === 'skipped') continue;
      // Set-up projects and the other tests of a serial file come along uninvited.
      const before = records.get(key);
      if (!before || wasUnrun || before.outcome === 'failed' || due.includes(before))
        await takeResult(session, record, before, isScouted);
    }
    await weighEffects(session, rehearsal.observations, rehearsal.guessed);
    if (willVerify && !round) reviewExcuses(session, results);
    board.replan();
  }
}

async function takeResult(
  session: Session,
  record: TestRecord,
  before: TestRecord | undefined,
  isScouted: boolean,
): Promise<void> {
  const { board, records, outdated, selected, original } = session;
  const key = testKey(record.test);
  if (!original.has(key) || isInJob(session, record.test)) selected.add(key);
  const uses = new Map(
    [...(before && !outdated.has(key) ? before.uses : []), ...record.uses].map((use) => [
      useKey(record.test, use),
      use,
    ]),
  );
  records.set(key, { ...record, uses: [...uses.values()] });
  outdated.delete(key);
  // A failure that has gone away by itself came from an earlier break, or was never the locator's fault.
  for (const use of record.uses.filter(({ passed }) => passed)) {
    const subject = board.subjects.get(useKey(record.test, use));
    if (subject && !subject.aim && !subject.isHealthy && !subject.dropped) board.subjects.delete(subject.key);
  }
  if (record.outcome === 'failed' && session.repairsFailures) {
    await takeFailures(session, record);
    dropIdleDrift(session, record);
  }
  if (isScouted) forgetFailures(session, record, before?.outcome === 'failed' ? before : undefined);
}

/** What goes wrong behind a guess may be the guess's doing, so only the repairs that it led to are kept. */
function forgetFailures(
  { board, records }: Session,
  { test, failures }: TestRecord,
  before: TestRecord | undefined,
): void {
  const known = new Set(before?.failures.map(({ use }) => useKey(test, use)));
  for (const key of failures.map(({ use }) => useKey(test, use)))
    if (!known.has(key) && !isPromising(board.subjects.get(key))) board.subjects.delete(key);
  const latest = records.get(testKey(test));
  // A test that had not failed before has the guess's own finding to show for it.
  const { outcome = 'skipped', failures: earlier = [], error } = before ?? {};
  if (latest) records.set(testKey(test), { ...latest, outcome, failures: earlier, error });
}

function isPromising(subject: Subject | undefined): boolean {
  return !!subject && !!(subject.verdict.best ?? untriedOf(subject));
}

/** A drifted step passes on any element, so its repair is proved only when the test gets past where it failed. */
function dropIdleDrift({ board, original }: Session, { test, failures, error }: TestRecord): void {
  const first = original.get(testKey(test));
  const [stop] = first?.failures.map(({ use }) => useKey(test, use)) ?? [];
  const isStuck = stop
    ? failures.some(({ use }) => useKey(test, use) === stop) && !board.subjects.get(stop)?.aim
    : !failures.length && error === first?.error;
  for (const { look, reason } of isStuck ? (first?.drift ?? []) : []) {
    const subject = look.use.passed ? board.subjects.get(useKey(test, look.use)) : undefined;
    if (subject && !subject.chosen && board.isServed(subject))
      subject.dropped = { diagnosis: 'drift', reason: `${reason}, but the test fails in the same way on that one` };
  }
}

/** The tests with a replacement that has neither passed in them nor been tried in them, with those replacements. */
function testsToRehearse(session: Session): Map<TestRecord, string[]> {
  const { board, proofs, rehearsed, records, excused } = session;
  const due = new Map<TestRecord, string[]>();
  const consider = (record: TestRecord | undefined, key: string): void => {
    if (record && !rehearsed.has(key) && !excused.has(testKey(record.test))) remember(due, record, () => []).push(key);
  };
  const hasPassed = ({ test, use }: Subject): boolean => proofs.has(test, use);
  for (const { record, use, locator } of reachedUses(session)) {
    const key = useKey(record.test, use);
    const subject = board.subjects.get(key);
    if ((!subject || subject.isHealthy || board.isServed(subject)) && !proofs.has(record.test, use, locator))
      consider(record, `${key} ${printLocator(locator)}`);
  }
  for (const [subject, { isIgnored }] of session.repairsFailures ? board.obstacles : []) {
    const [suggestion] = subject.verdict.writings(subject.aim?.targets ?? [], 12);
    if (suggestion && !isIgnored && !hasPassed(subject))
      consider(records.get(testKey(subject.test)), `${subject.key} ${printLocator(suggestion.locator)}`);
  }
  for (const subject of session.repairsFailures ? board.subjects.values() : []) {
    const lead = board.isServed(subject) || !isInJob(session, subject.test) ? undefined : leadOf(subject);
    // Once several have been tried, the test may have ended on a wrong one, and the likeliest has yet to be followed.
    const hasRivals = subject.verdict.candidates.filter(({ isTried }) => isTried).length > 1;
    if (lead && (untriedOf(subject) ?? (hasRivals || !hasPassed(subject))))
      consider(records.get(testKey(subject.test)), `${subject.key} lead ${lead.element} ${lead.isTried}`);
  }
  for (const key of session.unfinished) if (records.has(key)) remember(due, records.get(key) as TestRecord, () => []);
  return due;
}
