import { printLocator } from '@pw-heal/strategies/locator/print';
import type { RepairFinding } from '../api/types';
import { recordRejection } from '../review/rejections';
import type { Decision, ReviewItem } from '../review/review';
import { choose } from './choose';
import { collectEntries, runnersUp, type Entry, type Standing } from './findings';
import { rehearse } from './rehearse';
import type { Session } from './session';

export type Reviewer = (items: ReviewItem[]) => Promise<void>;

const REVIEWABLE = /^(proposed|unverified|review)$/;

/** Puts each repair to the reviewer, those that a choice uncovers too. Resolves to the keys of the accepted subjects. */
export async function review(session: Session, standing: Standing, reviewer: Reviewer): Promise<Set<string>> {
  const accepted = new Set<string>();
  const shown = new Set<string>();
  for (;;) {
    const entries = collectEntries(session, standing).filter(
      ({ finding, subjects }) => REVIEWABLE.test(finding.status) && !subjects.some(({ key }) => shown.has(key)),
    );
    if (!entries.length) return accepted;
    for (const { key } of entries.flatMap(({ subjects }) => subjects)) shown.add(key);
    await reviewer(entries.map((entry) => toItem(session, standing, entry, accepted)));
  }
}

function toItem(session: Session, standing: Standing, first: Entry, accepted: Set<string>): ReviewItem {
  const { board, context } = session;
  let entry = first;
  const locatorCode = (): string => {
    const [subject] = entry.subjects;
    const locator =
      subject &&
      (
        board.predict(subject.use.locator) ??
        subject.verdict.writings((subject.aim ?? subject.verdict.best)?.targets ?? [], 12)[0]
      )?.locator;
    return locator ? printLocator(locator) : '';
  };
  const change = async (code: string, keepsForm: boolean): Promise<string | undefined> => {
    const before = entry.subjects.flatMap(({ key }) => board.subjects.get(key) ?? []);
    const refusal = choose(session, entry.subjects, code, keepsForm);
    if (refusal) return refusal;
    if (!standing.isOffline) await rehearse(session);
    const next = collectEntries(session, standing).find(({ subjects }) =>
      subjects.some(({ key }) => key === entry.subjects[0]?.key),
    );
    if (next && /^(proposed|unverified)$/.test(next.finding.status)) return void (entry = next);
    for (const subject of before) board.subjects.set(subject.key, subject);
    board.replan();
    return `It did not pass the rehearsal: ${next?.finding.reasons.at(-1) ?? 'the step was not reached'}`;
  };
  const decide = async (decision: Decision): Promise<string | undefined> => {
    if (decision.kind === 'edit') return change(decision.code, true);
    if (decision.kind === 'candidate')
      return change(
        (entry.subjects[0] && runnersUp(entry.subjects[0])[decision.index]?.candidate.locator) ?? '',
        false,
      );
    if (decision.kind === 'reject')
      recordRejection(context.project.root, entry.finding.id.replace(/-\d+$/, ''), entry.finding.after ?? '');
    if (decision.kind !== 'accept') return undefined;
    const refusal = entry.finding.status === 'review' ? await change(locatorCode(), false) : undefined;
    if (!refusal) for (const { key } of entry.subjects) accepted.add(key);
    return refusal;
  };
  return {
    finding: first.finding as RepairFinding,
    locatorCode,
    async decide(decision) {
      const reason = await decide(decision);
      return reason ? { ok: false, reason } : { ok: true, finding: entry.finding as RepairFinding };
    },
  };
}
