// One finding for each repair of steps or of an expected text.
import { remember } from '@pw-heal/strategies/cache';
import type { Move } from '@pw-heal/strategies/flow/detour';
import { printLocator, printString } from '@pw-heal/strategies/locator/print';
import { causeWords } from '../../output/wording';
import type { RepairFinding } from '../../types';
import type { Context } from '../context';
import { callersOf } from '../reroute/callers';
import type { Rerouting } from '../reroute/rerouting';
import type { State } from '../state';
import { commonFields, type Entry } from './fields';

export function detourEntries(
  context: Context,
  state: State,
  isRejected: (id: string, after: string) => boolean,
): Entry[] {
  const groups = new Map<unknown, Rerouting[]>();
  for (const one of state.reroutings.values())
    remember(groups, one.repair ?? one.origin.id + one.obstacle, () => []).push(one);
  return [...groups.values()].map((group) => {
    const [lead] = group.sort((a, b) => a.confidence - b.confidence) as [Rerouting];
    const { repair, origin, sort, strategy, confidence, needs, changes } = lead;
    const uses = group.map((one) => one.origin) as Entry['uses'];
    const after =
      repair?.after ?? changes.flatMap(({ use, moves }) => moves.map((move) => describe(move, use))).join('\n');
    const { status, setback, nextStep } = isRejected(origin.id, after)
      ? { status: 'rejected' as const }
      : standingOf(context, state, lead);
    const tests = [...uses, ...(repair ? callersOf(state, repair.reaches) : [])].map(({ test }) => test);
    const cause = lead.cause && context.history?.attribute(lead.cause);
    const common = commonFields(context, state, uses, status, tests);
    const finding: RepairFinding = {
      ...common,
      ...(repair?.site ?? origin.use.stack[0]),
      kind: sort === 'text' ? 'text' : 'step',
      diagnosis: sort === 'text' ? 'content_changed' : 'flow_changed',
      status,
      before: repair?.before ?? changes.map(({ use }) => describe({ action: 'own' }, use)).join('\n'),
      after,
      strategy,
      confidence,
      reasons: [...(cause ? [causeWords(cause)] : []), ...lead.reasons, ...(setback ? [setback] : [])],
      candidates: [],
      nextStep: nextStep ?? common.nextStep,
      ...(cause && { cause }),
      ...(status === 'review' && needs && { needs }),
    };
    return { finding, uses, repair };
  });
}

function standingOf(
  { threshold }: Context,
  { verification }: State,
  { standing, repair, obstacle, needs, bans }: Rerouting,
): { status: RepairFinding['status']; setback?: string; nextStep?: string } {
  const byHand = 'If this is what the test means, make the edit by hand.';
  if (standing === 'doubtful')
    return { status: 'review', setback: `Its confidence is below the threshold of ${threshold}.`, nextStep: byHand };
  if (!repair) return { status: 'manual', setback: obstacle ?? [...bans.values()][0] };
  if (standing === 'found')
    return { status: 'review', setback: 'The rehearsal did not get to prove it.', nextStep: byHand };
  if (needs) return { status: 'review', nextStep: `Run with --apply --allow ${needs.join(',')} to write it.` };
  const outcome = verification?.outcomes.get(repair);
  return outcome?.kind === 'reverted'
    ? { status: 'reverted', setback: outcome.reason }
    : { status: outcome ? 'applied' : 'proposed' };
}

/** For a detour that has no place in the source. */
function describe(move: Move, { locator, call }: Rerouting['changes'][number]['use']): string {
  if (move.action === 'accept') return "page.once('dialog', (dialog) => dialog.accept())";
  const code = printLocator(move.locator ?? locator);
  if (move.action !== 'own')
    return `await ${code}.${move.action}(${move.value === undefined ? '' : printString(move.value)})`;
  const texts = (call.expectedText ?? []).flatMap(({ value }) =>
    typeof value === 'string' ? printString(move.texts?.find(({ before }) => before === value)?.after ?? value) : [],
  );
  return call.action === 'expect'
    ? `await expect(${code}) ${call.check?.replaceAll('.', ' ')} ${texts.join(', ')}`.trim()
    : `await ${code}.${call.action}(${/^(click|hover|(un)?check)$/.test(call.action) ? '' : '…'})`;
}
