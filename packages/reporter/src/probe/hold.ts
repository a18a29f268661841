// Holds a call back until its locator finds something or a repair is confirmed. A call that has been sent cannot be
// taken back, so this is the only way to swap a locator without waiting for its timeout.
import { setTimeout as sleep } from 'node:timers/promises';
import { checksAbsence, isQuery, usesPointer } from '@pw-heal/strategies/call';
import { DEFAULT_TEST_ID_ATTRIBUTE, type Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Break, Healer, Instructions } from '../capture/healer';
import { maskOf, typedValues, type Step } from './attempt';
import {
  addressesOf,
  countMatches,
  glanceAt,
  markupOf,
  scrollTo,
  takeScreenshot,
  takeSnapshot,
  type Glance,
  type Shot,
} from './camera';
import { selectorFor } from './chains';
import { failureOf } from './failures';
import { guardContext, heldBackIn } from './guard';
import { awaitsResponse } from './health';
import { currentTestInfo, stopClock } from './internals';
import { watchForRest } from './settle';
import type { Swap } from './swap';

const POLL_MS = 20;
// What has not come in a second is not worth a core of its own.
const SLOWEST_POLL_MS = 150;
// Changes inside shadow roots and frames escape the pulse, so the page is asked about again after this long.
const ASK_AGAIN_MS = 700;
/** How long a call with no timeout is held. */
const PATIENCE_MS = 10_000;
const STAYS_RED_PATIENCE_MS = 1000;
/** In continue mode, how long a locator gets to turn up, unless its timeout is shorter. */
const GRACE_MS = 5000;
const MOST_RECOGNISED = 4;

export type Release =
  /** The call's own locator works. `conflicts` when the planned replacement would not. */
  | { kind: 'as-written'; conflicts?: boolean }
  | { kind: 'swap'; swap: Swap }
  /** Nothing came of waiting. */
  | { kind: 'exhausted' }
  /** The edited locator is not the repair on this page, so the call must not be made. */
  | { kind: 'refused' }
  | { kind: 'detour'; detour: NonNullable<Instructions['detour']> };

const AS_WRITTEN: Release = { kind: 'as-written' };

/** Only a swap buys time back: any other call has as long as it would have had. */
export async function holdInContinueMode(step: Step, healer: Healer, timeout: number): Promise<Release> {
  // A swap would make a test that is meant to fail pass.
  if (currentTestInfo().expectedStatus === 'failed') return AS_WRITTEN;
  const restartClock = stopClock();
  let release: Release | undefined;
  try {
    const instructions = await healer.instruct({ test: step.attempt.test, use: step.use });
    return (release = await hold(step, healer, instructions, timeout, false));
  } finally {
    restartClock(release?.kind === 'swap');
  }
}

/** In a run of `heal`'s, a call may be held past its timeout: to see a slow locator turn up is the point. */
export async function holdForHeal(step: Step, healer: Healer, timeout: number): Promise<Release> {
  const value = step.call.action === 'selectOption' ? step.value : undefined;
  const instructions = await healer.instruct({ test: step.attempt.test, use: step.use, value });
  const { plain, unedited, replacement, detour } = instructions;
  if (detour) return { kind: 'detour', detour };
  if (plain) return AS_WRITTEN;
  if (!unedited) return hold(step, healer, instructions, timeout, true);

  // The call is rehearsed as it was before the edits, and goes ahead only if that comes to what is written now.
  const code = printLocator(unedited.locator);
  const selector = selectorFor(step.frame, unedited.locator);
  const old = { ...step, use: { ...unedited, passed: false }, selector, code, mask: maskOf(step.attempt, code) };
  const release = await hold(old, healer, instructions, timeout, true);
  if (release.kind === 'swap' && printLocator(release.swap.locator) === step.code)
    return { kind: 'swap', swap: { ...release.swap, selector: step.selector, snapshot: undefined, isWritten: true } };
  const isSound = release.kind === 'as-written' ? !release.conflicts : release.kind === 'exhausted' && !replacement;
  return isSound ? release : { kind: 'refused' };
}

