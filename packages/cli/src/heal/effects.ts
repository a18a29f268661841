// What swapped steps did in a rehearsal, against what they did when they last passed. It can confirm a guess, and
// withdraw a repair whose test passes.
import type { TestIdentity, Use } from '@pw-heal/reporter/capture/capture';
import { findEffect } from '@pw-heal/reporter/store/baselines';
import { testKey } from '@pw-heal/reporter/store/run';
import { remember } from '@pw-heal/strategies/cache';
import type { Trial } from '@pw-heal/strategies/case';
import { compareEffects } from '@pw-heal/strategies/effect/compare';
import type { Effect } from '@pw-heal/strategies/effect/effect';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { MODEL } from '@pw-heal/strategies/model/model';
import { reconsider, type Session } from './session';
import { tryOn, useKey } from './subject';
import { trialKey } from './verdict';

export interface Observation {
  test: TestIdentity;
  use: Use;
  locator: Locator;
  /** Absent when the step failed. */
  effect?: Effect;
}

/** From this confidence, an effect that agrees has nothing to add. */
const SETTLED = 0.99;

/**
 * Takes a round's observations, each test's in the order of its steps. `guessed` has the keys of the uses that were
 * tried on a guess.
 */
export async function weighEffects(session: Session, observations: Observation[], guessed: Set<string>): Promise<void> {
  const { board, context, trials, unfinished } = session;
  const astray = new Set<string>();
  for (const { test, use, locator, effect } of observations) {
    const before = findEffect(context.project.root, test, use);
    if (!before) continue;
    const verdict = effect && compareEffects(before, effect, MODEL.effect);
    const agrees = verdict?.kind === 'evidence' && verdict.weight >= 0;
    // Behind a wrong step, the right element may well do something else.
    if (!agrees && astray.has(testKey(test))) continue;

    const key = trialKey(test, use);
    const known = remember(trials, key, () => new Map<string, Trial>());
    const isNews = !known.has(testKey(test) + printLocator(locator));
    known.set(testKey(test) + printLocator(locator), { locator, before, after: effect });
    for (const subject of [...board.subjects.values()])
      if (trialKey(subject.test, subject.use) === key && !(agrees && (subject.aim?.confidence ?? 0) >= SETTLED))
        await reconsider(session, subject);

    const own = board.subjects.get(useKey(test, use));
    const isRight = own ? !!own.aim && tryOn(own, locator).fit === 'fits' : agrees;
    if (!isRight) astray.add(testKey(test));
    // The test was cut short or went astray on a guess, and now has a repair to go on with.
    if (own?.aim && isNews && (guessed.has(own.key) || !isRight)) unfinished.add(testKey(test));
  }
}
