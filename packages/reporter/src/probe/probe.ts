// Runs in each Playwright worker. Without a healer it only watches, and never changes what a test does.
import { createRequire } from 'node:module';
import zlib from 'node:zlib';
import type { BrowserContext, Page } from '@playwright/test';
import { isQuery } from '@pw-heal/strategies/call';
import type { Site } from '@pw-heal/strategies/locator/link';
import type { Healer, Instructions } from '../capture/healer';
import { ATTACHMENT_NAME, ATTACHMENT_TYPE } from '../capture/capture';
import { connectToHealer } from '../capture/channel';
import type { ProbeOptions } from '../capture/environment';
import { describeSwaps } from '../capture/wording';
import { openSharedValues } from '../privacy/shared-values';
import { beginAttempt, beginStep, firstLine, noteContext, packAttempt, type Attempt, type Step } from './attempt';
import { slotsOf } from './calls';
import { recordChains } from './chains';
import { takeDetour } from './detour';
import { beginAction, finishPending, listenForEffects, noteEvent } from './effects';
import { failureOf, photographFailure, recordFailure } from './failures';
import { watchHealth } from './health';
import { holdForHeal, holdInContinueMode, type Release } from './hold';
import { trackTimers } from './in-page';
import { currentTestInfo, hookPlaywright, isFailedExpectation, quietly, watchWorker, type Message } from './internals';
import { forgetLooks, sendWithLook } from './looks';
import { userSites } from './stack';
import { reportEffects, reportHeldBack, reportSwap, watchForLatecomers, type Swap } from './swap';
import { isPrivate, noteTyping, typedBy, typingIn } from './typed';

// Enough for Playwright to try once and word its own error.
const LAST_TRY_MS = 100;
const NAVIGATES = /^(goto|reload|goBack|goForward|setContent)$/;

let options: ProbeOptions;
let healer: Healer | undefined;
let attempt: Attempt | undefined;
let lastFailed: Step | undefined;
let swaps: Swap[] = [];
const waiting = new Set<Step>();
/** Work on the page that has to finish before after hooks change or close it. */
let closingWork: Promise<unknown> | undefined;

export function startProbe(given: ProbeOptions): void {
  options = given;
  const shared = openSharedValues(options.typed);
  let isHooked = false;
  watchWorker({
    onTestBegin: () =>
      guarded(() => {
        [attempt, lastFailed, swaps] = [beginAttempt(options.root, shared), undefined, []];
        waiting.clear();
        // Before 1.50 the command line cannot say this, and the matchers read it from here.
        if (options.isOwnRun) currentTestInfo().config.updateSnapshots = 'none';
        if (isHooked) return;
        isHooked = true;
        const missing = hookPlaywright(onContext, (message) => guarded(() => onMessage(message)));
        if (missing) throw new Error(`this version of Playwright has no ${missing}, so nothing is captured`);
        if (options.healer) healer = connectToHealer(options.healer);
        else if (options.continues) healer = loadContinueMode();
      }),
    onBodyEnd: () => guarded(beforePageGoes),
    onTestEnd: (end) =>
      guarded(() => {
        const ended = attempt;
        attempt = undefined;
        if (!ended) return undefined;
        const parcel = packAttempt(ended, end);
        const swapped = describeSwaps(parcel.capture.failures);
        end.annotations = [...end.annotations, ...swapped.map((description) => ({ type: 'pw-heal', description }))];
        if (end.status !== 'passed' || swapped.length) forgetLooks(ended);
        const body = zlib.gzipSync(JSON.stringify(parcel), { level: 1 });
        return { name: ATTACHMENT_NAME, contentType: ATTACHMENT_TYPE, body };
      }),
  });
}

/** Deciding on a repair takes the whole pipeline, which is a bundle of its own so that other runs never load it. */
function loadContinueMode(): Healer {
  const bundle = createRequire(__filename)('./continue.cjs') as { continueMode: (root: string) => Healer };
  return bundle.continueMode(options.root);
}

/** A fault in the probe becomes a warning from the reporter, never a failed test. */
function guarded<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    return warn(error);
  }
}

function warn(error: unknown): undefined {
  attempt?.warnings.push(firstLine(error instanceof Error ? error.message : String(error)));
}

async function onContext(context: BrowserContext): Promise<void> {
  await quietly(context, async () => {
    const record = (page: Page): void => guarded(() => recordChains(page, options.root));
    context.pages().forEach(record);
    context.on('page', record);
    watchHealth(context);
    listenForEffects(context, () => attempt?.timeline);
    if (attempt) noteContext(attempt, context);
    if (healer) await context.addInitScript(trackTimers);
  }).catch(warn);
}

function beforePageGoes(): void {
  const unfinished = [...waiting];
  const proofs = swaps.splice(0);
  const hasFailed = currentTestInfo().errors.length > 0;
  const toPhotograph = hasFailed ? (unfinished.at(-1) ?? lastFailed) : undefined;
  waiting.clear();
  lastFailed = undefined;
  const current = attempt;
  const isWatching = options.healer
    ? current?.timeline.watches.some(({ swap }) => swap)
    : !hasFailed && current?.timeline.pending;
  if (!(hasFailed && unfinished.length) && !toPhotograph && !proofs.length && !isWatching) return;
  const work = async (): Promise<void> => {
    for (const step of hasFailed ? unfinished : []) {
      step.attempt.cutShort.add(step.use);
      // A query waits for nothing, so it is not why the time ran out.
      if (!isQuery(step.call)) await recordFailure(step, 'The test ran out of time while this call was waiting.');
    }
    if (toPhotograph) await photographFailure(toPhotograph);
    if (current && isWatching) await finishPending(current.timeline);
    if (!options.healer || !healer) return;
    if (current) await reportEffects(current, healer);
    await watchForLatecomers(proofs, healer);
  };
  closingWork = work()
    .catch(warn)
    .finally(() => (closingWork = undefined));
}

