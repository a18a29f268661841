// A detour that has been found for one test, and how far it has got.
import type { TestIdentity, Use } from '@pw-heal/reporter/capture/capture';
import { compareEffects } from '@pw-heal/strategies/effect/compare';
import type { Effect } from '@pw-heal/strategies/effect/effect';
import type { Detour, Move } from '@pw-heal/strategies/flow/detour';
import { FOR_REVIEW, TELLING_EFFECT } from '@pw-heal/strategies/find/rank';
import { MODEL, toConfidence, toProbabilities } from '@pw-heal/strategies/model/model';
import type { Taken } from '../../source/types';
import type { Allowance } from '../../types';
import type { Broken } from '../finding';
import type { Repair } from '../plan/repair';

export interface Rerouting extends Pick<Detour, 'sort' | 'strategy' | 'reasons' | 'cause' | 'isRepeatable'> {
  /** The step that was examined. */
  origin: Broken;
  changes: { use: Use & Taken; moves: Move[] }[];
  confidence: number;
  /** It has done something telling that the step used to do. */
  hasSameEffect: boolean;
  /**
   * `found`: it waits for its proof. `doubtful`: its confidence is too low to be tried for real. `proved`: the state's
   * findings are those of the rerouted test. `shown`: it is proved too, but will not be written.
   */
  standing: 'found' | 'doubtful' | 'proved' | 'shown';
  /** Its proof is being rehearsed. */
  isUnderWay?: boolean;
  repair?: DetourRepair;
  /** Why it has no repair. */
  obstacle?: string;
  /** By `keyOf`: the repairs that have failed another caller, and how. */
  bans: ReadonlyMap<string, string>;
  /** The keys of the findings that it makes moot. */
  explains: string[];
  needs?: Allowance[];
}

export interface DetourRepair extends Repair {
  kind: 'step' | 'text';
  reaches: (step: Taken) => boolean;
  movesFor: (step: Taken) => Move[] | undefined;
}

/** What became of a step that was replaced in a rehearsal. */
export interface Play {
  test: TestIdentity;
  use: Use;
  moves: Move[];
  /** The key of the rerouting whose moves, or whose repair's, they were. */
  by: string;
  /** A search had found no detour for this very step. */
  isGuarded: boolean;
  passed?: boolean;
  /** How its effect differs from the one that it had. */
  difference?: string;
}

export function allowanceFor({ sort }: Pick<Rerouting, 'sort'>): Allowance {
  return sort === 'text' ? 'text' : 'steps';
}

/** Whether rehearsals take it. */
export function isLive({ standing, isUnderWay }: Rerouting): boolean {
  return standing === 'proved' || !!isUnderWay;
}

export function keyOf({ edits }: Pick<Repair, 'edits'>): string {
  return JSON.stringify(edits);
}

/** Undefined when the detour has done something else than the step used to. */
export function weigh(
  detour: Detour,
  seen: Effect | undefined,
  hasBaseline: boolean,
): Pick<Rerouting, 'confidence' | 'reasons' | 'hasSameEffect'> | undefined {
  const verdict = detour.effect && seen && compareEffects(detour.effect, seen, MODEL.effect);
  if (verdict?.kind === 'different') return undefined;
  // A menu that closes, or a dialog, is a change of the page that the step never made. So the page cannot speak against it.
  const weight = Math.max(0, verdict?.weight ?? 0);
  const [chance = 0] = toProbabilities([detour.odds + weight]);
  const most = detour.needsEffect && weight < TELLING_EFFECT ? FOR_REVIEW : 1;
  return {
    hasSameEffect: weight >= TELLING_EFFECT,
    confidence: Math.min(most, toConfidence(chance, MODEL.calibration[hasBaseline ? 'warm' : 'cold'])),
    reasons: [...detour.reasons, ...(weight > 0 && verdict?.reason ? [verdict.reason] : [])],
  };
}
