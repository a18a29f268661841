// Every private Playwright interface that the probe relies on. Each is detected by feature, never by version.
import { AsyncResource } from 'node:async_hooks';
import { createRequire } from 'node:module';
import type { BrowserContext, Frame, Page, TestInfo } from '@playwright/test';
import { remember } from '@pw-heal/strategies/cache';

export type Params = Record<string, unknown>;

export interface RawFrame {
  file: string;
  line: number;
  column: number;
}

/** A message that the user's code is sending to Playwright's server. */
export interface Message {
  /** The Frame, Page, BrowserContext or other object that it is for. */
  receiver: object;
  receiverType: string;
  method: string;
  params: Params;
  stack: RawFrame[];
  /** In milliseconds; 0 for none. */
  timeout: () => number;
  send: (params?: Params, timeout?: number) => Promise<unknown>;
}

export interface TestEnd {
  testId: string;
  status: string;
  errors: { message?: string; stack?: string }[];
  /** What is added here reaches every reporter, whatever their order. */
  annotations: { type: string; description?: string }[];
}

export interface WorkerEvents {
  onTestBegin: () => void;
  /** The test's body is over, and its after hooks are about to start. */
  onBodyEnd: () => void;
  /** May return an attachment, which reaches the reporters without the step that `testInfo.attach` would add. */
  onTestEnd: (end: TestEnd) => { name: string; contentType: string; body: Buffer } | undefined;
}

interface ChannelOwner {
  _type: string;
  _parent?: ChannelOwner;
  _wrapApiCall: <T>(work: () => Promise<T>, options: { internal: true }) => Promise<T>;
  _timeoutSettings?: { timeout: (options: object) => number };
}

interface Connection {
  sendMessageToServer: (receiver: ChannelOwner, method: string, params: Params, ...rest: unknown[]) => Promise<unknown>;
}

interface Library {
  _connection?: Connection;
  _wrapApiCall?: unknown;
  _instrumentation?: { addListener?: (listener: object) => void };
}

interface SendOptions {
  internal?: boolean;
  frames?: RawFrame[];
  timeout?: number;
}

interface Clock {
  _running?: { start: number; timer?: NodeJS.Timeout };
  _updateTimeout?: (running: object) => void;
}

interface WorkerMessage {
  method?: string;
  params?: { method?: string; params: TestEnd & { title?: string; category?: string } };
}

// Made before any test runs, so whatever runs in it is outside Playwright's step and API zones.
const outsideZones = new AsyncResource('pw-heal');

const modules = new Map<string, unknown>();
const requireAsWorker = (name: string): unknown =>
  remember(modules, name, () => createRequire(process.argv[1] ?? __filename)(name) as unknown);

/** Listens in on what the worker tells Playwright's main process. */
export function watchWorker(events: WorkerEvents): void {
  const send = process.send?.bind(process) as (message: unknown, ...rest: unknown[]) => boolean;
  process.send = (message: WorkerMessage, ...rest: unknown[]): boolean => {
    const event = message?.method === '__dispatch__' ? message.params : undefined;
    if (event?.method === 'testBegin') events.onTestBegin();
    if (event?.method === 'stepBegin' && event.params.category === 'hook' && event.params.title === 'After Hooks')
      events.onBodyEnd();
    const attachment = event?.method === 'testEnd' && events.onTestEnd(event.params);
    if (attachment) {
      const params = { ...attachment, testId: event.params.testId, body: attachment.body.toString('base64') };
      send({ method: '__dispatch__', params: { method: 'attach', params } });
    }
    return send(message, ...rest);
  };
}

export function currentTestInfo(): TestInfo {
  return (requireAsWorker('playwright/test') as { test: { info: () => TestInfo } }).test.info();
}

/**
 * Hooks the user's copy of Playwright. `onMessage` may take a message over by returning a promise.
 * Returns the name of an interface that is missing, in which case nothing was hooked.
 */
export function hookPlaywright(
  onContext: (context: BrowserContext) => Promise<void>,
  onMessage: (message: Message) => Promise<unknown> | undefined,
): string | undefined {
  const library = requireAsWorker('playwright-core') as Library;
  if (typeof library._connection?.sendMessageToServer !== 'function') return 'sendMessageToServer';
  if (typeof library._instrumentation?.addListener !== 'function') return '_instrumentation';
  if (typeof library._wrapApiCall !== 'function') return '_wrapApiCall';

  library._instrumentation.addListener({ runAfterCreateBrowserContext: onContext });
  // On the prototype, so that the connections to remote browsers are covered too.
  const prototype = Object.getPrototypeOf(library._connection) as Connection;
  const original = prototype.sendMessageToServer;
  prototype.sendMessageToServer = function (this: Connection, receiver, method, params, ...rest) {
    // Older versions pass (apiName, frames), with no name for an internal call; newer ones pass one object.
    const [first, second] = rest;
    const options = typeof first === 'object' && first ? (first as SendOptions) : undefined;
    const send = (changed: Params = params, timeout?: number): Promise<unknown> => {
      if (timeout === undefined) return original.call(this, receiver, method, changed, ...rest);
      return options && 'timeout' in options
        ? original.call(this, receiver, method, changed, { ...options, timeout })
        : original.call(this, receiver, method, { ...changed, timeout }, ...rest);
    };
    // Older versions close a test's context with an internal call, which has to wait for a capture all the same.
    if ((options ? options.internal : !first) && method !== 'close') return send();
    const stack = options?.frames ?? (Array.isArray(second) ? (second as RawFrame[]) : []);
    const timeout = (): number =>
      options?.timeout ?? (params?.timeout as number | undefined) ?? defaultTimeout(receiver);
    // Older versions give no parameters at all with a call that has none, such as `page.title()`.
    return (
      onMessage({ receiver, receiverType: receiver._type, method, params: params ?? {}, stack, timeout, send }) ??
      send()
    );
  };
  return undefined;
}

