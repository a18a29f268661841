import type { Call } from './call';
import type { Locator } from './locator/link';
import type { Snapshot } from './snapshot/snapshot';

/** A page, and the elements in it that a locator matched, as node indexes. */
export interface Sighting {
  snapshot: Snapshot;
  matched: number[];
}

/** What went wrong around the page since it last navigated. */
export interface PageHealth {
  /** The HTTP status of the document. */
  status?: number;
  errors: string[];
  /** `GET /api/cart 500`. */
  failedRequests: string[];
  pendingRequests: string[];
}

/** Everything that the strategies know about one failing call. */
export interface Case extends Sighting {
  locator: Locator;
  call: Call;
  /** The document that the locator starts from, when that is a frame's. */
  root?: number;
  /** The node that a click on the one match lands on, when that is not the match or a part of it. */
  cover?: number;
  /** The same locator when a test last passed with it. */
  baseline?: Sighting;
  health?: PageHealth;
  /** What the source calls the locator: variables, fields, helpers. */
  names?: string[];
  testTitle?: string;
  /** The parts of the locator that the test also typed, which a snapshot does not mask. */
  typed?: string[];
  /** Locators that work on this page. An element that one of them owns is not the answer for another. */
  working?: Locator[];
  testIdAttribute?: string;
}
