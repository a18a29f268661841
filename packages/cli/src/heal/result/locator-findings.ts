// The findings that the user sees: one for each repair, and one for each failing locator that is left.
import type { TestIdentity } from '@pw-heal/reporter/capture/capture';
import { testKey } from '@pw-heal/reporter/store/run';
import { remember } from '@pw-heal/strategies/cache';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { causeWords, place } from '../../output/wording';
import type { Finding, PlainFinding, RepairFinding } from '../../types';
import type { Context } from '../context';
import { diagnosisOf, isBroken, targetOf, type Broken } from '../finding';
import { isRepaired, provenRepairs } from '../plan/fit';
import { locatorsFor } from '../plan/locators';
import { leftInOtherProjects } from '../plan/projects';
import { predict, type Repair } from '../plan/repair';
import { sideEffectsFor } from '../plan/side-effects';
import { readRejections } from '../review/rejections';
import { reachedUses, type State } from '../state';
import { detourEntries } from './detour-findings';
import { adviceOn, commonFields, type Entry } from './fields';

interface Reporting {
  context: Context;
  state: State;
  isRejected: (findingId: string, after: string) => boolean;
}

export function gatherFindings(context: Context, state: State): Entry[] {
  const reporting = { context, state, isRejected: readRejections(context.project.root, context.notify) };
  const mended = new Map(state.repairs.map((repair) => [repair, [] as Broken[]]));
  const left = new Map<string, Broken[]>();
  const explained = new Set(
    [...state.reroutings.values()].flatMap(({ standing, explains }) => (standing === 'proved' ? [] : explains)),
  );
  for (const one of [...state.findings.values()].filter(isBroken)) {
    if (isRepaired(context, state, one))
      for (const repair of predict(state.repairs, one.use.locator)?.repairs ?? []) mended.get(repair)?.push(one);
    else if (state.selected.has(testKey(one.test)) && !explained.has(one.key))
      remember(left, JSON.stringify([one.id, one.site, diagnosisOf(one), one.state === 'found']), () => []).push(one);
  }
  const users = new Map<Repair, TestIdentity[]>();
  for (const { record, repairs } of reachedUses(state))
    for (const repair of repairs) remember(users, repair, () => []).push(record.test);
  const proven = provenRepairs(context, state);

  const entries: Entry[] = [];
  for (const [repair, all] of mended) {
    const lead = all.find((one) => one.state === 'found');
    if (!lead) continue;
    const uses: Entry['uses'] = [lead, ...all.filter((one) => one !== lead)];
    const tests = [...all.map(({ test }) => test), ...(users.get(repair) ?? [])];
    entries.push({
      repair,
      uses,
      finding: repairFinding(reporting, { repair, lead, uses, tests, isProven: proven.has(repair) }),
    });
  }
  for (const uses of left.values() as Iterable<Entry['uses']>)
    entries.push({ uses, finding: leftFinding(reporting, uses) });
  const told = entries.map((entry) => ({ ...entry, finding: withPast(reporting, entry) }));
  return distinguish(
    [...told, ...detourEntries(context, state, reporting.isRejected)].sort((a, b) => byPlace(a.finding, b.finding)),
  );
}

/** What the app's history says of a finding comes first among its reasons. */
function withPast({ context, state }: Reporting, { finding, uses }: Entry): Finding {
  if (finding.status === 'ignored') return finding;
  const found = uses.find(({ verdict }) => verdict.cause)?.verdict.cause;
  const cause = found && context.history?.attribute(found);
  const pasts = uses.map(({ test }) => state.brokenBefore.get(testKey(test)));
  const reasons = [
    ...(cause ? [causeWords(cause)] : []),
    ...(pasts.every(Boolean) ? [`the test fails on ${pasts[0]} too, so it was broken before`] : []),
    ...finding.reasons,
  ];
  return { ...finding, ...(cause && { cause }), reasons };
}

export function byPlace(a: Finding, b: Finding): number {
  return a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column;
}

/** The same locator written twice in one file makes two findings. */
function distinguish(entries: Entry[]): Entry[] {
  const counts = new Map<string, number>();
  return entries.map((entry) => {
    const { id } = entry.finding;
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    return count > 1 ? { ...entry, finding: { ...entry.finding, id: `${id}-${count}` } } : entry;
  });
}

interface Mended {
  repair: Repair;
  lead: Extract<Broken, { state: 'found' }>;
  uses: Entry['uses'];
  tests: TestIdentity[];
  isProven: boolean;
}

