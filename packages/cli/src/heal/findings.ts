// Turns a session into the findings that the user sees: one for each edit, and one for each failure that is left.
import type { TestIdentity } from '@pw-heal/reporter/capture/capture';
import { STATE_FOLDER } from '@pw-heal/reporter/store/files';
import { IMAGE_FOLDER } from '@pw-heal/reporter/store/pages';
import { testKey } from '@pw-heal/reporter/store/run';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Candidate, Finding, PlainFinding, RepairFinding, TestReference } from '../api/types';
import { causeWords, place } from '../output/wording';
import type { Plan } from '../source/types';
import { wantsEdit } from './board';
import { nextStepFor } from './next-step';
import { isInView } from './pictures';
import { provenPlans, reachedUses, type Session } from './session';
import { sideEffectsFor } from './side-effects';
import type { Subject } from './subject';
import { adviceOn, type Suspect } from './verdict';
import type { Applied } from './verify';

/** A finding with what it stands for. */
export interface Entry {
  finding: Finding;
  subjects: Subject[];
  plan?: Plan;
}

export interface Standing {
  isOffline: boolean;
  isRejected: (findingId: string, after: string) => boolean;
  applied?: Applied;
}

const MOST_CANDIDATES = 3;
const WORTH_SHOWING = 0.1;

export function collectEntries(session: Session, standing: Standing): Entry[] {
  const { board, selected } = session;
  const subjects = [...board.subjects.values()].filter((subject) => !subject.isHealthy);
  const served = new Map(board.plans().map((plan) => [plan, [] as Subject[]]));
  const left = new Map<string, Subject[]>();
  for (const subject of subjects) {
    if (board.isServed(subject))
      for (const plan of board.predict(subject.use.locator)?.plans ?? []) served.get(plan)?.push(subject);
    else if (selected.has(testKey(subject.test))) {
      const key = JSON.stringify([
        subject.id,
        subject.site,
        subject.dropped?.diagnosis ?? subject.verdict.diagnosis,
        !!subject.aim,
      ]);
      left.set(key, [...(left.get(key) ?? []), subject]);
    }
  }
  const users = new Map<Plan, TestIdentity[]>();
  for (const { record, plans } of reachedUses(session))
    for (const plan of plans) if (!users.get(plan)?.push(record.test)) users.set(plan, [record.test]);
  const proven = provenPlans(session);

  const entries = [
    ...[...served].flatMap(([plan, own]) => {
      const lead = own.find(wantsEdit);
      return lead?.aim
        ? {
            plan,
            subjects: own,
            finding: editFinding(session, standing, {
              plan,
              lead,
              aim: lead.aim,
              own,
              tests: users.get(plan) ?? [],
              isProven: proven.has(plan),
            }),
          }
        : [];
    }),
    ...[...left.values()].map((own) => ({ subjects: own, finding: leftFinding(session, standing, own) })),
  ];
  for (const entry of entries) addPast(session, entry);
  return distinguish(entries.sort((a, b) => byPlace(a.finding, b.finding)));
}

/** What the app's history says of a finding comes first among its reasons. */
function addPast({ context, brokenBefore }: Session, { finding, subjects }: Entry): void {
  if (finding.status === 'ignored') return;
  const found = subjects.find(({ verdict }) => verdict.cause)?.verdict.cause;
  const cause = found && context.history?.attribute(found);
  const pasts = subjects.map(({ test }) => brokenBefore.get(testKey(test)));
  if (pasts.every(Boolean)) finding.reasons.unshift(`the test fails on ${pasts[0]} too, so it was broken before`);
  if (cause) Object.assign(finding, { cause, reasons: [causeWords(cause), ...finding.reasons] });
}

export function byPlace(a: Finding, b: Finding): number {
  return a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column;
}

/** The same locator written twice in one file makes two findings. */
function distinguish(entries: Entry[]): Entry[] {
  const counts = new Map<string, number>();
  for (const { finding } of entries) {
    const count = (counts.get(finding.id) ?? 0) + 1;
    counts.set(finding.id, count);
    if (count > 1) finding.id += `-${count}`;
  }
  return entries;
}

interface Edited {
  plan: Plan;
  lead: Subject;
  aim: Suspect;
  own: Subject[];
  tests: TestIdentity[];
  isProven: boolean;
}

function editFinding(
  session: Session,
  { isOffline, isRejected, applied }: Standing,
  { plan, lead, aim, own, tests, isProven }: Edited,
): RepairFinding {
  const reverted = applied?.reverted.get(plan);
  let status: RepairFinding['status'] = isOffline ? 'unverified' : isProven ? 'proposed' : 'review';
  if (isRejected(lead.id, plan.after) && !lead.chosen) status = 'rejected';
  else if (applied?.kept.has(plan)) status = 'applied';
  else if (reverted) status = 'reverted';
  const isUnreached = status === 'applied' && !applied?.passed.has(plan);
  const setback =
    reverted ??
    (isUnreached ? 'It passed the rehearsal. Verification stopped at an earlier step that is still red.' : undefined) ??
    (status === 'review' ? 'The rehearsal did not get to prove it.' : undefined);
  return {
    ...common(session, lead, status, [...own.map(({ test }) => test), ...tests], own),
    ...plan.site,
    status,
    before: plan.before,
    after: plan.after,
    strategy: aim.strategy,
    confidence: aim.confidence,
    reasons: [
      ...aim.reasons,
      ...adviceOn(lead.verdict, aim.targets, plan.rewrite(lead.use.locator)),
      ...(setback ? [setback] : []),
    ],
  };
}

