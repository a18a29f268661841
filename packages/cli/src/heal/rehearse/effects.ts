// What swapped steps did, against what they did when they last passed. It can confirm a guess, and withdraw a repair
// whose test passes.
import { findEffect } from '@pw-heal/reporter/store/baselines';
import { testKey } from '@pw-heal/reporter/store/run';
import { compareEffects } from '@pw-heal/strategies/effect/compare';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { MODEL } from '@pw-heal/strategies/model/model';
import type { Context } from '../context';
import { diagnoseAgain } from '../diagnose/diagnose';
import { trialKey } from '../diagnose/verdict';
import { targetOf, useKey } from '../finding';
import { fitOf } from '../plan/fit';
import type { State } from '../state';
import type { Round } from './outcomes';

/** From this confidence, an effect that agrees has nothing to add. */
const SETTLED = 0.99;

/** `unfinished` has the tests that were cut short or went astray on a guess, and now have a repair to go on with. */
export async function weighEffects(context: Context, round: Round): Promise<{ state: State; unfinished: string[] }> {
  const trials = new Map(round.state.trials);
  let state: State = { ...round.state, trials };
  const [astray, unfinished] = [new Set<string>(), new Set<string>()];
  for (const { test, use, locator, effect } of round.observations) {
    const before = findEffect(context.project.root, test, use);
    if (!before) continue;
    const comparison = effect && compareEffects(before, effect, MODEL.effect);
    const agrees = comparison?.kind === 'evidence' && comparison.weight >= 0;
    // Behind a wrong step, the right element may well do something else.
    if (!agrees && astray.has(testKey(test))) continue;

    const [key, trial] = [trialKey(test, use), testKey(test) + printLocator(locator)];
    const earlier = trials.get(key)?.get(trial);
    // "Decline" and "Defer" may call one address and close one dialog. The test's own check tells them apart.
    const isDiscounted = round.contradicted.get(useKey(test, use)) ?? earlier?.isDiscounted;
    const place = { test: testKey(test), page: state.findings.get(useKey(test, use))?.problem.page };
    trials.set(key, new Map(trials.get(key)).set(trial, { locator, before, after: effect, isDiscounted, ...place }));
    const concerned = [...state.findings.values()].filter(
      (one) =>
        !(agrees && !isDiscounted && (targetOf(one)?.confidence ?? 0) >= SETTLED) &&
        trialKey(one.test, one.use) === key,
    );
    state = await diagnoseAgain(context, state, concerned);

    const own = state.findings.get(useKey(test, use));
    const isRight = own ? own.state === 'found' && fitOf(context, own, locator) === 'fits' : agrees;
    if (!isRight) astray.add(testKey(test));
    if (own?.state === 'found' && !earlier && (!isRight || round.guesses.some((one) => one.key === own.key)))
      unfinished.add(testKey(test));
  }
  return { state, unfinished: [...unfinished] };
}
