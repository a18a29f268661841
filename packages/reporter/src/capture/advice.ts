import type { Effect } from '@pw-heal/strategies/effect/effect';
import type { Locator } from '@pw-heal/strategies/locator/link';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import type { Failure, TestIdentity, Use } from './capture';

/** What is known about a call before it is made. */
export interface Briefing {
  /** Send the call as it is, without waiting for anything. */
  plain?: boolean;
  /** What the planned edits make of the locator. */
  replacement?: Locator;
  /** The replacement has already passed at this definition, so it needs no second search. */
  proven?: boolean;
  /** How the locator failed in an earlier run: by finding no single element, or by finding the wrong one. */
  failed?: 'unmatched' | 'wrong';
  /** An earlier run waited the whole timeout and no repair was found. */
  hopeless?: boolean;
  /** Its baseline remembers what it did, so report what it does with a swap. */
  wantsEffect?: boolean;
}

export interface Question {
  test: TestIdentity;
  failure: Failure;
  snapshot: Snapshot;
  testIdAttribute: string;
  /** The locators that have worked so far in this test, on this page. */
  working: Locator[];
}

/** A repair: the elements, and ways to locate them, best first. */
export interface Advice {
  ticket: number;
  targets: number[];
  locators: Locator[];
  wantsScreenshot: boolean;
  /** It is below the threshold, and may be tried only where it cannot change the app's data. */
  isGuess?: boolean;
}

export type Outcome = { test: TestIdentity; use: Use } & (
  | /** A swapped call ended. Without a ticket, it was a proven replacement. */
    {
      kind: 'swapped';
      locator: Locator;
      passed: boolean;
      ticket?: number;
      screenshot?: Failure['screenshot'];
      image?: string;
    }
    /** Playwright's engine does not resolve these to the chosen elements. */
  | { kind: 'unconfirmed'; ticket: number; locators: Locator[] }
  /** Behind a guess, the page made a request that may write, and the test was ended. */
  | { kind: 'held-back'; request: string }
  /** What a swapped step did. It is told when the test's body is over. */
  | { kind: 'effect'; locator: Locator; effect: Effect }
  /** The locator that was thought broken found its element after all. */
  | { kind: 'turned-up' }
  /** The locator works, and the replacement finds the same elements. */
  | { kind: 'agrees'; locator: Locator }
  /** The locator works, and the replacement would not. */
  | { kind: 'conflicts'; locator: Locator; snapshot: Snapshot; matched: number[]; root: number }
);

/** Decides on repairs while a test runs: `heal` in a rehearsal, the worker itself in continue mode. */
export interface Advisor {
  brief: (request: { test: TestIdentity; use: Use }) => Promise<Briefing>;
  advise: (question: Question) => Promise<Advice | null>;
  hear: (outcome: Outcome) => Promise<void>;
}
