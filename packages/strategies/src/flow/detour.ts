// A detour is what a test has to do in place of a step whose flow has changed. This is its vocabulary.
import type { Call } from '../call';
import type { Case, Sighting } from '../case';
import type { SourceCause } from '../diff/cause';
import type { Effect } from '../effect/effect';
import type { Explanation } from '../find/explain';
import type { Locator } from '../locator/link';
import type { Snapshot } from '../snapshot/snapshot';

export type Action = 'click' | 'hover' | 'check' | 'selectOption';

/** One statement's worth of work. `isDecisive` marks the one from which the step's effect is watched. */
export type Move = { isDecisive?: boolean } & (
  | { action: Action; locator: Locator; value?: string }
  /** The test's own call, perhaps with another locator, or with expected texts replaced. */
  | { action: 'own'; locator?: Locator; texts?: Rewording[] }
  /** Says yes to the browser's own next dialog. */
  | { action: 'accept' }
);

export interface Rewording {
  before: string;
  after: string;
}

export interface Detour extends Pick<Explanation, 'strategy' | 'reasons'> {
  sort: 'reveal' | 'drop' | 'widget' | 'confirm' | 'text';
  /** `offset` counts steps from the one that was examined. No moves means that the step is dropped. */
  changes: { offset: number; moves: Move[] }[];
  /** The log-odds that it does what the test meant, before its effect is seen. */
  odds: number;
  /** Only a person, or an effect that agrees, can vouch for it. */
  needsEffect?: boolean;
  /** What the decisive move has to bring about. */
  effect?: Effect;
  /** It opens something that stays open when it is opened again. */
  isRepeatable?: boolean;
  cause?: SourceCause;
}

export interface Searched {
  detour?: Detour;
  /** When there is none: the controls that have turned out to open something else, and so are not the step's element. */
  openers: Locator[];
}

/** A step before or after the examined one, as it was when the test last passed. */
export interface Neighbour {
  locator: Locator;
  call: Call;
  baseline?: Sighting;
  effect?: Effect;
}

export interface FlowCase {
  problem: Case;
  /** What the step did when it last passed. */
  effect?: Effect;
  /** What the repairs of locators make of the step's. */
  planned?: Locator;
  /** The option that the step selects. Only a running test knows it. */
  value?: string;
  /** The test has acted on the page already. */
  hasActed?: boolean;
  previous?: Neighbour;
  following: Neighbour[];
  /** Texts that the step gets from its caller, and that new locators should keep. */
  parameters: string[];
}

/** Something for the browser to do. Without a move, it only looks. */
export interface Order {
  move?: Move | { action: 'escape' };
  /** The node of the last sight that the move's locator has to find, and no other. */
  node?: number;
  /** It is the test's own step, as it would run anyway. Anything else is done under the guard. */
  isUnguarded?: boolean;
}

/** The page once it has come to rest after an order. */
export interface Sight {
  snapshot: Snapshot;
  /** `unconfirmed`: Playwright's engine does not resolve the locator to the node, so nothing was done. */
  outcome: 'done' | 'failed' | 'unconfirmed';
  /** Those that the order set off, as an effect names them. */
  requests: string[];
  /** What the browser's own dialog asked. */
  question?: string;
}

/** A search gives orders, and is told what came of each. So it needs no browser of its own. */
export type Steering<Result> = Generator<Order, Result, Sight>;
