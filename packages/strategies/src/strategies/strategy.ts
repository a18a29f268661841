import type { Alignment } from '../align/align';
import type { Call } from '../call';
import type { Clues } from '../find/clues';
import type { Search } from '../find/search';
import type { Fingerprint } from '../fingerprint/fingerprint';
import type { PageElement } from '../snapshot/page';

export type StrategyName = 'attribute_match' | 'text_match' | 'structural_match' | 'anchor_match' | 'ai';

/** One element of a candidate, with all that a feature may look at. */
export interface View {
  search: Search;
  clues: Clues;
  call: Call;
  element: PageElement;
  now: Fingerprint;
  /** The element alone, or the whole list that it is an item of. */
  group: PageElement[];
  past: Past | undefined;
  /** Where `memo` keeps what several features share. */
  facts: unknown[];
}

/** What a baseline adds. */
export interface Past {
  /** The element that the test used. */
  was: PageElement;
  old: Fingerprint;
  alignment: Alignment;
}

/** Undefined when there is nothing to go by, which the model tells from "no". */
export type Value = number | boolean | undefined;

/** One signal. The model learns what it is worth. */
export interface Feature {
  of: (view: View) => Value;
  /** Whether more of it can only speak for a candidate, or only against. Training is held to that. */
  more?: 'for' | 'against';
  /** The model is also told how far the candidate leads the others in it. */
  isCompared?: true;
  /** When its `pro` has something to say, its strategy has put the candidate forward. */
  nominates?: true;
  /** In plain words, when it has weighed for the candidate, or against it. */
  pro?: (view: View) => string | false | undefined;
  con?: (view: View) => string | false | undefined;
}

/** One kind of evidence that an element is the one a broken locator meant. */
export interface Strategy {
  name: StrategyName;
  features: Record<string, Feature>;
}

/** For a feature that needs a baseline. */
export function warm<T>(read: (past: Past, view: View) => T): (view: View) => T | undefined {
  return (view) => view.past && read(view.past, view);
}