async function hold(
  step: Step,
  healer: Healer,
  instructions: Instructions,
  timeout: number,
  isRehearsal: boolean,
): Promise<Release> {
  const { frame, use } = step;
  const { replacement, failed, staysRed, wantsEffect } = instructions;
  const planned = replacement && { step, locator: replacement, selector: selectorFor(frame, replacement), wantsEffect };
  // These are never repaired, but a definition that they share may be, and they must hold with it.
  if (isQuery(use.call) || checksAbsence(use.call)) return planned ? { kind: 'swap', swap: planned } : AS_WRITTEN;

  const again = planned && failed !== 'wrong' && (await recogniseAgain(planned, healer));
  if (again) return { kind: 'swap', swap: again };

  const started = Date.now();
  // A step that no run has seen fail gets all the time that its test gives it.
  const longest = isRehearsal && timeout && !failed ? timeout : PATIENCE_MS;
  const patience = Math.min(timeout || Infinity, staysRed ? STAYS_RED_PATIENCE_MS : longest);
  const restingState = watchForRest(frame);
  let asked = { state: '', at: 0, hash: '' };
  let unknown: Glance | undefined;
  let isExtended = !isRehearsal;
  const isWorthWaiting = (): boolean =>
    Date.now() - started <
    (isRehearsal && !staysRed && awaitsResponse(frame.page(), PATIENCE_MS) ? PATIENCE_MS : patience);
  // No red run has shown that the locator is broken, and no rehearsal will see it turn up later, so it has its time first.
  const grace = isRehearsal || failed ? 0 : Math.min(patience, GRACE_MS);
  for (let isLast = false; !isLast && !frame.isDetached() && !frame.page().isClosed();) {
    if (heldBackIn(frame.page().context())) break;
    isLast = !isWorthWaiting();
    const [count, glance] = await Promise.all([
      failed === 'wrong' ? undefined : countMatches(frame, step.selector).catch(() => 0),
      // A page that is not known needs a capture, and glancing at it again while it settles is lost time.
      unknown && !asked.at ? unknown : planned && glanceAt(frame, planned.selector).catch(() => undefined),
    ]);
    if (isEnough(step, count)) return { kind: 'as-written', conflicts: await compare(step, healer, failed, planned) };
    const isPlannedThere = isEnough(step, glance?.addresses.length);
    if (planned && isPlannedThere && count === 0 && glance?.markup && glance.markup !== unknown?.markup) {
      if (await recognise(planned, healer, glance))
        return { kind: 'swap', swap: { ...planned, glance, missingAt: frame.url() } };
      unknown = glance;
    }

    if (!isExtended) extendTest(PATIENCE_MS);
    isExtended = true;
    // An earlier run has already waited out the timeout of a locator that is known to fail.
    const isDue = Date.now() - started >= grace;
    const state = await restingState((isPlannedThere && !!failed) || (grace > 0 && isDue));
    if (isDue && state && (state !== asked.state || Date.now() - asked.at > ASK_AGAIN_MS)) {
      if (failed === 'wrong' && usesPointer(use.call)) await scrollTo(frame, step.selector);
      const shot = await takeSnapshot(frame, step.selector, step.mask, true).catch(() => undefined);
      const swap = shot && shot.hash !== asked.hash && (await seekRepair(step, healer, shot));
      if (swap) return { kind: 'swap', swap: { ...swap, wantsEffect } };
      asked = { state, at: Date.now(), hash: shot?.hash ?? '' };
    }
    if (!isLast) await sleep(Math.min(SLOWEST_POLL_MS, POLL_MS + (Date.now() - started) / 10));
  }
  return { kind: 'exhausted' };
}

/** By broken and planned selector, the latest pages on which the one matched nothing and the other was the repair. */
const recognised = new Map<string, Glance[]>();