function repairFinding(reporting: Reporting, mended: Mended): RepairFinding {
  const { context, state } = reporting;
  const { repair, lead, uses, tests } = mended;
  const { target, problem, use } = lead;
  const { status, setback = [] } = standingOf(reporting, mended);
  const left = new Set(leftInOtherProjects(context, state, repair).map(({ test }) => `[${test.project}]`));
  const limit = left.size ? `It does not hold in ${[...left].join(' or ')}, where the step still fails.` : [];
  return {
    ...commonFields(context, state, uses, status, tests),
    ...repair.site,
    status,
    before: repair.before,
    after: repair.after,
    strategy: target.strategy,
    confidence: target.confidence,
    reasons: [
      target.reasons,
      adviceOn(context, problem, target.targets, repair.rewrite(use.locator)),
      limit,
      setback,
    ].flat(),
  };
}

/** How far a repair has got. */
function standingOf(
  { state, isRejected }: Reporting,
  { repair, lead, uses, isProven }: Mended,
): { status: RepairFinding['status']; setback?: string } {
  const outcome = state.verification?.outcomes.get(repair);
  if (isRejected(lead.id, repair.after) && !lead.choice) return { status: 'rejected' };
  if (outcome?.kind === 'reverted') return { status: 'reverted', setback: outcome.reason };
  if (outcome?.isReached) return { status: 'applied' };
  if (outcome)
    return {
      status: 'applied',
      setback: 'It passed the rehearsal. Verification stopped at an earlier step that is still red.',
    };
  if (!state.rehearsed) return { status: 'unverified' };
  // What skips the rehearsal is proved in verification, or taken back.
  if (isProven || uses.some(({ test }) => state.skipped.has(testKey(test)))) return { status: 'proposed' };
  return { status: 'review', setback: 'The rehearsal did not get to prove it.' };
}

function leftFinding({ context, state, isRejected }: Reporting, uses: Entry['uses']): Finding {
  const [first] = uses;
  const { verdict, use, problem, heldBack, refused } = first;
  const obstacle = state.obstacles.get(first.key);
  const plain = (status: PlainFinding['status'], reasons: string[]): PlainFinding => ({
    ...commonFields(context, state, uses, status),
    status,
    after: null,
    strategy: null,
    confidence: null,
    reasons,
  });
  if (first.isIgnored || obstacle?.isIgnored)
    return plain('ignored', ['a pw-heal-ignore comment or an ignore pattern covers it']);
  if (first.state === 'withdrawn') return plain('unrepaired', [first.reason]);
  const tried = heldBack ? [`trying it led to ${heldBack}, which was held back`] : [];
  const target = targetOf(first) ?? verdict.best;
  const error = first.evidence?.failure.error ?? '';
  if (!target)
    return plain('unrepaired', [
      ...verdict.reasons,
      ...tried,
      ...(/\((element|intercepts)[^)]*\)$/.test(error) ? [error] : []),
    ]);

  const writings = locatorsFor(context, problem, target.targets).filter(
    ({ locator }) => !refused.includes(printLocator(locator)),
  );
  const [suggestion] = writings;
  const advice = adviceOn(context, problem, target.targets, suggestion?.locator);
  if (!suggestion)
    return plain('unrepaired', [
      `it seems to mean ${target.element}, but nothing except its position tells that element from others`,
      ...advice,
    ]);
  const { source, threshold } = context;
  const sideEffectOf = sideEffectsFor(context, first, target.targets);
  const shown = obstacle
    ? obstacle.repair
    : writings
        .map(({ locator }) => source.plan(use.locator, locator))
        .filter((one) => one.kind === 'plan')
        .find((one) => !sideEffectOf(one));
  const written = (shown ? [] : source.findWritten(use.locator, suggestion.locator, first.test.file)).map(
    ({ text, places }) => `${JSON.stringify(text)} is written at ${places.map(place).join(' or ')}`,
  );
  const after = shown?.after ?? printLocator(suggestion.locator);
  const status = isRejected(first.id, after) ? 'rejected' : obstacle ? 'manual' : 'review';
  const reason = obstacle?.reason ?? `Its confidence is below the threshold of ${threshold}.`;
  return {
    ...commonFields(context, state, uses, status),
    ...shown?.site,
    status,
    before: shown?.before ?? printLocator(use.locator),
    after,
    strategy: target.strategy,
    confidence: target.confidence,
    reasons: [...target.reasons, ...tried, ...advice, ...written, reason],
  };
}
