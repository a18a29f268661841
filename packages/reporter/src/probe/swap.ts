// A call that goes ahead with another locator, and what the healer is told of it afterwards.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator } from '@pw-heal/strategies/locator/link';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import type { Healer } from '../capture/healer';
import { maskOf, type Attempt, type Step } from './attempt';
import { countMatches, type Glance, type Picture, type Shot } from './camera';
import { effectsOf } from './effects';
import { heldBackIn } from './guard';
import { timeStillBusy } from './settle';

const LINGER_MS = 6000;
const POLL_MS = 20;

export interface Swap {
  /** The call with its broken locator. */
  step: Step;
  locator: Locator;
  selector: string;
  /** The edit has been made, so the test's own call has this locator already. */
  isWritten?: boolean;
  wantsEffect?: boolean;
  /** The page, if it has just been captured and no baseline is wanted of it. */
  snapshot?: Snapshot;
  /** The page as it was recognised, when no capture was needed. */
  glance?: Glance;
  shot?: Shot;
  picture?: Picture;
  /** The address of the page on which the broken locator matched nothing. */
  missingAt?: string;
}

export function reportSwap({ step, locator, picture }: Swap, passed: boolean, healer: Healer): Promise<void> {
  return healer.report({ test: step.attempt.test, use: step.use, kind: 'swapped', locator, passed, ...picture });
}

export async function reportEffects(attempt: Attempt, healer: Healer): Promise<void> {
  const { timeline, test } = attempt;
  const isCutShort = timeline.watches.some(({ step }) => heldBackIn(step.frame.page().context()));
  for (const { swap, effect } of effectsOf(timeline, maskOf(attempt)))
    if (swap?.wantsEffect)
      await healer.report({
        test,
        use: swap.step.use,
        kind: 'effect',
        locator: swap.locator,
        effect: { ...effect, ...(isCutShort && { isCutShort }) },
      });
}

/** Tells the healer when the guard has held a request back. Resolves to that request. */
export async function reportHeldBack({ attempt, frame, use, mask }: Step, healer: Healer): Promise<string | undefined> {
  const held = heldBackIn(frame.page().context());
  if (held) await healer.report({ test: attempt.test, use, kind: 'held-back', request: mask(held) });
  return held;
}

/** Before the page closes, gives the locators that were swapped out a last chance to turn up. */
export async function watchForLatecomers(swaps: Swap[], healer: Healer): Promise<void> {
  const isWatchable = ({ step, missingAt }: Swap): boolean =>
    !step.frame.page().isClosed() && step.frame.url() === missingAt;
  const last = swaps.at(-1)?.step;
  if (last && (await reportHeldBack(last, healer))) return;
  let watched = swaps.filter(isWatchable);
  const frame = watched.at(-1)?.step.frame;
  const deadline = Date.now() + LINGER_MS;
  while (frame && watched.length) {
    const busy = await timeStillBusy(frame, deadline - Date.now());
    const counts = await Promise.all(watched.map(({ step }) => countMatches(step.frame, step.selector).catch(() => 0)));
    const late = watched.filter(({ step }, i) => (step.use.call.strict ? counts[i] === 1 : !!counts[i]));
    for (const { step } of late) await healer.report({ test: step.attempt.test, use: step.use, kind: 'turned-up' });
    if (busy <= 0) return;
    await sleep(Math.min(busy + POLL_MS, 250));
    watched = watched.filter((swap) => isWatchable(swap) && !late.includes(swap));
  }
}