async function recognise({ step, locator, selector }: Swap, healer: Healer, glance: Glance): Promise<boolean> {
  if (!(await healer.recognise({ ...breakAt(step, undefined), ...glance, locator }))) return false;
  const key = `${step.selector}\n${selector}`;
  recognised.set(
    key,
    [glance, ...(recognised.get(key) ?? []).filter((one) => one !== glance)].slice(0, MOST_RECOGNISED),
  );
  return true;
}

/** The same markup gives both selectors the same matches, so Playwright need not look for either again. */
async function recogniseAgain(planned: Swap, healer: Healer): Promise<Swap | undefined> {
  const { step, selector } = planned;
  const earlier = recognised.get(`${step.selector}\n${selector}`);
  const markup = earlier && (await markupOf(step.frame).catch(() => undefined));
  const glance = markup && earlier.find((one) => one.markup === markup);
  return glance && (await recognise(planned, healer, glance)) ? { ...planned, glance } : undefined;
}

/** Time spent searching is not the test's. */
function extendTest(by: number): void {
  const info = currentTestInfo();
  if (info.timeout) info.setTimeout(info.timeout + by);
}

function isEnough({ use }: Step, matches: number = 0): boolean {
  return use.call.strict ? matches === 1 : matches > 0;
}

/** The locator works here. Reports that, and resolves to whether the planned edit would spoil it. */
async function compare(
  step: Step,
  healer: Healer,
  failed: Instructions['failed'],
  planned: Swap | undefined,
): Promise<boolean> {
  const { frame, selector } = step;
  const about = { test: step.attempt.test, use: step.use };
  if (failed) await healer.report({ ...about, kind: 'turned-up' });
  if (!planned) return false;
  const { locator } = planned;
  const [own, other] = await Promise.all([addressesOf(frame, selector), addressesOf(frame, planned.selector)]);
  if (own.join() === other.join()) return healer.report({ ...about, kind: 'agrees', locator }).then(() => false);
  const { snapshot, matched, root } = await takeSnapshot(frame, selector, step.mask);
  return healer.report({ ...about, kind: 'conflicts', locator, snapshot, matched, root }).then(() => true);
}

function breakAt(step: Step, shot: Shot | undefined): Break {
  const { attempt, use } = step;
  return {
    test: attempt.test,
    failure: failureOf(step, shot, ''),
    markup: shot?.markup,
    testIdAttribute: attempt.testIdAttribute ?? DEFAULT_TEST_ID_ATTRIBUTE,
    working: [...attempt.uses.values()]
      .filter((other) => other.passed && other.route === use.route)
      .map(({ locator }) => locator),
  };
}

async function seekRepair(step: Step, healer: Healer, shot: Shot): Promise<Swap | undefined> {
  const { attempt, frame, use } = step;
  const { snapshot } = shot;
  const proposal = await healer.propose({ ...breakAt(step, shot), snapshot });
  if (!proposal) return undefined;

  const refused: Locator[] = [];
  let swap: Swap | undefined;
  for (const locator of proposal.locators) {
    const selector = selectorFor(frame, locator);
    if ((await shot.locate(selector).catch(() => undefined))?.join() === proposal.targets.join()) {
      swap = { step, locator, selector, snapshot, shot, missingAt: shot.matched.length ? undefined : frame.url() };
      break;
    }
    refused.push(locator);
  }
  // When nothing fits, the page has moved on since the snapshot, which says nothing against the locators.
  if (!swap) return undefined;
  if (refused.length) await healer.report({ test: attempt.test, use, kind: 'unconfirmed', locators: refused });
  if (proposal.isGuess && !(await guardContext(frame.page().context()).catch(() => false))) return undefined;
  if (proposal.wantsScreenshot)
    swap.picture = await takeScreenshot(frame.page(), typedValues(attempt), false).catch(() => undefined);
  return swap;
}
