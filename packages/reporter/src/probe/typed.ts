// Keeps what a test types out of everything that is stored, wherever the app echoes it.
import type { BrowserContext } from '@playwright/test';
import type { Call } from '@pw-heal/strategies/call';
import { TYPED_MARK, type Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import { escapeRegExp } from '../escape-regexp';
import { contextOf, type Message } from './internals';

export type Mask = (text: string) => string;

export interface Typing {
  values: Set<string>;
  /** The selectors of the fields, which screenshots cover up. */
  fields: Set<string>;
}

// Anything shorter is as likely to be the app's own text, and tells nothing.
const SHORTEST = 3;
// From this length a value is hidden inside longer words too.
const DISTINCTIVE = 8;
// Snapshots and apps cut long texts short, so a value longer than this is known by its start.
const HEAD = 32;
const MOST_MASKS = 50;
const STRUCTURAL_ATTRIBUTE = /^(class|type|role|slot)$/;

const typing = new WeakMap<BrowserContext, Typing>();

export function typingIn(context: BrowserContext): Typing {
  const known = typing.get(context) ?? { values: new Set(), fields: new Set() };
  typing.set(context, known);
  return known;
}

export function noteTyping({ method, params, receiver }: Message): Typing | undefined {
  if (!/^(fill|type|keyboardType|keyboardInsertText|accept)$/.test(method)) return undefined;
  const [value, context] = [params.value ?? params.text ?? params.promptText, contextOf(receiver)];
  if (typeof value !== 'string' || !context) return undefined;
  const known = typingIn(context);
  for (const line of value.split('\n')) if (line.trim().length >= SHORTEST) known.values.add(line.trim());
  known.fields.add(typeof params.selector === 'string' ? params.selector : 'input, textarea, [contenteditable]');
  return known;
}

// Every call needs a mask, and compiling one is slow.
const masks = new Map<string, Mask>();

/** A value that the locator itself spells out stays, or the locator could not be read against the page. */
export function maskFor(values: Iterable<string>, locatorCode: string = ''): Mask {
  const hidden = [...values].filter((value) => !locatorCode.includes(value));
  const key = hidden.join('\n');
  const mask = masks.get(key) ?? compileMask(hidden);
  if (masks.size >= MOST_MASKS) masks.clear();
  masks.set(key, mask);
  return mask;
}

function compileMask(values: string[]): Mask {
  if (!values.length) return (text) => text;
  const forms = [...new Set(values.flatMap(formsOf))].sort((a, b) => b.length - a.length);
  const long = forms.filter(({ length }) => length > HEAD);
  const patterns = (from: number, to: number): string =>
    forms
      .filter(({ length }) => length >= from && length <= to)
      .map(escapeRegExp)
      .join('|') || '(?!)';
  const pattern = new RegExp(
    `${patterns(DISTINCTIVE, HEAD)}|(?<![\\p{L}\\p{N}_-])(?:${patterns(0, DISTINCTIVE - 1)})(?![\\p{L}\\p{N}_-])`,
    'gu',
  );
  return (text) => long.reduce(hideStarts, text).replace(pattern, TYPED_MARK);
}

/** The ways in which apps, addresses and error messages repeat a value. */
function formsOf(value: string): string[] {
  // Encoding throws on half a surrogate pair.
  const whole = Buffer.from(value).toString();
  // A plain word in another case is more likely the app's own label.
  const cases = value.length >= DISTINCTIVE && /[\d@]/.test(value) ? [value.toLowerCase(), value.toUpperCase()] : [];
  return [
    value,
    value.replace(/\s+/g, ' '),
    ...cases,
    JSON.stringify(value).slice(1, -1),
    new URLSearchParams({ v: whole }).toString().slice(2),
    encodeURI(whole),
    encodeURIComponent(whole),
  ];
}

/** Hides every stretch of the text that is the start of the form, however much of it is there. */
function hideStarts(text: string, form: string): string {
  const head = form.slice(0, HEAD);
  let [kept, end] = ['', 0];
  for (let start = text.indexOf(head); start >= 0; start = text.indexOf(head, end)) {
    kept += text.slice(end, start) + TYPED_MARK;
    end = start + HEAD;
    while (end < text.length && text[end] === form[end - start]) end++;
  }
  return kept + text.slice(end);
}

export function maskSnapshot(snapshot: Snapshot, mask: Mask): void {
  snapshot.url = mask(snapshot.url);
  snapshot.title = mask(snapshot.title);
  for (const node of snapshot.nodes) {
    if ('text' in node) {
      node.text = mask(node.text);
      continue;
    }
    if (node.before) node.before = mask(node.before);
    if (node.after) node.after = mask(node.after);
    const { attrs = {} } = node;
    for (const [name, value] of Object.entries(attrs)) if (!STRUCTURAL_ATTRIBUTE.test(name)) attrs[name] = mask(value);
  }
}

export function maskCall(call: Call, mask: Mask): Call {
  if (!call.expectedText) return call;
  // A snapshot holds no field's value, so there is nothing to compare an expected one with.
  if (call.check?.startsWith('to.have.value')) return { ...call, expectedText: undefined };
  const expectedText = call.expectedText.map((rule) => ({
    ...rule,
    value: typeof rule.value === 'string' ? mask(rule.value) : { ...rule.value, regex: mask(rule.value.regex) },
  }));
  return { ...call, expectedText };
}

/** An address without its credentials and the values of its query. */
export function bareUrl(url: string): string {
  if (url.startsWith('data:')) return 'data:';
  return url.replace(/\/\/[^/@]*@/, '//').replace(/([?&#;][^=&#]*=)[^&#]*/g, '$1');
}

/** A message with every address in it made bare. */
export function withBareUrls(message: string): string {
  return message.replace(/\b(https?|wss?):\/\/[^\s"']+/g, bareUrl);
}