function onMessage(message: Message): Promise<unknown> | undefined {
  const current = attempt;
  if (!current) return undefined;
  if (message.method === 'close' && waiting.size && currentTestInfo().errors.length) beforePageGoes();
  if (message.receiverType === 'Dialog') noteEvent(current.timeline, 'dialog');
  if (NAVIGATES.test(message.method)) {
    beginAction(current.timeline);
    if (current.timeline.pending && !closingWork)
      return finishPending(current.timeline)
        .catch(warn)
        .then(() => message.send());
  }
  const typing = noteTyping(message);
  if (typing) current.typing.add(typing);
  for (const value of typedBy(message))
    if (current.isSetup || isPrivate(value, message)) guarded(() => current.shared.add(value));
  let sites: Site[] | undefined;
  const stack = (): Site[] => (sites ??= userSites(options.root, message.stack));
  const steps = slotsOf(message, stack).map((slot) => beginStep(current, slot, stack()));
  const proceed = (): Promise<unknown> => (steps.length ? runSteps(message, steps) : message.send());
  return closingWork ? closingWork.then(proceed) : steps.length ? proceed() : undefined;
}

async function runSteps(message: Message, steps: Step[]): Promise<unknown> {
  for (const step of steps) waiting.add(step);
  const { params, timeout, swapped, ending, detour } = await holdSteps(message, steps);
  const heldBack = healer && steps[0] && (await reportHeldBack(steps[0], healer));
  if (heldBack ?? ending === 'refused') {
    for (const step of steps) waiting.delete(step);
    throw new Error(
      heldBack
        ? `pw-heal held back ${heldBack}, which came after a guess.`
        : 'pw-heal stopped before this step, as its repair does not hold on this page.',
    );
  }

  if (healer && detour && steps[0]) {
    for (const step of steps) waiting.delete(step);
    return takeDetour(steps[0], message, healer, detour);
  }

  let result: unknown;
  let error: Error | undefined;
  const send = async (): Promise<boolean> => {
    result = await message.send(params, timeout).catch((thrown: Error) => void (error = thrown));
    return !error && !isFailedExpectation(message, result);
  };
  // A drag has two steps, and a swap of either leaves the other with no baseline worth keeping.
  const watched = swapped.size ? [...swapped.keys()].slice(0, 1) : steps;
  const passed = await watched.reduce((inner, step) => () => sendWithLook(step, inner, swapped.get(step)), send)();

  if (error && timeout !== undefined) error.message = error.message.replace(`${timeout}ms`, `${message.timeout()}ms`);
  for (const step of steps)
    // When the other end of a drag was not found, its failure says nothing about this swap.
    await finishStep(step, passed, error, passed || !ending ? swapped.get(step) : undefined).catch(warn);
  if (error) throw error;
  return result;
}

async function holdSteps(
  message: Message,
  steps: Step[],
): Promise<{
  params: Message['params'];
  timeout?: number;
  swapped: Map<Step, Swap>;
  ending?: 'exhausted' | 'refused';
  detour?: Instructions['detour'];
}> {
  let { params } = message;
  const swapped = new Map<Step, Swap>();
  if (!healer) return { params, swapped };
  const [started, allowed] = [Date.now(), message.timeout()];
  const hold = options.healer ? holdForHeal : holdInContinueMode;
  for (const step of steps) {
    const release: Release | undefined = await hold(step, healer, allowed).catch(warn);
    if (release?.kind === 'detour') return { params, swapped, detour: release.detour };
    if (release?.kind === 'swap') {
      params = step.swap(params, release.swap.selector);
      swapped.set(step, release.swap);
      const { fields } = typingIn(step.frame.page().context());
      if (fields.has(step.selector)) fields.add(release.swap.selector);
    }
    if (release?.kind !== 'exhausted' && release?.kind !== 'refused') continue;
    // `heal` has seen enough. An ordinary run gives the call whatever is left of its time.
    const left = allowed ? Math.max(LAST_TRY_MS, allowed - (Date.now() - started)) : undefined;
    return { params, timeout: options.healer ? LAST_TRY_MS : left, swapped, ending: release.kind };
  }
  return { params, swapped };
}

async function finishStep(
  step: Step,
  passed: boolean,
  error: Error | undefined,
  swap: Swap | undefined,
): Promise<void> {
  // Otherwise the test ran out of time, and the page was captured then.
  const wasWaiting = waiting.delete(step);
  const { failures, pages } = step.attempt;
  step.use.passed = passed && (!swap || !!swap.isWritten);
  if (swap && healer) {
    await reportSwap(swap, passed, healer);
    if (passed && (swap.shot ?? swap.missingAt)) swaps.push(swap);
  }
  if (passed && swap?.shot && options.continues) {
    pages[swap.shot.hash] = swap.shot.snapshot;
    failures.set(step.use, { ...failureOf(step, swap.shot, 'Swapped in continue mode.'), swapped: swap.locator });
  } else if (passed) {
    if (!failures.get(step.use)?.swapped) failures.delete(step.use);
  } else if (wasWaiting && !isQuery(step.call)) {
    await recordFailure(step, error?.message ?? 'The assertion failed.');
    lastFailed = step;
  } else if (wasWaiting && error?.message.includes('strict mode violation')) await recordFailure(step, error.message);
}
