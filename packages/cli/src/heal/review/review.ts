// Step 6: which repairs are to be written. Those that are proved, unless a reviewer or `only` narrows them.
import { printLocator } from '@pw-heal/strategies/locator/print';
import { isRepair } from '../../output/wording';
import type { RepairFinding } from '../../types';
import type { Context } from '../context';
import { needsRepairs } from '../edit';
import { targetOf } from '../finding';
import { locatorsFor } from '../plan/locators';
import { predict } from '../plan/repair';
import { rehearse } from '../rehearse/rehearse';
import type { Entry } from '../result/fields';
import { gatherFindings } from '../result/locator-findings';
import type { State } from '../state';
import { choose, unknownFinding } from './choose';
import type { Decision, Reviewer, ReviewItem } from './decisions';
import { recordRejection } from './rejections';

const REVIEWABLE = /^(proposed|unverified|review)$/;

/** A review under way. `accepted` has the keys of uses. */
interface Progress {
  state: State;
  accepted: Set<string>;
}

export async function review(context: Context, rehearsed: State): Promise<{ reviewed: State; accepted: Entry[] }> {
  const { reviewer, options } = context;
  const { only } = options;
  const asked = reviewer && (await ask(context, rehearsed, reviewer));
  const reviewed = asked?.state ?? rehearsed;
  if (!only && !needsRepairs(context)) return { reviewed, accepted: [] };
  const entries = gatherFindings(context, reviewed);
  const isNamed = ({ finding, uses }: Entry, id: string): boolean =>
    finding.id === id || (!finding.id.includes('-') && uses.some((one) => one.id === id));
  const unknown = only?.find((id) => !entries.some((entry) => isNamed(entry, id)));
  if (unknown) throw unknownFinding(unknown);
  const accepted = entries.filter(
    (entry) =>
      isRepair(entry.finding) &&
      (!only || only.some((id) => isNamed(entry, id))) &&
      (!asked || entry.uses.some(({ key }) => asked.accepted.has(key))),
  );
  return { reviewed, accepted };
}

/** Puts each repair to the reviewer, those that a choice uncovers too. */
async function ask(context: Context, state: State, reviewer: Reviewer): Promise<Progress> {
  const progress: Progress = { state, accepted: new Set() };
  const shown = new Set<string>();
  for (;;) {
    const entries = gatherFindings(context, progress.state).filter(
      ({ finding, uses }) =>
        REVIEWABLE.test(finding.status) &&
        (finding.kind === 'locator' || isRepair(finding)) &&
        !uses.some(({ key }) => shown.has(key)),
    );
    if (!entries.length) return progress;
    for (const { key } of entries.flatMap(({ uses }) => uses)) shown.add(key);
    await reviewer(entries.map((entry) => toItem(context, progress, entry)));
  }
}

function toItem(context: Context, progress: Progress, first: Entry): ReviewItem {
  let entry = first;
  const locatorCode = (): string => {
    const [use] = entry.uses;
    const targets = (targetOf(use) ?? use.verdict.best)?.targets ?? [];
    const { locator } =
      predict(progress.state.repairs, use.use.locator) ?? locatorsFor(context, use.problem, targets)[0] ?? {};
    return locator ? printLocator(locator) : '';
  };
  const change = async (code: string, isExact: boolean): Promise<string | undefined> => {
    const chosen = choose(context, progress.state, entry.uses, { code, isExact });
    if (typeof chosen === 'string') return chosen;
    const rehearsed = await rehearse(context, chosen);
    const next = gatherFindings(context, rehearsed).find(({ uses }) =>
      uses.some(({ key }) => key === entry.uses[0].key),
    );
    if (!next || !isRepair(next.finding))
      return `It did not pass the rehearsal: ${next?.finding.reasons.at(-1) ?? 'the step was not reached'}`;
    [progress.state, entry] = [rehearsed, next];
    return undefined;
  };
  const decide = async (decision: Decision): Promise<string | undefined> => {
    const { finding } = entry;
    if (finding.kind !== 'locator' && decision.kind === 'edit')
      return 'Only a locator can be edited here. Accept the steps or skip them.';
    if (decision.kind === 'edit') return change(decision.code, true);
    if (decision.kind === 'candidate') return change(finding.candidates[decision.index]?.locator ?? '', false);
    if (decision.kind === 'reject')
      recordRejection(context.project.root, finding.id.replace(/-\d+$/, ''), finding.after ?? '');
    if (decision.kind !== 'accept') return undefined;
    const refusal = finding.status === 'review' ? await change(locatorCode(), false) : undefined;
    if (!refusal) for (const { key } of entry.uses) progress.accepted.add(key);
    return refusal;
  };
  return {
    finding: first.finding as RepairFinding,
    ...(first.finding.kind === 'locator' && { locatorCode }),
    async decide(decision) {
      const reason = await decide(decision);
      return reason ? { ok: false, reason } : { ok: true, finding: entry.finding as RepairFinding };
    },
  };
}