/** Listens to the calls of the Playwright that the main process has loaded, if any, and changes none. */
export function overhearMainProcess(onMessage: (message: Pick<Message, 'method' | 'params'>) => void): void {
  const { cache } = createRequire(__filename);
  const file = Object.keys(cache).find((name) => /[\\/]playwright-core[\\/]index\.js$/.test(name));
  const connection = file && (cache[file]?.exports as Library | undefined)?._connection;
  if (!connection || typeof connection.sendMessageToServer !== 'function') return;
  const prototype = Object.getPrototypeOf(connection) as Connection;
  const original = prototype.sendMessageToServer;
  prototype.sendMessageToServer = function (this: Connection, receiver, method, params, ...rest) {
    if (params) onMessage({ method, params });
    return original.call(this, receiver, method, params, ...rest);
  };
}

function defaultTimeout(receiver: ChannelOwner): number {
  const page = receiver._type === 'Frame' ? (receiver as unknown as Frame).page() : receiver;
  return (page as ChannelOwner)._timeoutSettings?.timeout({}) ?? 0;
}

/** The context of a page, a frame or a handle. */
export function contextOf(receiver: object): BrowserContext | undefined {
  let owner = receiver as ChannelOwner | undefined;
  while (owner && owner._type !== 'BrowserContext') owner = owner._parent;
  return owner as BrowserContext | undefined;
}

let isClockStopped = false;

/**
 * Keeps the test from timing out until the returned function is called, which may give the time back. Unlike
 * `testInfo.setTimeout`, this changes neither the timeout that reporters show nor the message of a test that exceeds it.
 */
export function stopClock(): (givesTimeBack: boolean) => void {
  const clock = isClockStopped ? undefined : runningClock();
  const running = clock?._running;
  if (!clock || !running) return () => {};
  const stopped = performance.now();
  isClockStopped = true;
  clearTimeout(running.timer);
  return (givesTimeBack) => {
    isClockStopped = false;
    if (clock._running !== running) return;
    if (givesTimeBack) running.start += performance.now() - stopped;
    clock._updateTimeout?.(running);
  };
}

function runningClock(): Clock | undefined {
  try {
    const clock = (currentTestInfo() as { _timeoutManager?: Clock })._timeoutManager;
    return typeof clock?._updateTimeout === 'function' && typeof clock._running?.start === 'number' ? clock : undefined;
  } catch {
    // The test is over.
    return undefined;
  }
}

/** Runs Playwright calls that show up in no step, trace or log. Older versions take any truthy value for the options. */
export function quietly<T>(owner: Frame | Page | BrowserContext, work: () => Promise<T>): Promise<T> {
  // Playwright would map the call's stack to its source, which takes longer than most of these calls do.
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const format = Error.prepareStackTrace;
  Error.prepareStackTrace = String;
  try {
    return outsideZones.runInAsyncScope(() =>
      (owner as unknown as ChannelOwner)._wrapApiCall(work, { internal: true }),
    );
  } finally {
    Error.prepareStackTrace = format;
  }
}

interface SelectorEngine {
  callOnSelector?: (
    target: { selector: string; callWithoutMatches: true },
    source: string,
    argument: unknown,
  ) => Promise<{ result: unknown } | null>;
}

/**
 * Like `$$eval`, but in the isolated world where Playwright's actions run. `$$eval` first loads a second copy of
 * Playwright's engine among the page's scripts, which costs as much as a capture.
 * Undefined where that cannot be done: in a remote browser, in an older version, or in a frame that is missing.
 */
export async function evalInIsolation<Given, Result>(
  frame: Frame,
  selector: string,
  work: (elements: Node[], given: Given) => Result,
  given: Given,
): Promise<Result | undefined> {
  const { _connection: connection } = frame as { _connection?: { toImpl?: (owner: Frame) => unknown } };
  const source = `({ elements }, given) => (${String(work)})(elements, given)`;
  try {
    const engine = (connection?.toImpl?.(frame) as { selectors?: SelectorEngine } | undefined)?.selectors;
    if (engine?.callOnSelector?.length !== 3) return undefined;
    const answer = await engine.callOnSelector({ selector, callWithoutMatches: true }, source, given);
    return answer?.result as Result | undefined;
  } catch {
    // The public way meets the same fault, if it is the page's.
    return undefined;
  }
}

/** The selector that Playwright sends for a locator. */
export function selectorOf(locator: object): string | undefined {
  const inner = locator as { _selector?: string; selectorForQuery?: () => string };
  return inner.selectorForQuery?.() ?? inner._selector;
}

/** Calls `onRead` whenever Playwright reads the locator's selector, which it does just before it sends a call. */
export function watchSelector(locator: object, onRead: (selector: string) => void): void {
  const selector = (locator as { _selector?: unknown })._selector;
  if (typeof selector !== 'string') return;
  Object.defineProperty(locator, '_selector', {
    configurable: true,
    enumerable: true,
    get: () => (onRead(selector), selector),
    set: (value: string) => Object.defineProperty(locator, '_selector', { value, writable: true }),
  });
}

/** Whether the result of an `expect` message is a failure. Newer versions reject instead. */
export function isFailedExpectation(message: Message, result: unknown): boolean {
  return message.method === 'expect' && (result as { matches?: boolean } | undefined)?.matches === message.params.isNot;
}
