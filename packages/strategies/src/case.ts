import type { Renames } from './align/renames';
import type { Call } from './call';
import type { AppDiff } from './diff/diff';
import type { Effect } from './effect/effect';
import type { Locator } from './locator/link';
import type { Model } from './model/model';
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

/** What a step did when it last passed, and what it did when a rehearsal tried another locator in its place. */
export interface Trial {
  locator: Locator;
  before: Effect;
  /** Absent when the step failed. */
  after?: Effect;
  /** A search has opened it, and it held other things. */
  isOpener?: boolean;
  /** It may speak against an element, but not for one: the test's next check failed, or it was made on another page. */
  isDiscounted?: boolean;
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
  trials?: Trial[];
  /** What the suite's other failures have shown of the change. */
  renames?: Renames;
  /** What has changed in the app's source since it was last known to be good. */
  diff?: AppDiff;
  health?: PageHealth;
  /** What the source calls the locator: variables, fields, helpers. */
  names?: string[];
  testTitle?: string;
  /** The parts of the locator that the test also typed, which a snapshot does not mask. */
  typed?: string[];
  /** Locators that work on this page. An element that one of them owns is not the answer for another. */
  working?: Locator[];
  testIdAttribute?: string;
  /** In place of the one that ships, to measure it on apps that it was not trained on. */
  model?: Model;
}
