// Keeps what a test types out of everything that is stored, wherever the app echoes it.
import type { BrowserContext } from '@playwright/test';
import type { Call } from '@pw-heal/strategies/call';
import { TYPED_MARK, type Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import type { Message } from './internals';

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
const STRUCTURAL_ATTRIBUTE = /^(class|type|role|slot)$/;

const typing = new WeakMap<BrowserContext, Typing>();

export function typingIn(context: BrowserContext): Typing {
  const known = typing.get(context) ?? { values: new Set(), fields: new Set() };
  typing.set(context, known);
  return known;
}

export function noteTyping({ method, params }: Message, context: () => BrowserContext | undefined): void {
  if (!/^(fill|type|keyboardType|keyboardInsertText)$/.test(method)) return;
  const [value, owner] = [params.value ?? params.text, context()];
  if (typeof value !== 'string' || !owner) return;
  const { values, fields } = typingIn(owner);
  for (const line of value.split('\n')) if (line.trim().length >= SHORTEST) values.add(line.trim());
  fields.add(typeof params.selector === 'string' ? params.selector : 'input, textarea, [contenteditable]');
}

/** A value that the locator itself spells out stays, or the locator could not be read against the page. */
export function maskFor(values: Iterable<string>, locatorCode: string = ''): Mask {
  const forms = [...values]
    .filter((value) => !locatorCode.includes(value))
    .flatMap((value) => [
      value,
      new URLSearchParams({ v: value }).toString().slice(2),
      encodeURI(Buffer.from(value).toString()),
    ])
    .sort((a, b) => b.length - a.length)
    .map((value) => {
      const literal = value.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
      return value.length >= DISTINCTIVE ? literal : `(?<![\\p{L}\\p{N}_-])${literal}(?![\\p{L}\\p{N}_-])`;
    });
  if (!forms.length) return (text) => text;
  const pattern = new RegExp([...new Set(forms)].join('|'), 'gu');
  return (text) => text.replace(pattern, TYPED_MARK);
}

export function maskSnapshot(snapshot: Snapshot, mask: Mask): void {
  snapshot.url = mask(snapshot.url);
  snapshot.title = mask(snapshot.title);
  for (const node of snapshot.nodes) {
    if ('text' in node) node.text = mask(node.text);
    else if (node.attrs)
      for (const [name, value] of Object.entries(node.attrs))
        if (!STRUCTURAL_ATTRIBUTE.test(name)) node.attrs[name] = mask(value);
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
  return url.replace(/\/\/[^/@]*@/, '//').replace(/([?&#][^=&#]*=)[^&#]*/g, '$1');
}
