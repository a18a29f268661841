// Keeps what a test types out of everything that is stored, however the app repeats it.
import { remember } from '@pw-heal/strategies/cache';
import type { Call } from '@pw-heal/strategies/call';
import { TYPED_MARK, type Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import { escapeRegExp } from '../escape-regexp';
import { hideTokens, holdsSecret } from './urls';

export type Mask = (text: string) => string;

/** A string property of some object. */
type Slot = [holder: object, key: string];

// From this length a value is hidden inside longer words too.
const DISTINCTIVE = 8;
// Snapshots and apps cut long texts short, so a value longer than this is known by its start.
const HEAD = 32;
const MOST_MASKS = 50;
const STRUCTURAL_ATTRIBUTE = /^(class|type|role|slot)$/;
/** Stands between the texts of a page, which are masked as one: an app may give each group of digits an element. */
const BORDER = '\0';
const SEPARATORS = '[\\s\\p{P}\\p{S}\\x00]{0,4}';
/** A phone number is shown with its prefixes or without. */
const LOCAL_DIGITS = 7;

// Every call needs a mask, and compiling one is slow.
const masks = new Map<string, Mask>();
const cores = new Map<string, string>();

/** A value that the locator itself spells out stays, or the locator could not be read against the page. */
export function maskFor(values: Iterable<string>, locatorCode: string = ''): Mask {
  const code = fold(locatorCode);
  const isSpelledOut = (value: string): boolean =>
    locatorCode.includes(value) || (isReformattable(value) && code.includes(fold(value)));
  const hidden = [...values].filter((value) => !isSpelledOut(value));
  const key = hidden.join('\n');
  const mask = masks.get(key) ?? compileMask(hidden);
  if (masks.size >= MOST_MASKS) masks.clear();
  masks.set(key, mask);
  return (text) => hideTokens(mask(text), locatorCode);
}

/** Those of many values that the text may repeat. It is far cheaper than a mask for them all. */
export function echoedIn(text: string, values: string[]): string[] {
  if (!values.length) return [];
  const folded = fold(text.replace(/%[\da-f]{2}/gi, '')) + fold(text);
  return values.filter((value) => folded.includes(remember(cores, value, () => coreOf(value))));
}

/** The part of a value that every echo of it holds: the end of a long number, or else the start. */
function coreOf(value: string): string {
  const folded = fold(value);
  return /^\d{10,}$/.test(folded) ? folded.slice(-4) : folded.slice(0, HEAD / 2);
}

/** The value in any case and any grouping; undefined when so loose a match would be chance. */
export function reformatted(value: string): RegExp | undefined {
  if (!isReformattable(value)) return undefined;
  const spread = (letters: string): string => [...letters].join(SEPARATORS);
  const folded = fold(value).slice(0, 2 * HEAD);
  if (!/^\d+$/.test(folded)) return new RegExp(spread(folded), 'giu');
  const forms = [`(?<!\\d)${spread(folded)}`];
  if (folded.length > LOCAL_DIGITS + 2)
    forms.push(
      `(?:\\d${SEPARATORS}){0,${folded.length - LOCAL_DIGITS + 2}}${spread(folded.slice(-LOCAL_DIGITS))}`,
      // All that is shown of a card is its end.
      `(?<=(?:[•*·●xX]{2}|…|\\.{3}|ending(?: in| with)?)[\\s\\x00-]{0,3})${folded.slice(-4)}`,
    );
  return new RegExp(`(?:${forms.join('|')})(?!\\d)`, 'giu');
}

/** A plain word in another case is more likely the app's own label. */
function isReformattable(value: string): boolean {
  const { length } = fold(value);
  return /\d/.test(value) ? length >= 6 : length >= (/[\s@]/.test(value) ? DISTINCTIVE - 1 : DISTINCTIVE + 4);
}

function fold(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]/gu, '');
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
  const loose = values.flatMap((value) => reformatted(value) ?? []);
  const hideEachPart = (match: string): string => match.replace(/[^\0]+/g, TYPED_MARK);
  return (text) =>
    loose.reduce(
      (rest, form) => rest.replace(form, hideEachPart),
      long.reduce(hideStarts, text).replace(pattern, TYPED_MARK),
    );
}

/** The ways in which apps, addresses and error messages repeat a value. */
function formsOf(value: string): string[] {
  // Encoding throws on half a surrogate pair.
  const whole = Buffer.from(value).toString();
  return [
    value,
    value.replace(/\s+/g, ' '),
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

/** Returns a test for whether another mask would have made the same of the page. */
export function maskSnapshot(snapshot: Snapshot, mask: Mask): (other: Mask) => boolean {
  const texts: Slot[] = [];
  const others: Slot[] = [
    [snapshot, 'url'],
    [snapshot, 'title'],
  ];
  for (const node of snapshot.nodes) {
    if ('text' in node) {
      texts.push([node, 'text']);
      continue;
    }
    for (const side of ['before', 'after']) if (side in node) others.push([node, side]);
    const { attrs = {} } = node;
    for (const [name, value] of Object.entries(attrs))
      if (holdsSecret(name, value)) attrs[name] = TYPED_MARK;
      else if (!STRUCTURAL_ATTRIBUTE.test(name)) others.push([attrs, name]);
  }
  const results = ([texts, others] as [Record<string, string>, string][][]).map((slots) => {
    const joined = slots.map(([holder, key]) => holder[key]?.replaceAll(BORDER, '') ?? '').join(BORDER);
    const masked = mask(joined);
    const parts = masked.split(BORDER);
    slots.forEach(([holder, key], index) => (holder[key] = parts[index] ?? ''));
    return { joined, masked };
  });
  return (other) => results.every(({ joined, masked }) => other(joined) === masked);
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
