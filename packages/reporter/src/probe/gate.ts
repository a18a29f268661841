// Holds a call back until its locator finds something or a repair is confirmed. A call that has been sent cannot be
// taken back, so this is the only way to swap a locator without waiting for its timeout.
import { setTimeout as sleep } from 'node:timers/promises';
import { checksAbsence, isQuery, usesPointer } from '@pw-heal/strategies/call';
import { DEFAULT_TEST_ID_ATTRIBUTE, type Locator } from '@pw-heal/strategies/locator/link';
import type { Advice, Advisor, Briefing } from '../capture/advice';
import { maskOf, typedValues, type Attempt, type Step } from './attempt';
import { addressesOf, countMatches, scrollTo, takeScreenshot, takeSnapshot, type Shot } from './camera';
import { selectorFor } from './chains';
import { effectsOf } from './effects';
import { failureOf } from './failures';
import { guardContext, heldBackIn } from './guard';
import { awaitsResponse } from './health';
import { currentTestInfo, stopClock } from './internals';
import type { Swapped } from './looks';
import { timeStillBusy, watchForRest } from './settle';

const POLL_MS = 20;
// Changes inside shadow roots and frames escape the pulse, so the page is asked about again after this long.
const ASK_AGAIN_MS = 700;
/** How long a call with no timeout is held. */
const PATIENCE_MS = 10_000;
const HOPELESS_PATIENCE_MS = 1000;
/** In continue mode, how long a locator gets to turn up, unless its timeout is shorter. */
const GRACE_MS = 5000;
const LINGER_MS = 6000;

export interface Swap extends Swapped {
  step: Step;
  /** Present when this swap is the first proof of its repair. */
  proof?: { advice: Advice; shot: Shot; picture?: Awaited<ReturnType<typeof takeScreenshot>>; url: string };
}

export type Passage =
  | { kind: 'open' }
  | { kind: 'swap'; swap: Swap }
  /** Nothing came of waiting. */
  | { kind: 'exhausted' };

/** Continue mode's gate. Only a swap buys time back: any other call has as long as it would have had. */
export async function passGateInRun(step: Step, advisor: Advisor, timeout: number): Promise<Passage> {
  // A swap would make a test that is meant to fail pass.
  if (currentTestInfo().expectedStatus === 'failed') return { kind: 'open' };
  const restartClock = stopClock();
  let passage: Passage | undefined;
  try {
    return (passage = await passGate(step, advisor, timeout, false));
  } finally {
    restartClock(passage?.kind === 'swap');
  }
}

/** In a rehearsal, a call may be held past its timeout: to see a slow locator turn up is the point. */
export async function passGate(
  step: Step,
  advisor: Advisor,
  timeout: number,
  isRehearsal: boolean = true,
): Promise<Passage> {
  const { attempt, frame, use } = step;
  const about = { test: attempt.test, use };
  const briefing = await advisor.brief(about);
  if (briefing.plain) return { kind: 'open' };
  const planned = briefing.replacement && {
    step,
    locator: briefing.replacement,
    selector: selectorFor(frame, briefing.replacement),
    wantsEffect: briefing.wantsEffect,
  };
  // These are never repaired, but a definition that they share may be, and they must hold with it.
  if (isQuery(use.call) || checksAbsence(use.call)) return planned ? { kind: 'swap', swap: planned } : { kind: 'open' };

  const started = Date.now();
  // A step that no run has seen fail gets all the time that its test gives it.
  const longest = isRehearsal && timeout && !briefing.failed ? timeout : PATIENCE_MS;
  const patience = Math.min(timeout || Infinity, briefing.hopeless ? HOPELESS_PATIENCE_MS : longest);
  const restingState = watchForRest(frame);
  let asked = { state: '', at: 0, hash: '' };
  let isExtended = !isRehearsal;
  const isWorthWaiting = (): boolean =>
    Date.now() - started <
    (isRehearsal && !briefing.hopeless && awaitsResponse(frame.page(), PATIENCE_MS) ? PATIENCE_MS : patience);
  // No red run has shown that the locator is broken, and no rehearsal will see it turn up later, so it has its time first.
  const grace = isRehearsal || briefing.failed ? 0 : Math.min(patience, GRACE_MS);
  for (let isLast = false; !isLast && !frame.isDetached() && !frame.page().isClosed();) {
    if (heldBackIn(frame.page().context())) break;
    isLast = !isWorthWaiting();
    if (briefing.failed !== 'wrong' && (await finds(step, step.selector))) {
      await vouch(step, advisor, briefing, planned);
      return { kind: 'open' };
    }
    const isPlannedThere = !!planned && (await finds(step, planned.selector));
    if (isPlannedThere && briefing.proven) return { kind: 'swap', swap: planned };

    if (!isExtended) extendTest(PATIENCE_MS);
    isExtended = true;
    // An earlier run has already waited out the timeout of a locator that is known to fail.
    const isDue = Date.now() - started >= grace;
    const state = await restingState((isPlannedThere && !!briefing.failed) || (grace > 0 && isDue));
    if (isDue && state && (state !== asked.state || Date.now() - asked.at > ASK_AGAIN_MS)) {
      if (briefing.failed === 'wrong' && usesPointer(use.call)) await scrollTo(frame, step.selector);
      const shot = await takeSnapshot(frame, step.selector, step.mask).catch(() => undefined);
      const swap = shot && shot.hash !== asked.hash && (await seekRepair(step, advisor, shot));
      if (swap) return { kind: 'swap', swap: { ...swap, wantsEffect: briefing.wantsEffect } };
      asked = { state, at: Date.now(), hash: shot?.hash ?? '' };
    }
    if (!isLast) await sleep(POLL_MS);
  }
  return { kind: 'exhausted' };
}

