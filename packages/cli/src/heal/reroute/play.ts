// Has a rehearsal take the detours, in every test that their repairs reach, and notes what comes of each.
import type { Use } from '@pw-heal/reporter/capture/capture';
import type { Instructions, Outcome, TestUse } from '@pw-heal/reporter/capture/healer';
import { findEffect } from '@pw-heal/reporter/store/baselines';
import { testKey } from '@pw-heal/reporter/store/run';
import { compareEffects } from '@pw-heal/strategies/effect/compare';
import { MODEL } from '@pw-heal/strategies/model/model';
import type { Context } from '../context';
import { useKey } from '../finding';
import { predict } from '../plan/repair';
import { isInJob, move, withProof, type State } from '../state';
import { takenAt } from './leads';
import { isLive, type Play } from './rerouting';

/** `steps` has the test's calls so far, with this one last. Undefined when no detour concerns it. */
export function detourAt(
  state: State,
  { test, use, value }: TestUse,
  steps: Use[],
): { state: State; detour: Instructions['detour'] } | undefined {
  const key = useKey(test, use);
  const step = takenAt(steps, steps.length - 1, value);
  const live = [...state.reroutings.values()].filter(isLive);
  const own = live.find(({ origin, changes }) => changes.some((one) => useKey(origin.test, one.use) === key));
  const rerouting = own?.repair ? own : (own ?? live.find(({ repair }) => repair?.reaches(step)));
  const earlier = state.plays.get(key);
  // The detour has been seen to leave this test as red as it was, and its own failure says more.
  if (!rerouting || (!own && earlier?.isGuarded && earlier.passed === false)) return undefined;
  const found = rerouting.repair
    ? rerouting.repair.movesFor(step)
    : rerouting.changes.find((one) => useKey(test, one.use) === key)?.moves;
  const planned = predict(state.repairs, use.locator)?.locator;
  const moves = found?.map((one) =>
    one.action === 'own' && !one.locator && planned ? { ...one, locator: planned } : one,
  );
  // A test that the user left out has had no search.
  const isUnexplained =
    state.searched.has(key) || (!isInJob(state, test) && state.records.get(testKey(test))?.outcome === 'failed');
  const isGuarded = !own && isUnexplained && !state.reroutings.has(key);
  const play: Play = {
    test,
    use,
    moves: moves ?? [],
    by: rerouting.origin.key,
    isGuarded,
    ...(!moves && { passed: false }),
  };
  // In a loop, one round that fails stands for all.
  const plays = earlier?.passed === false ? state.plays : new Map(state.plays).set(key, play);
  return { state: { ...state, plays }, detour: moves && { moves, isGuarded } };
}

/** Undefined when the outcome is not about a detour. */
export function takeDetourOutcome({ project }: Context, state: State, outcome: Outcome): State | undefined {
  const { test, use } = outcome;
  const key = useKey(test, use);
  const play = state.plays.get(key);
  if (!play) return undefined;
  const noted = (facts: Partial<Play>): State => ({
    ...state,
    plays: new Map(state.plays).set(key, { ...play, ...facts }),
  });
  if (outcome.kind === 'detoured') {
    const next = noted({ passed: play.passed !== false && outcome.passed });
    const planned = predict(state.repairs, use.locator)?.locator;
    const isProof =
      outcome.passed && planned && play.moves.some((one) => one.action === 'own' && one.locator === planned);
    return isProof ? withProof(move(next, [[key, { kind: 'tried' }]]), key, planned) : next;
  }
  if (outcome.kind !== 'effect') return undefined;
  const before = findEffect(project.root, test, use);
  const verdict = before && compareEffects(before, outcome.effect, MODEL.effect);
  return noted({ difference: verdict?.kind === 'different' ? verdict.reason : undefined });
}
