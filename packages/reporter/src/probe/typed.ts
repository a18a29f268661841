// Notes what a test types, so that it can be masked.
import type { BrowserContext } from '@playwright/test';
import { contextOf, type Message } from './internals';

export interface Typing {
  values: Set<string>;
  /** The selectors of the fields, which screenshots cover up. */
  fields: Set<string>;
}

// Anything shorter is as likely to be the app's own text, and tells nothing.
const SHORTEST = 3;
const TYPES = /^(fill|type|keyboardType|keyboardInsertText|accept)$/;
const SECRET_FIELD = /pass|secret|token|\bpin\b|otp|cv[vc]|user|login/i;
const SEARCH_FIELD = /search|filter|query|combobox/i;

const typing = new WeakMap<BrowserContext, Typing>();

export function typingIn(context: BrowserContext): Typing {
  const known = typing.get(context) ?? { values: new Set(), fields: new Set() };
  typing.set(context, known);
  return known;
}

/** The lines that a message types, if it does. */
export function typedBy({ method, params }: Pick<Message, 'method' | 'params'>): string[] {
  const value = TYPES.test(method) && (params.value ?? params.text ?? params.promptText);
  if (typeof value !== 'string') return [];
  return value.split('\n').flatMap((line) => (line.trim().length >= SHORTEST ? line.trim() : []));
}

export function noteTyping(message: Message): Typing | undefined {
  const { method, params, receiver } = message;
  const context = TYPES.test(method) && contextOf(receiver);
  if (!context) return undefined;
  const known = typingIn(context);
  for (const line of typedBy(message)) known.values.add(line);
  known.fields.add(typeof params.selector === 'string' ? params.selector : 'input, textarea, [contenteditable]');
  return known;
}

/**
 * Whether other tests have to mask the value too. A short word, or words that are searched for, are the app's own
 * texts, and to mask those in whichever tests happen to run later would make their pages differ from run to run.
 */
export function isPrivate(value: string, { params }: Message): boolean {
  const field = typeof params.selector === 'string' ? params.selector : '';
  if (SECRET_FIELD.test(field) || (/[\d@]/.test(value) && value.length >= 6)) return true;
  return value.length >= 8 && !SEARCH_FIELD.test(field);
}
