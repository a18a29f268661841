// What the steps hand on to each other. A step returns a new state, and leaves the one that it was given as it was.
import type { TestIdentity, Use, UseRecord } from '@pw-heal/reporter/capture/capture';
import { fileKey, testKey, type TestRecord, type UnrunTest } from '@pw-heal/reporter/store/run';
import type { Trial } from '@pw-heal/strategies/case';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { advance, useKey, type FindingEvent, type UseFinding } from './finding';
import { predict, type Obstacle, type Prediction, type Repair } from './plan/repair';
import type { Play, Rerouting } from './reroute/rerouting';

/** Tests go by `testKey`, and uses by `useKey`. */
export interface State extends Tests {
  findings: ReadonlyMap<string, UseFinding>;
  repairs: readonly Repair[];
  /** By use, why a finding with a target has no repair. */
  obstacles: ReadonlyMap<string, Obstacle>;
  /** No repair may reach these locators. */
  bans: readonly { locator: Locator; reason: string }[];
  /** By use, the locators that have passed in its place, as code. */
  proofs: ReadonlyMap<string, string[]>;
  /** What swapped steps did: by `trialKey`, and then by test and swapped locator. */
  trials: ReadonlyMap<string, ReadonlyMap<string, Trial & { test: string; page: string | undefined }>>;
  /** Why tests have been rehearsed, so that none is twice for the same reason. Absent before the rehearsal. */
  rehearsed?: ReadonlySet<string>;
  /**
   * For each test that is due, longest first. `clear`: every break in it has a repair. `unknown`: its failure has one, and
   * its later steps are out of sight. `unsettled`: not even that.
   */
  outlook: ReadonlyMap<string, 'clear' | 'unknown' | 'unsettled'>;
  /** The tests that are left to verification, each with the steps that other tests have yet to take for it. */
  skipped: ReadonlyMap<string, string[]>;
  /** By the use that was examined. */
  reroutings: ReadonlyMap<string, Rerouting>;
  /** The uses for which a detour has been sought. */
  searched: ReadonlySet<string>;
  /** By use. */
  plays: ReadonlyMap<string, Play>;
  verification?: Verification;
}

export interface Tests {
  /** The latest record of every test, whichever run it was in. */
  records: ReadonlyMap<string, TestRecord>;
  /** The same as the last run left them, before any rehearsal. */
  original: ReadonlyMap<string, TestRecord>;
  /** The tests that ran in the last run and that the user asked for. */
  selected: ReadonlySet<string>;
  /** The records whose source has changed since, so that their line numbers cannot be trusted. */
  outdated: ReadonlySet<string>;
  /** The tests that the user asked for and that have no result that holds. */
  unrun: ReadonlyMap<string, UnrunTest>;
  /** Those that were unrun at the start. */
  awaited: ReadonlySet<string>;
  /** The files, in each project, of the selected tests that run in series. */
  serialFiles: ReadonlySet<string>;
  /** The revision or deployment on which a test failed too. */
  brokenBefore: ReadonlyMap<string, string>;
}

export interface Verification {
  /** Each repair that was written: why it was taken back, or else whether its step passed with the edit in place. */
  outcomes: ReadonlyMap<Repair, { kind: 'reverted'; reason: string } | { kind: 'kept'; isReached: boolean }>;
  files: string[];
  /** The tests that failed with the edits in place. */
  red: TestRecord[];
}

export function startState(tests: Partial<Tests> = {}): State {
  return {
    records: new Map(),
    original: new Map(),
    selected: new Set(),
    outdated: new Set(),
    unrun: new Map(),
    awaited: new Set(),
    serialFiles: new Set(),
    brokenBefore: new Map(),
    ...tests,
    findings: new Map(),
    repairs: [],
    obstacles: new Map(),
    bans: [],
    proofs: new Map(),
    trials: new Map(),
    outlook: new Map(),
    skipped: new Map(),
    reroutings: new Map(),
    searched: new Set(),
    plays: new Map(),
  };
}

/** An event, and the key of the use that it happened to. */
export type Move = [key: string, event: FindingEvent];

/** Moves findings on. Their repairs have to be planned again afterwards. */
export function move(state: State, moves: Move[]): State {
  let findings: Map<string, UseFinding> | undefined;
  for (const [key, event] of moves) {
    const before = (findings ?? state.findings).get(key);
    const after = advance(before, event);
    if (after === before) continue;
    findings ??= new Map(state.findings);
    if (after) findings.set(key, after);
    else findings.delete(key);
  }
  return findings ? { ...state, findings } : state;
}

/** Without a locator: whether any has passed. */
export function hasPassed({ proofs }: State, test: TestIdentity, use: Use, locator?: Locator): boolean {
  const codes = proofs.get(useKey(test, use));
  return !!codes && (!locator || codes.includes(printLocator(locator)));
}

export function withProof(state: State, key: string, locator: Locator): State {
  const [codes, code] = [state.proofs.get(key) ?? [], printLocator(locator)];
  return codes.includes(code) ? state : { ...state, proofs: new Map(state.proofs).set(key, [...codes, code]) };
}

/** The selected tests, those that never ran, and the rest of their serial files. */
export function isInJob({ selected, awaited, serialFiles }: Tests, test: TestIdentity): boolean {
  return selected.has(testKey(test)) || awaited.has(testKey(test)) || serialFiles.has(fileKey(test));
}

export interface Reach extends Prediction {
  record: TestRecord;
  use: UseRecord;
}

/** Every known use that the repairs change. */
export function reachedUses({ records, outdated, repairs }: State): Reach[] {
  return [...records].flatMap(([key, record]) =>
    outdated.has(key)
      ? []
      : record.uses.flatMap((use) => {
          const predicted = predict(repairs, use.locator);
          return predicted ? { record, use, ...predicted } : [];
        }),
  );
}
