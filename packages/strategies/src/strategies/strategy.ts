import type { Clues, Place } from '../find/clues';
import type { Fingerprint } from '../fingerprint/fingerprint';

export type StrategyName = 'attribute_match' | 'text_match' | 'structural_match' | 'anchor_match' | 'ai';

export interface Evidence {
  /** In log-odds; see weights.ts. */
  weight: number;
  /** In plain words. Built on demand, since most candidates are never shown. */
  reason?: () => string;
  /** The highest confidence that this evidence allows, with why. */
  doubt?: Doubt;
}

export interface Doubt {
  ceiling: number;
  reason: string;
  /** The element may well be the one, but what it says has changed in meaning. */
  isChangedFact?: boolean;
  /** The text by which the locator picks it out is nowhere on the page, so no candidate could escape this doubt. */
  isLostAnchor?: boolean;
  /** It is the element's like in another row. */
  isOtherRecord?: boolean;
  /** The doubt is too weak a ground for preferring another element. */
  stillCompetes?: boolean;
  /** All that is wrong is a class: its words are not found or, if slight, not just so. */
  aboutClass?: { place: Place; isSlight?: boolean };
  /** It has nothing of the locator's text, so it is not even a lookalike. */
  isUnrelated?: boolean;
}

/** One kind of evidence that an element is the one a broken locator meant. */
export interface Strategy {
  name: StrategyName;
  /** With a baseline: how alike the remembered element and a candidate are. */
  recognise: (remembered: Fingerprint, candidate: Fingerprint) => Evidence[];
  /** Without one: how well the locator's own words describe a candidate. */
  read: (clues: Clues, candidate: Fingerprint) => Evidence[];
}

export function total(evidence: Evidence[]): number {
  let sum = 0;
  for (const { weight } of evidence) sum += weight;
  return sum;
}
