// Step 5: for the tests that no locator mends, finds and proves the steps or the expected texts that do.
import { discloses } from '@pw-heal/strategies/flow/disclosure';
import { elementsAt, readPage } from '@pw-heal/strategies/snapshot/page';
import type { Allowance } from '../../types';
import type { Context } from '../context';
import { planDetours } from '../plan/kinds/detour';
import type { State } from '../state';
import { leadsIn, type Lead } from './leads';
import { prove } from './prove';
import { allowanceFor, type Rerouting } from './rerouting';
import { searchForDetours } from './search';

const ALL: Allowance[] = ['steps', 'text'];
/** A round gets each test past one more change. */
const MOST_ROUNDS = 8;

/**
 * Before the rehearsal, for the failures that have no likely element in the open. It would spend a run on each of its
 * guesses for them, and the likeliest guess is the very button that opens the menu.
 */
export function searchAhead(context: Context, planned: State): Promise<State> {
  if (context.options.offline ?? context.leavesFailures) return Promise.resolve(planned);
  const concernsOpener = ({ finding: { verdict, problem } }: Lead): boolean => {
    const sightings = [{ page: problem.page, matched: verdict.best?.targets ?? [] }, problem.baseline ?? []].flat();
    return sightings.some(({ page, matched }) => {
      const snapshot = context.pages.load(page);
      return !!snapshot && elementsAt(readPage(snapshot), matched).some(discloses);
    });
  };
  return searchForDetours(
    context,
    planned,
    leadsIn(context, planned).filter((lead) => !lead.finding.verdict.best || concernsOpener(lead)),
  );
}

/** What may not be written is proved last, and then only shown: the state stays that of the tests without it. */
export async function reroute(context: Context, rehearsed: State): Promise<State> {
  const { options, project, reviewer } = context;
  if (options.offline ?? context.leavesFailures) return rehearsed;
  const allowed = reviewer ? ALL : (options.allow ?? project.settings.allow);
  const kept = await takeDetours(context, rehearsed, allowed);
  if (![...kept.reroutings.values()].some(({ standing }) => standing === 'found')) return kept;

  const { reroutings, searched } = await takeDetours(context, kept, ALL);
  const added = [...reroutings].filter(
    ([key, { standing }]) => standing === 'proved' && kept.reroutings.get(key)?.standing !== 'proved',
  );
  const shown = added.map(([key, one]) => {
    const inTest = added.filter(([, other]) => JSON.stringify(other.origin.test) === JSON.stringify(one.origin.test));
    const needs = ALL.filter((name) =>
      inTest.slice(0, inTest.findIndex(([own]) => own === key) + 1).some(([, other]) => allowanceFor(other) === name),
    );
    return [key, { ...one, standing: 'shown' as const, needs }] as const;
  });
  return { ...kept, searched, reroutings: new Map([...reroutings, ...shown]) };
}

async function takeDetours(context: Context, start: State, allowed: Allowance[]): Promise<State> {
  let state = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const freshIn = ({ reroutings }: State): Rerouting[] =>
      [...reroutings.values()].filter((one) => one.standing === 'found' && allowed.includes(allowanceFor(one)));
    // What is waiting for its proof may mend other tests too.
    const isWaiting =
      [...state.reroutings.values()].some(({ standing }) => standing === 'found') &&
      (!allowed.length || freshIn(state).length > 0);
    state = planDetours(context, isWaiting ? state : await searchForDetours(context, state));
    if (!freshIn(state).length) break;
    state = await prove(context, state, freshIn(state));
  }
  return state;
}
