import { remember } from '@pw-heal/strategies/cache';
import { isLocator, isPattern, type Link, type LinkValue, type Locator } from '@pw-heal/strategies/locator/link';
import { ts } from 'ts-morph';
import { callOf, isSelectorArgument, type MethodCall } from './calls';
import { follow, memberOf } from './follow';
import { newTrail, type Place } from './place';
import type { Modules } from './modules';
import { nameOf, unwrap } from './syntax';
import { patternText, readValue, type Reading, type Value } from './value';

/** The key of a link's first argument among its options. */
export const ARGUMENT = '';

/** One value of a link, and the expression that gave it. */
export interface Slot extends Reading {
  key: string;
  recorded: LinkValue;
}

/** A recorded link, tied to the call that made it. */
export interface Trace {
  link: Link;
  call: MethodCall;
  slots: Slot[];
  /** Options that the call passes in a variable or a spread, or that were undefined in this use. */
  unseen: ts.Node[];
}

export type Tracer = (link: Link) => Trace | undefined;

export function createTracer(modules: Modules): Tracer {
  const byObject = new WeakMap<Link, Trace | undefined>();
  const byContent = new Map<string, Trace | undefined>();
  return (link) =>
    remember(byObject, link, () => remember(byContent, JSON.stringify(link), () => traceLink(modules, link)));
}

function traceLink(modules: Modules, link: Link): Trace | undefined {
  const call = callOf(modules, link);
  if (!call || (!link.bare && nameOf(call.expression) !== link.method)) return undefined;
  const scope = { stack: link.origin?.slice(1) ?? [] };
  const slots: Slot[] = [];

  if (link.arg !== undefined) {
    const recorded = link.arg;
    const nodes = call.arguments.filter((_, index) => (link.bare ? isSelectorArgument(call, index) : index === 0));
    const found = nodes.flatMap((node) => readSlot(ARGUMENT, recorded, { node, scope }) ?? []);
    // Of dragAndDrop's two selectors, a computed one agrees with any text.
    const slot = found.find(({ value }) => value.kind !== 'computed') ?? found[0];
    if (!slot) return undefined;
    slots.push(slot);
  }
  if (link.bare) return { link, call, slots, unseen: [] };

  const written = call.arguments[link.method === 'filter' ? 0 : 1];
  const options = written && unwrap(written);
  for (const [key, recorded] of Object.entries(link.options ?? {})) {
    const slot = options && readOption(key, recorded, { node: options, scope });
    if (!slot) return undefined;
    slots.push(slot);
  }
  const properties = options && (ts.isObjectLiteralExpression(options) ? options.properties : [options]);
  const isSeen = (node: ts.Node): boolean => node !== options && link.options?.[nameOf(node) ?? ''] !== undefined;
  return { link, call, slots, unseen: [...(properties ?? [])].filter((node) => !isSeen(node)) };
}

function readOption(key: string, recorded: LinkValue, options: Place): Slot | undefined {
  const trail = newTrail();
  const member = memberOf(follow(options, trail), key, trail);
  const slot = member && readSlot(key, recorded, member);
  if (member && unwrap(member.node.parent.parent) === options.node) return slot;
  // The options come from somewhere else, so the call has no expression for this one alone.
  const shared = { node: options.node, text: recordedText(recorded), trail };
  const value: Value = slot ? { ...shared, kind: 'reference', target: slot.value } : { ...shared, kind: 'computed' };
  return { key, recorded, value };
}

function readSlot(key: string, recorded: LinkValue, place: Place): Slot | undefined {
  if (isLocator(recorded)) {
    const trail = newTrail();
    follow(place, trail);
    return { key, recorded, value: { kind: 'computed', node: unwrap(place.node), text: '', trail } };
  }
  const reading = readValue(place, recordedText(recorded));
  return reading && { key, recorded, ...reading };
}

export function recordedText(value: LinkValue): string {
  return isLocator(value) ? '' : isPattern(value) ? patternText(value.regex) : String(value);
}

export function entriesOf(link: Link): [string, LinkValue][] {
  const options = Object.entries(link.options ?? {});
  return link.arg === undefined ? options : [[ARGUMENT, link.arg], ...options];
}

export function valueIn(link: Link, key: string): LinkValue | undefined {
  return key === ARGUMENT ? link.arg : link.options?.[key];
}

/** Equal for equal values, whatever their origins and the order of their options. */
export function identity(value: LinkValue | undefined): string {
  if (isPattern(value)) return `/${patternText(value.regex)}/${value.flags}`;
  return isLocator(value) ? `[${value.map(linkIdentity).join()}]` : JSON.stringify(value ?? null);
}

export function linkIdentity(link: Locator[number]): string {
  const entries = entriesOf(link).map(([key, value]) => `${key}:${identity(value)}`);
  return `${link.method}(${entries.sort().join()})`;
}

/** What a slot holds, which decides where a value from it may go. */
export type Purpose = 'selector' | 'text' | 'id' | 'role' | 'other';

export function purposeOf(method: Link['method'], key: string): Purpose {
  if (key !== ARGUMENT) return ['name', 'hasText', 'hasNotText', 'description'].includes(key) ? 'text' : 'other';
  if (method === 'locator' || method === 'frameLocator') return 'selector';
  if (method === 'getByTestId') return 'id';
  if (method === 'getByRole') return 'role';
  return method.startsWith('getBy') ? 'text' : 'other';
}