/** Time spent searching is not the test's. */
function extendTest(by: number): void {
  const info = currentTestInfo();
  if (info.timeout) info.setTimeout(info.timeout + by);
}

async function finds({ frame, use }: Step, selector: string): Promise<boolean> {
  const count = await countMatches(frame, selector).catch(() => 0);
  return use.call.strict ? count === 1 : count > 0;
}

/** The locator works here. Tells the advisor, and whether the planned edit would keep it so. */
async function vouch(step: Step, advisor: Advisor, briefing: Briefing, planned: Swap | undefined): Promise<void> {
  const { frame, selector } = step;
  const about = { test: step.attempt.test, use: step.use };
  if (briefing.failed) await advisor.hear({ ...about, kind: 'turned-up' });
  if (!planned) return;
  const [own, other] = await Promise.all([addressesOf(frame, selector), addressesOf(frame, planned.selector)]);
  if (own.join() === other.join()) return advisor.hear({ ...about, kind: 'agrees', locator: planned.locator });
  const { snapshot, matched, root } = await takeSnapshot(frame, selector, step.mask);
  await advisor.hear({ ...about, kind: 'conflicts', locator: planned.locator, snapshot, matched, root });
}

async function seekRepair(step: Step, advisor: Advisor, shot: Shot): Promise<Swap | undefined> {
  const { attempt, frame, use } = step;
  const advice = await advisor.advise({
    test: attempt.test,
    failure: failureOf(step, shot, ''),
    snapshot: shot.snapshot,
    testIdAttribute: attempt.testIdAttribute ?? DEFAULT_TEST_ID_ATTRIBUTE,
    working: [...attempt.uses.values()]
      .filter((other) => other.passed && other.route === use.route)
      .map(({ locator }) => locator),
  });
  if (!advice) return undefined;

  const refused: Locator[] = [];
  let swap: Swap | undefined;
  for (const locator of advice.locators) {
    const selector = selectorFor(frame, locator);
    if ((await shot.locate(selector).catch(() => undefined))?.join() === advice.targets.join()) {
      swap = { step, locator, selector, snapshot: shot.snapshot, proof: { advice, shot, url: frame.url() } };
      break;
    }
    refused.push(locator);
  }
  // When nothing fits, the page has moved on since the snapshot, which says nothing against the locators.
  if (!swap?.proof) return undefined;
  if (refused.length)
    await advisor.hear({ test: attempt.test, use, kind: 'unconfirmed', ticket: advice.ticket, locators: refused });
  if (advice.isGuess && !(await guardContext(frame.page().context()).catch(() => false))) return undefined;
  if (advice.wantsScreenshot)
    swap.proof.picture = await takeScreenshot(frame.page(), typedValues(attempt), false).catch(() => undefined);
  return swap;
}

export async function reportSwap({ step, locator, proof }: Swap, passed: boolean, advisor: Advisor): Promise<void> {
  await advisor.hear({
    test: step.attempt.test,
    use: step.use,
    kind: 'swapped',
    locator,
    passed,
    ticket: proof?.advice.ticket,
    ...proof?.picture,
  });
}

export async function reportEffects(attempt: Attempt, advisor: Advisor): Promise<void> {
  const { timeline, test } = attempt;
  const isCutShort = timeline.watches.some(({ step }) => heldBackIn(step.frame.page().context()));
  for (const { use, swapped, effect } of effectsOf(timeline, maskOf(attempt)))
    if (swapped)
      await advisor.hear({
        test,
        use,
        kind: 'effect',
        locator: swapped,
        effect: { ...effect, ...(isCutShort && { isCutShort }) },
      });
}

/** Tells the advisor when the guard has held a request back. Resolves to that request. */
export async function reportHeldBack(
  { attempt, frame, use, mask }: Step,
  advisor: Advisor,
): Promise<string | undefined> {
  const held = heldBackIn(frame.page().context());
  if (held) await advisor.hear({ test: attempt.test, use, kind: 'held-back', request: mask(held) });
  return held;
}

/** Before the page closes, gives the locators that were swapped out a last chance to turn up. */
export async function watchForLatecomers(swaps: Swap[], advisor: Advisor): Promise<void> {
  const isWatchable = ({ step, proof }: Swap): boolean =>
    proof?.shot.matched.length === 0 && !step.frame.page().isClosed() && step.frame.url() === proof.url;
  const last = swaps.at(-1)?.step;
  if (last && (await reportHeldBack(last, advisor))) return;
  let watched = swaps.filter(isWatchable);
  const frame = watched.at(-1)?.step.frame;
  const deadline = Date.now() + LINGER_MS;
  while (frame && watched.length) {
    const busy = await timeStillBusy(frame, deadline - Date.now());
    for (const swap of watched) {
      if (!(await finds(swap.step, swap.step.selector))) continue;
      watched = watched.filter((other) => other !== swap);
      await advisor.hear({ test: swap.step.attempt.test, use: swap.step.use, kind: 'turned-up' });
    }
    if (busy <= 0) return;
    await sleep(Math.min(busy + POLL_MS, 250));
    watched = watched.filter(isWatchable);
  }
}
