// Makes a locator that a person or an agent chose the repair of a finding.
import { KnownError } from '@pw-heal/reporter/error';
import type { Context } from '../context';
import { judgeCode } from '../diagnose/choice';
import { isBroken, type Broken } from '../finding';
import { isRepaired } from '../plan/fit';
import { plan } from '../plan/plan';
import { rehearse } from '../rehearse/rehearse';
import type { Entry } from '../result/fields';
import { gatherFindings } from '../result/locator-findings';
import { move, type Move, type State } from '../state';

/** The choices among the options. It throws for one that cannot be made. */
export async function takeChoices(context: Context, planned: State): Promise<State> {
  let state = planned;
  for (const { id, locator } of context.options.choices ?? []) {
    const find = (): Entry | undefined => gatherFindings(context, state).find(({ finding }) => finding.id === id);
    // A break that lies behind another one comes to light only in a rehearsal.
    if (!find()) state = await rehearse(context, state);
    const entry = find();
    if (!entry) throw unknownFinding(id);
    const chosen = choose(context, state, entry.uses, { code: locator, isExact: true });
    if (typeof chosen === 'string')
      throw new KnownError(
        'LOCATOR_REFUSED',
        `${locator} was refused. ${chosen}`,
        'Choose another locator, or leave the test red if the app is what broke.',
      );
    state = chosen;
  }
  return state;
}

/** The choice has to hold for the first use, and the others that share its finding follow. Or else, why it cannot be. */
export function choose(
  context: Context,
  state: State,
  uses: Broken[],
  { code, isExact }: { code: string; isExact: boolean },
): State | string {
  const current = uses.map(({ key }) => state.findings.get(key)).filter(isBroken);
  const moves: Move[] = [];
  for (const finding of current) {
    const judged = judgeCode(context, finding, code);
    if (!judged.ok && !moves.length) return judged.reason;
    const chosen = judged.ok && { choice: { locator: judged.locator, isExact }, target: judged.target };
    moves.push([finding.key, { kind: 'chosen', ...chosen }]);
  }
  const planned = plan(context, move(state, moves));
  const first = planned.findings.get(current[0]?.key ?? '');
  if (!first) return 'This finding has no captured page.';
  if (isRepaired(context, planned, first)) return planned;
  return planned.obstacles.get(first.key)?.reason ?? 'It cannot be written at this definition.';
}

export function unknownFinding(id: string): KnownError {
  return new KnownError(
    'UNKNOWN_FINDING',
    `No failing locator has the id "${id}".`,
    'Take the id from the findings of a dry run.',
  );
}
