// What the probe asks and tells whoever repairs locators while a test runs.
import type { Effect } from '@pw-heal/strategies/effect/effect';
import type { Move, Order, Sight } from '@pw-heal/strategies/flow/detour';
import type { Locator } from '@pw-heal/strategies/locator/link';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import type { Failure, TestIdentity, Use } from './capture';

export interface TestUse {
  test: TestIdentity;
  use: Use;
  /** The option that the call selects. */
  value?: string;
}

/** What is known about a call before it is made. */
export interface Instructions {
  /** Send the call as it is, without waiting for anything. */
  plain?: boolean;
  /** In a verification that stands for a rehearsal: the call as it was before the edits. The rest is about that one. */
  unedited?: Use;
  /** What the planned edits make of the locator. */
  replacement?: Locator;
  /** How the locator failed in an earlier run: by finding no single element, or by finding the wrong one. */
  failed?: 'unmatched' | 'wrong';
  /** An earlier run waited the whole timeout and no repair was found. */
  staysRed?: boolean;
  /** Its baseline remembers what it did, so report what it does with a swap. */
  wantsEffect?: boolean;
  /** Make these moves in place of the call, or those that `steer` asks for. */
  detour?: { moves: Move[]; isGuarded?: boolean } | 'search';
}

export interface Break {
  test: TestIdentity;
  failure: Failure;
  testIdAttribute: string;
  /** The locators that have worked so far in this test, on this page. */
  working: Locator[];
  /** A hash of the page's markup, by which the same page is known again. Absent for a page with frames. */
  markup?: string;
}

/** A repair: the elements, and ways to locate them, best first. */
export interface Proposal {
  targets: number[];
  locators: Locator[];
  wantsScreenshot: boolean;
  /** It is below the threshold, and may be tried only where it cannot change the app's data. */
  isGuess?: boolean;
}

export type Outcome = TestUse &
  (
    | /** A swapped call ended. */
      { kind: 'swapped'; locator: Locator; passed: boolean; screenshot?: Failure['screenshot']; image?: string }
      /** Playwright's engine does not resolve these to the chosen elements. */
    | { kind: 'unconfirmed'; locators: Locator[] }
    /** The moves in place of a call ended. */
    | { kind: 'detoured'; passed: boolean }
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

/** `heal` in a rehearsal, and the worker itself in continue mode. */
export interface Healer {
  instruct: (call: TestUse) => Promise<Instructions>;
  propose: (question: Break & { snapshot: Snapshot }) => Promise<Proposal | null>;
  /**
   * Whether `locator`, which matches the elements at `addresses`, is the repair on a page that was captured before.
   * It spares a capture and never a veto: the answer is no for markup that no capture has had.
   */
  recognise: (question: Break & { locator: Locator; addresses: string[] }) => Promise<boolean>;
  /** Hears what came of a search's last order, and gives the next. The first question has the `failure`. */
  steer?: (question: TestUse & { sight: Sight; failure?: Failure }) => Promise<Order | 'go on' | 'stop'>;
  report: (outcome: Outcome) => Promise<void>;
}
