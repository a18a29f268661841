// Watches what a step does: its requests, the events that it sets off, how the page changes, and where its value goes.
import type { BrowserContext, Page, Request } from '@playwright/test';
import { changeBetween } from '@pw-heal/strategies/effect/change';
import type { Effect, EffectEvent } from '@pw-heal/strategies/effect/effect';
import { isPattern } from '@pw-heal/strategies/locator/link';
import { readPage } from '@pw-heal/strategies/snapshot/page';
import { routeOf } from '@pw-heal/strategies/snapshot/route';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import type { StepEffect } from '../capture/capture';
import type { Mask } from '../privacy/mask';
import { bareUrl } from '../privacy/urls';
import type { Step } from './attempt';
import { ask, takeSnapshot } from './camera';
import { findEchoes } from './in-page';
import { keysCarrying, keysSwitchedOn } from './request-keys';
import type { Swap } from './swap';

/** One test's actions, in order. */
export interface Timeline {
  watches: Watch[];
  /** The action whose time it is, if it is being watched. */
  current?: Watch;
  /** Each request, with the action in whose time it was made. */
  requests: { request: string; during: Watch | undefined }[];
  /** The action whose page has not been seen again yet. */
  pending?: Watch;
}

interface Watch extends Pick<Effect, 'events' | 'keys' | 'echo' | 'change'> {
  step: Step;
  swap?: Swap;
  before?: Snapshot;
  /** How often the page showed the step's value beforehand, while it is still being looked for. */
  echoes?: number;
}

const MOST_REQUESTS = 500;
const MOST_KEPT = 20;
/** How many actions back a value is still looked for. */
const VALUE_REACH = 15;

export function listenForEffects(context: BrowserContext, timeline: () => Timeline | undefined): void {
  const onPage = (page: Page): void => void page.on('download', () => noteEvent(timeline(), 'download'));
  context.pages().forEach(onPage);
  context.on('page', (page) => (noteEvent(timeline(), 'popup'), onPage(page)));
  context.on('request', (request) => noteRequest(timeline(), request));
}

/** A listener for dialogs would keep Playwright from dismissing them, so those are known by the test's answer. */
export function noteEvent(timeline: Timeline | undefined, event: EffectEvent): void {
  const events = timeline?.current?.events;
  if (events && !events.includes(event)) events.push(event);
}

function noteRequest(timeline: Timeline | undefined, request: Request): void {
  if (!timeline || timeline.requests.length >= MOST_REQUESTS) return;
  const type = request.resourceType();
  if (!/^(xhr|fetch|document)$/.test(type)) return;
  // A page that is merely opened is a navigation, which the change of route shows.
  if (type !== 'document' || request.method() !== 'GET')
    timeline.requests.push({ request: `${request.method()} ${bareUrl(request.url())}`, during: timeline.current });
  for (const watch of timeline.watches.slice(-VALUE_REACH)) {
    const { value, call } = watch.step;
    if (watch.keys || !(value ?? call.action === 'check')) continue;
    const sent = { url: request.url(), body: request.postData() };
    const keys = value ? keysCarrying(value, sent) : keysSwitchedOn(sent);
    if (keys.length) watch.keys = keys.slice(0, MOST_KEPT);
  }
}

/** The time of the previous action is over. With a step, that of a watched one begins. */
export function beginAction(timeline: Timeline, step?: Step, swap?: Swap): void {
  timeline.current = step && { step, swap, events: [] };
  if (timeline.current) timeline.watches.push(timeline.current);
}

/** Takes the page as the outcome of the action that waits for one, and as the start of `step` if that is watched. */
export async function notePage(timeline: Timeline, snapshot: Snapshot, step?: Step): Promise<void> {
  const { pending, current } = timeline;
  if (pending?.before) pending.change = changeBetween(readPage(pending.before), readPage(snapshot));
  if (pending) pending.before = undefined;
  timeline.pending = step && current?.step === step ? Object.assign(current, { before: snapshot }) : undefined;
  if (timeline.pending && step?.value) timeline.pending.echoes = (await echoesOn(step, [step.value]))[0]?.count;
}

/** For when no step is about to look at the page anyway. */
export async function finishPending(timeline: Timeline): Promise<void> {
  const step = timeline.pending?.step;
  const frame = step?.frame.page().mainFrame();
  const shot = step && frame && (await takeSnapshot(frame, ':root', step.mask).catch(() => undefined));
  if (shot) await notePage(timeline, shot.snapshot);
  timeline.pending = undefined;
}

export function seeksEchoes({ watches }: Timeline): boolean {
  return watches.slice(-VALUE_REACH).some(({ echoes }) => echoes !== undefined);
}

/** Looks for the values that earlier steps entered on the page that `step` has checked. */
export async function noteEchoes({ watches }: Timeline, step: Step): Promise<void> {
  const seeking = watches.slice(-VALUE_REACH).filter(({ echoes }) => echoes !== undefined);
  const found = await echoesOn(
    step,
    seeking.map(({ step: { value = '' } }) => value),
  );
  seeking.forEach((watch, i) => {
    const { count = 0, after = '', column = -1 } = found[i] ?? {};
    if (count > (watch.echoes ?? 0)) Object.assign(watch, { echo: { after, column }, echoes: undefined });
  });
}

/** Marks the echoes that a check, which has passed, spells out. */
export function noteCheck({ watches }: Timeline, { call, code }: Step): void {
  if (call.isNot ?? call.check === 'to.have.value') return;
  const asked = [
    code,
    ...(call.expectedText ?? []).map(({ value }) => (isPattern(value) ? value.regex.replaceAll('\\', '') : value)),
  ].join();
  for (const { step, echo } of watches)
    if (echo && step.value && step.value.length > 2 && asked.includes(step.value)) echo.isChecked = true;
}

function echoesOn({ frame }: Step, values: string[]): Promise<ReturnType<typeof findEchoes>> {
  return ask(frame, () => frame.evaluate(findEchoes, values)).catch(() => []);
}

/** A request of the timeline, without what differs from run to run. */
export function patternOf(request: string, mask: Mask): string {
  const [method, url = ''] = request.split(' ');
  return `${method} ${routeOf(mask(url))}`;
}

export function effectsOf({ watches, requests }: Timeline, mask: Mask): (StepEffect & { swap?: Swap })[] {
  if (!watches.length) return [];
  const patterns = requests.map(({ request, during }) => ({ during, pattern: patternOf(request, mask) }));
  const made = (isWanted: (during: Watch | undefined) => boolean): string[] => [
    ...new Set(patterns.flatMap(({ pattern, during }) => (isWanted(during) ? pattern : []))),
  ];
  return watches.flatMap((watch, i) => {
    const { step, swap, events, keys, echo, change } = watch;
    // In a loop, the first round stands for the step.
    if (watches.findIndex((other) => other.step.use === step.use) !== i) return [];
    const effect: Effect = {
      requests: made((during) => during === watch).slice(0, MOST_KEPT),
      otherRequests: made((during) => during !== watch).slice(0, 3 * MOST_KEPT),
      events,
      ...(keys && { keys: keys.map(mask) }),
      ...(echo && { echo: { ...echo, after: mask(echo.after).slice(0, 80).toWellFormed() } }),
      ...(change && { change }),
    };
    return { use: step.use, swap, effect };
  });
}