function leftFinding(session: Session, { isRejected }: Standing, own: Subject[]): Finding {
  const [subject] = own as [Subject];
  const { verdict, dropped, use } = subject;
  const obstacle = session.board.obstacles.get(subject);
  const tests = own.map(({ test }) => test);
  const plain = (status: PlainFinding['status'], reasons: string[]): PlainFinding => ({
    ...common(session, subject, status, tests, own),
    status,
    after: null,
    strategy: null,
    confidence: null,
    reasons,
  });
  if (subject.isIgnored || obstacle?.isIgnored)
    return plain('ignored', ['a pw-heal-ignore comment or an ignore pattern covers it']);
  if (dropped) return plain('unrepaired', [dropped.reason]);
  const tried = subject.heldBack ? [`trying it led to ${subject.heldBack}, which was held back`] : [];
  const suspect = subject.aim ?? verdict.best;
  if (!suspect)
    return plain('unrepaired', [
      ...verdict.reasons,
      ...tried,
      ...(/\((element|intercepts)[^)]*\)$/.exec(subject.error) ? [subject.error] : []),
    ]);

  const writings = verdict
    .writings(suspect.targets, 12)
    .filter(({ locator }) => !subject.refused.has(printLocator(locator)));
  const [suggestion] = writings;
  if (!suggestion)
    return plain('unrepaired', [
      `it seems to mean ${suspect.element}, but nothing except its position tells that element from others`,
      ...adviceOn(verdict, suspect.targets, undefined),
    ]);
  const { source } = session.context;
  const sideEffectOf = sideEffectsFor(subject, suspect.targets, source);
  const plan = obstacle
    ? obstacle.plan
    : writings
        .map(({ locator }) => source.plan(use.locator, locator))
        .filter((one) => one.kind === 'plan')
        .find((one) => !sideEffectOf(one));
  const written = (plan ? [] : source.findWritten(use.locator, suggestion.locator, subject.test.file)).map(
    ({ text, places }) => `${JSON.stringify(text)} is written at ${places.map(place).join(' or ')}`,
  );
  const after = plan?.after ?? printLocator(suggestion.locator);
  const status = isRejected(subject.id, after) ? 'rejected' : obstacle ? 'manual' : 'review';
  const reason = obstacle?.reason ?? `Its confidence is below the threshold of ${session.context.threshold}.`;
  return {
    ...common(session, subject, status, tests, own),
    ...plan?.site,
    status,
    before: plan?.before ?? printLocator(use.locator),
    after,
    strategy: suspect.strategy,
    confidence: suspect.confidence,
    reasons: [
      ...suspect.reasons,
      ...tried,
      ...adviceOn(verdict, suspect.targets, suggestion.locator),
      ...written,
      reason,
    ],
  };
}

function common(
  session: Session,
  subject: Subject,
  status: Finding['status'],
  tests: TestIdentity[],
  own: Subject[],
): Omit<PlainFinding, 'status' | 'after' | 'strategy' | 'confidence' | 'reasons'> {
  const diagnosis = subject.dropped?.diagnosis ?? subject.verdict.diagnosis;
  const { screenshot, box } = own.find(({ picture }) => picture)?.picture ?? {};
  const [left = 0, top = 0, width = 0, height = 0] = screenshot?.area ?? [];
  return {
    id: subject.id,
    diagnosis,
    ...subject.site,
    before: subject.code,
    tests: referencesTo(session, tests),
    candidates: runnersUp(subject).map(({ candidate }) => candidate),
    nextStep: nextStepFor(status, diagnosis),
    screenshot: screenshot
      ? {
          file: `${STATE_FOLDER}/${IMAGE_FOLDER}/${screenshot.image}.jpg`,
          width,
          height,
          box: box && isInView(box, screenshot) ? { ...box, x: box.x - left, y: box.y - top } : null,
        }
      : null,
  };
}

export function runnersUp({ verdict, aim }: Subject): { suspect: Suspect; candidate: Candidate }[] {
  const chosen = (aim ?? verdict.best)?.targets.join();
  // With no answer to give, the best guesses are worth a look however weak they are.
  const isUnsure = verdict.diagnosis === 'no_match' && !verdict.best;
  return verdict.candidates
    .filter(
      (suspect) =>
        suspect.targets.join() !== chosen &&
        (suspect.confidence >= WORTH_SHOWING || (suspect.isClose && !aim) || (isUnsure && !suspect.isRuledOut)),
    )
    .slice(0, MOST_CANDIDATES)
    .flatMap((suspect) => {
      const [writing] = verdict.writings(suspect.targets, 1);
      return writing
        ? {
            suspect,
            candidate: {
              element: suspect.element,
              locator: printLocator(writing.locator),
              confidence: suspect.confidence,
            },
          }
        : [];
    });
}

export function referencesTo({ records }: Session, tests: TestIdentity[]): TestReference[] {
  return [...new Map(tests.map((test) => [testKey(test), test]))].map(([key, { titles, file, project }]) => ({
    title: titles.join(' › '),
    file,
    line: records.get(key)?.line ?? 0,
    project,
  }));
}
