// Records how each Playwright locator was made: its calls, their values, and where each is written.
import { types } from 'node:util';
import type { Frame, Page } from '@playwright/test';
import {
  isLocator,
  isPattern,
  LINK_METHODS,
  type Link,
  type LinkMethod,
  type LinkValue,
  type Locator,
} from '@pw-heal/strategies/locator/link';
import { selectorOf, watchSelector } from './internals';
import { takeStack, userSites } from './stack';

type Chain = () => Locator;
type Builder = Record<string, ((...args: unknown[]) => object) | undefined>;

const MOST_REMEMBERED = 5000;

const chains = new WeakMap<object, Chain>();
const hooked = new WeakSet<object>();
const lastRead = new Map<string, { chain: Chain; locator: object }>();
// Playwright builds one locator method from another, and only the outermost call is the user's.
let depth = 0;

export function recordChains(page: Page, root: string): void {
  if (hooked.has(Object.getPrototypeOf(page) as object)) return;
  const roots = [page, page.mainFrame()];
  for (const sample of [...roots, ...unrecorded(() => [page.locator('*'), page.frameLocator('*')])]) {
    const prototype = Object.getPrototypeOf(sample) as Builder;
    hooked.add(prototype);
    for (const method of LINK_METHODS) recordMethod(prototype, method, roots.includes(sample as Page), root);
  }
}

function recordMethod(prototype: Builder, method: LinkMethod, startsChain: boolean, root: string): void {
  const original = prototype[method];
  if (typeof original !== 'function') return;
  prototype[method] = function (this: object, ...args: unknown[]): object {
    if (depth > 0) return original.apply(this, args);
    const made = unrecorded(() => original.apply(this, args));
    const stack = takeStack();
    const before = startsChain ? (): Locator => [] : chainFor(this);
    // Copied now, since the caller may change its options object later.
    const values = args.map((value) => (isOptions(value) ? { ...value } : value));
    let locator: Locator | undefined;
    const chain: Chain = () =>
      (locator ??= [...before(), { ...linkOf(method, values), origin: userSites(root, stack()) }]);
    chains.set(made, chain);
    watchSelector(made, (selector) => {
      if (depth > 0) return;
      if (lastRead.size > MOST_REMEMBERED) lastRead.clear();
      lastRead.delete(selector);
      lastRead.set(selector, { chain, locator: made });
    });
    return made;
  };
}

function chainFor(locator: object): Chain {
  const known = chains.get(locator);
  if (known) return known;
  const selector = unrecorded(() => selectorOf(locator)) ?? '';
  return lastRead.get(selector)?.chain ?? ((): Locator => [{ method: 'locator', arg: selector }]);
}

function linkOf(method: LinkMethod, args: unknown[]): Link {
  const arg = isOptions(args[0]) ? undefined : valueOf(args[0]);
  const options = Object.entries(args.find(isOptions) ?? {}).flatMap(([name, raw]) => {
    const value = valueOf(raw);
    return value === undefined ? [] : [[name, value] as const];
  });
  return {
    method,
    ...(arg !== undefined && { arg }),
    ...(options.length > 0 && { options: Object.fromEntries(options) }),
  };
}

function valueOf(value: unknown): LinkValue | undefined {
  if (types.isRegExp(value)) return { regex: value.source, flags: value.flags };
  if (typeof value === 'object' && value) return chainFor(value)();
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? value : undefined;
}

function isOptions(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' &&
    !!value &&
    !types.isRegExp(value) &&
    !hooked.has(Object.getPrototypeOf(value) as object)
  );
}

/** The locator that Playwright has just turned into this selector. */
export function locatorBehind(selector: string): Locator | undefined {
  // A context that locates only visible elements sends a narrowed selector, so the latest read is asked as well.
  const latest = lastRead.has(selector) ? undefined : [...lastRead.values()].at(-1);
  const isLatest = latest && unrecorded(() => selectorOf(latest.locator)) === selector;
  return (isLatest ? latest : lastRead.get(selector))?.chain();
}

/** Makes locators for the probe's own use. */
export function unrecorded<T>(make: () => T): T {
  depth++;
  try {
    return make();
  } finally {
    depth--;
  }
}

/** The selector for a locator, made by the very calls that the edited source would make. */
export function selectorFor(frame: Frame, locator: Locator): string {
  const live = (value: LinkValue): unknown =>
    isLocator(value) ? build(value) : isPattern(value) ? new RegExp(value.regex, value.flags) : value;
  const build = (links: Locator): object =>
    links.reduce<object>((on, { method, arg, options }) => {
      const liveOptions =
        options && Object.fromEntries(Object.entries(options).map(([name, value]) => [name, live(value)]));
      const next = (on as Builder)[method]?.(
        ...(arg === undefined ? [] : [live(arg)]),
        ...(liveOptions ? [liveOptions] : []),
      );
      if (!next) throw new Error(`This version of Playwright has no ${method}() here.`);
      return next;
    }, frame);
  return unrecorded(() => selectorOf(build(locator))) ?? '';
}

export function testIdAttributeOf(frame: Frame): string | undefined {
  return /\["?([^="]+)"?=/.exec(selectorFor(frame, [{ method: 'getByTestId', arg: 'x' }]))?.[1];
}
