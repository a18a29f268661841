import type { Call } from '@pw-heal/strategies/call';
import type { PageHealth } from '@pw-heal/strategies/case';
import type { Effect } from '@pw-heal/strategies/effect/effect';
import type { Locator, Site } from '@pw-heal/strategies/locator/link';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';

// Playwright's terminal and HTML reporters pass over an attachment whose name starts with an underscore.
export const ATTACHMENT_NAME = '_pw-heal';
export const ATTACHMENT_TYPE = 'application/vnd.pw-heal+gzip';

export interface TestIdentity {
  project: string;
  /** The spec file, relative to the root. */
  file: string;
  /** The describe titles and the test's own. */
  titles: string[];
}

/** One call with one locator, at one place in the source. */
export interface Use {
  locator: Locator;
  call: Call;
  /** The user's stack at the call, innermost first. */
  stack: Site[];
  route: string;
  /** How many other places in this test used the same locator before this one. */
  occurrence: number;
}

export interface UseRecord extends Use {
  passed: boolean;
}

/** The page as a working locator met it, when the stored baseline was missing or out of date. */
export interface Look {
  use: UseRecord;
  /** The snapshot's hash. */
  page: string;
  matched: number[];
  root: number;
  /** An XPath test that holds for the element until it or its surroundings change. */
  witness: string;
}

export interface StepEffect {
  use: UseRecord;
  effect: Effect;
}

export interface Screenshot {
  /** The JPEG's hash. */
  image: string;
  /** The part of the document that it shows: x, y, width, height. */
  area: [number, number, number, number];
}

export interface Failure {
  use: Use;
  /** The snapshot's hash; absent when the page could not be read, and then `problem` says why. */
  page?: string;
  problem?: string;
  matched: number[];
  /** The node on top of the one match. */
  cover?: number;
  root: number;
  health: PageHealth;
  /** Why Playwright gave up, in one line. */
  error: string;
  /** The parts of the locator that the test also typed. They cannot be masked, but must never be sent anywhere. */
  typed?: string[];
  screenshot?: Screenshot;
  /** In continue mode, the locator that was swapped in. */
  swapped?: Locator;
}

/** What the probe learned in one attempt of one test. */
export interface Capture {
  uses: UseRecord[];
  looks: Look[];
  /** Absent from the captures of the first release, which a blob report may hold. */
  effects?: StepEffect[];
  failures: Failure[];
  /** The first line of the test's error. */
  error?: string;
  /** The hash of each source file that took part. */
  sources: Record<string, string>;
  testIdAttribute: string;
}

/** A capture with its pages and screenshots, as it travels from a worker, and inside blob reports. */
export interface Parcel {
  version: number;
  test: TestIdentity;
  /** The test uses a browser context that an earlier test or hook made, so it may need those tests to run first. */
  sharesContext: boolean;
  capture: Capture;
  pages: Record<string, Snapshot>;
  /** JPEGs in base64, by hash. */
  images: Record<string, string>;
  warnings: string[];
}
