// Does other things in place of a step: those of a detour that is being proved, or whatever a search asks for.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Dialog, Frame } from '@playwright/test';
import type { Move, Order, Sight } from '@pw-heal/strategies/flow/detour';
import type { Healer, Instructions } from '../capture/healer';
import type { Step } from './attempt';
import { ask, takeSnapshot, type Shot } from './camera';
import { selectorFor, unrecorded } from './chains';
import { beginAction, notePage, patternOf } from './effects';
import { failureOf } from './failures';
import { guardContext } from './guard';
import { isFailedExpectation, quietly, stopClock, type Message } from './internals';
import { watchForRest } from './settle';

/** A control that is on the page takes a click at once, or never. */
const TRY_MS = 1200;
/** For a step whose test gives it no timeout. */
const PATIENCE_MS = 10_000;
const REST_MS = { arrival: 8000, order: 700 };
const POLL_MS = 20;

/** Resolves to the result that the step's call is to have, and rejects when the test is to end. */
export async function takeDetour(
  step: Step,
  message: Message,
  healer: Healer,
  plan: NonNullable<Instructions['detour']>,
): Promise<unknown> {
  const restartClock = stopClock();
  try {
    const result = plan === 'search' ? await search(step, message, healer) : await play(step, message, healer, plan);
    step.use.passed = true;
    // Of the calls that a detour can replace, only selectOption has a result.
    return result ?? { values: [step.value] };
  } finally {
    restartClock(true);
  }
}

/** As the edited test would, with no look at the page and no pause between the moves. */
async function play(
  step: Step,
  message: Message,
  healer: Healer,
  plan: { moves: Move[]; isGuarded?: boolean },
): Promise<unknown> {
  const { attempt, frame, use } = step;
  const timeout = plan.isGuarded ? TRY_MS : Math.min(message.timeout() || PATIENCE_MS, PATIENCE_MS);
  let result: unknown;
  let passed = false;
  try {
    if (plan.isGuarded && !(await guardContext(frame.page().context())))
      throw new Error('pw-heal could not guard this step.');
    beginAction(attempt.timeline);
    for (const move of plan.moves) {
      if (move.isDecisive) watch(step);
      if (move.action === 'accept') frame.page().once('dialog', (dialog) => answer(frame, dialog, true));
      else result = (await make(step, message, move, timeout)) ?? result;
    }
    passed = true;
    return result;
  } finally {
    await healer.report({ test: attempt.test, use, kind: 'detoured', passed });
  }
}

async function search(step: Step, message: Message, healer: Healer): Promise<unknown> {
  const { attempt, frame, use, value } = step;
  const page = frame.page();
  const { timeline } = attempt;
  let result: unknown;
  let question: string | undefined;
  let accepts = false;
  // Without a listener Playwright dismisses a dialog, and so does this one until it is told otherwise.
  const onDialog = (dialog: Dialog): void => {
    if (dialog.type() === 'confirm') question = step.mask(dialog.message());
    answer(frame, dialog, accepts);
    accepts = false;
  };
  if (!(page as unknown as NodeJS.EventEmitter).listenerCount('dialog')) page.on('dialog', onDialog);

  const carryOut = async ({ move, node, isUnguarded }: Order, shot: Shot): Promise<Sight['outcome']> => {
    if (!move) return 'done';
    const locator = 'locator' in move && move.locator;
    if (locator && node !== undefined && (await shot.locate(selectorFor(frame, locator)))?.join() !== String(node))
      return 'unconfirmed';
    if (!isUnguarded && !(await guardContext(page.context())))
      throw new Error('A service worker keeps pw-heal from guarding a search.');
    if (move.action === 'escape') await quietly(page, () => page.keyboard.press('Escape'));
    else if (move.action === 'accept') accepts = true;
    else {
      if (move.isDecisive) await notePage((watch(step), timeline), shot.snapshot, step);
      const made = await make(step, message, move, isUnguarded ? message.timeout() : TRY_MS).then(
        (one) => ({ one }),
        () => undefined,
      );
      if (!made) return 'failed';
      result = made.one ?? result;
    }
    return 'done';
  };

  try {
    await rest(frame, REST_MS.arrival);
    let shot = await takeSnapshot(frame, step.selector, step.mask);
    await notePage(timeline, shot.snapshot);
    beginAction(timeline);
    let sight: Sight = { snapshot: shot.snapshot, outcome: 'done', requests: [] };
    for (let failure: ReturnType<typeof failureOf> | undefined = failureOf(step, shot, ''); ; failure = undefined) {
      const direction = await healer.steer?.({ test: attempt.test, use, value, sight, failure });
      if (direction === 'go on') return result;
      if (!direction || direction === 'stop') throw new Error('pw-heal ended this test after its search.');
      const since = timeline.requests.length;
      question = undefined;
      const outcome = await carryOut(direction, shot);
      if (outcome !== 'unconfirmed' && direction.move) {
        await rest(frame, REST_MS.order);
        shot = await takeSnapshot(frame, ':root', step.mask);
      }
      const requests = timeline.requests.slice(since).map(({ request }) => patternOf(request, step.mask));
      sight = { snapshot: shot.snapshot, outcome, requests, question };
    }
  } finally {
    page.off('dialog', onDialog);
  }
}

