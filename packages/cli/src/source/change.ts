import type { LinkMethod, Site } from '@pw-heal/strategies/locator/link';
import type { ts } from 'ts-morph';
import type { MethodCall } from './calls';
import { siteOf } from './modules';
import type { Refusal } from './types';
import type { Part } from './value';

/** A value as it is to be written: new text around the expressions that are kept. */
export type Draft =
  /** With flags, it is a regular expression. */
  | { kind: 'text'; parts: Part[]; flags?: string }
  | { kind: 'constant'; value: number | boolean }
  /** One of the old call's expressions, whole. */
  | { kind: 'kept'; node: ts.Node }
  | { kind: 'locator'; page: string; links: LinkDraft[] };

export interface LinkDraft {
  method: LinkMethod;
  entries: [key: string, draft: Draft][];
  /** Options that are carried over as they are written. */
  unseen: ts.Node[];
}

/** What an edit means, from which its text is printed and its effect on other locators is worked out. */
export type Change = { awkwardness: number } & (
  | { kind: 'value'; node: ts.Node; draft: Draft; /** The text that the node has in the planned use. */ was: string }
  /** Consecutive calls of one expression give way to other links, or to none. */
  | { kind: 'calls'; calls: [MethodCall, ...MethodCall[]]; links: LinkDraft[] }
  | { kind: 'insert'; call: MethodCall; side: 'before' | 'after'; links: LinkDraft[] }
  /** A call is made on the page instead of on a locator from somewhere else. */
  | { kind: 'detach'; call: MethodCall; page: string }
);

export type Outcome = Change[] | Refusal;

export const AWKWARDNESS = {
  /** A chain no longer starts from the variable that it did, which stays broken for the next test to use it. */
  detached: 60,
  /** An expression is left as a mere alias of its receiver. */
  emptied: 25,
  /** A constant is no longer read here, and may be left unused. */
  abandoned: 30,
  /** A variable that held a frame now holds the page. */
  unframed: 40,
};

export function nodeOf(change: Change): ts.Node {
  return change.kind === 'value' ? change.node : change.kind === 'calls' ? change.calls[0] : change.call;
}

export function refuse(why: Refusal['why'], at: ts.Node | Site, reason: string): Refusal {
  return { kind: 'refusal', why, site: 'kind' in at ? siteOf(at) : at, reason };
}

export function isRefusal(outcome: object): outcome is Refusal {
  return 'kind' in outcome && outcome.kind === 'refusal';
}

/** All the changes, or the first refusal. */
export function combine(outcomes: Outcome[]): Outcome {
  return outcomes.find(isRefusal) ?? (outcomes as Change[][]).flat();
}

export function awkwardnessOf(changes: Change[]): number {
  return changes.reduce((sum, change) => sum + change.awkwardness, 0);
}

/** The least awkward outcome; the earlier of equals. */
export function best(first: Outcome, ...others: Outcome[]): Outcome {
  const cost = (outcome: Outcome): number => (isRefusal(outcome) ? Infinity : awkwardnessOf(outcome));
  return others.reduce((chosen, outcome) => (cost(outcome) < cost(chosen) ? outcome : chosen), first);
}