/** Only the last decisive move of a step is the one whose effect counts. */
function watch(step: Step): void {
  const { timeline } = step.attempt;
  timeline.watches = timeline.watches.filter((one) => one.step !== step);
  timeline.pending = undefined;
  beginAction(timeline, step, { step, locator: step.locator, selector: step.selector, wantsEffect: true });
}

async function make(
  step: Step,
  message: Message,
  move: Exclude<Move, { action: 'accept' }>,
  timeout: number,
): Promise<unknown> {
  const { frame } = step;
  const selector = move.locator ? selectorFor(frame, move.locator) : step.selector;
  if (move.action !== 'own') {
    const target = unrecorded(() => frame.locator(selector));
    const { action, value = '' } = move;
    return void (await quietly<unknown>(frame, () =>
      action === 'selectOption' ? target.selectOption(value, { timeout }) : target[action]({ timeout }),
    ));
  }
  const expectedText = (message.params.expectedText as { string?: string }[] | undefined)?.map((one) => ({
    ...one,
    string: move.texts?.find(({ before }) => before === one.string)?.after ?? one.string,
  }));
  const result = await message.send(
    { ...step.swap(message.params, selector), ...(expectedText && { expectedText }) },
    timeout,
  );
  if (isFailedExpectation(message, result)) throw new Error('The assertion fails after its detour too.');
  return result;
}

function answer(frame: Frame, dialog: Dialog, accepts: boolean): void {
  quietly(frame, () => (accepts ? dialog.accept() : dialog.dismiss())).catch(() => {});
}

/** Until the page is at rest, and whatever slides or fades has arrived. */
async function rest(frame: Frame, most: number): Promise<void> {
  const started = Date.now();
  const restingState = watchForRest(frame);
  while (
    !frame.isDetached() &&
    !(await restingState(Date.now() - started > most)) &&
    Date.now() - started < REST_MS.arrival
  )
    await sleep(POLL_MS);
  await ask(frame, () => frame.evaluate(awaitAnimations)).catch(() => {});
}

/** Runs in the page. */
async function awaitAnimations(): Promise<void> {
  const roots: (Document | ShadowRoot)[] = [document];
  for (const root of roots)
    root.querySelectorAll('*').forEach(({ shadowRoot }) => shadowRoot && roots.push(shadowRoot));
  const ending = roots
    .flatMap((root) => root.getAnimations())
    .filter(({ effect }) => Number(effect?.getComputedTiming().endTime) < 600);
  await Promise.allSettled(ending.map(({ finished }) => finished));
}
