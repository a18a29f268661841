// The life of a finding, for one use of a locator in one test. Only `advance` makes or changes one. The findings that
// the user sees are these, gathered by definition (result/).
import type { Screenshot, TestIdentity, Use } from '@pw-heal/reporter/capture/capture';
import { sha256 } from '@pw-heal/reporter/store/files';
import { testKey } from '@pw-heal/reporter/store/run';
import { memo } from '@pw-heal/strategies/cache';
import { allLinks, type Locator, type Site } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Box, Diagnosis } from '../types';
import type { StoredCandidate, StoredCase } from './diagnose/stored';
import type { Evidence, Verdict } from './diagnose/verdict';

/** A use of a locator, and a page to judge it on. */
export interface Located {
  key: string;
  /** The same in every run. */
  id: string;
  test: TestIdentity;
  use: Use;
  /** Where the locator is written. */
  site: Site;
  code: string;
  isIgnored: boolean;
  problem: StoredCase;
}

export interface Diagnosed extends Located {
  verdict: Verdict;
  /** What the verdict was reached on, when it is that of a failure. */
  evidence?: Evidence;
  /** Its baseline remembers an effect by which the right element would show. */
  hasTellingEffect?: boolean;
  picture?: Picture;
  choice?: Choice;
  /** No run has seen the step fail, so it lasts only if its repair is tried. */
  isTentative?: boolean;
  /** The request that was held back when it was tried on a guess. */
  heldBack?: string;
}

export interface Picture {
  screenshot: Screenshot;
  box: Box | undefined;
  /** Equal for pages that look much the same. */
  view?: string;
}

/** The locator by which a person or an agent chose the element. */
export interface Choice {
  locator: Locator;
  /** It is also to be written just so. */
  isExact: boolean;
}

/** `refused` has the locators, as code, that Playwright's engine did not confirm. */
export type UseFinding = Readonly<
  { refused: string[] } & (
    | /** The locator works here. That only limits what edits may do to a definition that it shares. */
      (Located & { state: 'working' })
      /** It has no confident repair, so no edit may make it pass unless another test vouches for that. */
    | (Diagnosed & { state: 'open' })
    /** An edit has to make it find the target. */
    | (Diagnosed & { state: 'found'; target: StoredCandidate })
    /** The browser has shown that no repair is right. Only a detour undoes this. */
    | (Diagnosed & { state: 'withdrawn'; diagnosis: Diagnosis; reason: string })
  )
>;

export type Broken = Exclude<UseFinding, { state: 'working' }>;

export type FindingEvent =
  | { kind: 'diagnosed'; facts: Diagnosed; target: StoredCandidate | undefined }
  | { kind: 'works'; facts: Located }
  /** Without a target, the choice does not hold on this use's page. */
  | { kind: 'chosen'; choice?: Choice; target?: StoredCandidate }
  | { kind: 'refused'; locators: Locator[] }
  | { kind: 'held-back'; request: string }
  | { kind: 'pictured'; picture: Picture }
  /** The step has run with a repair in its place. */
  | { kind: 'tried' }
  | { kind: 'disproved'; diagnosis: Diagnosis; reason: string }
  | { kind: 'test-ended' }
  /** The step passed as it is written, or failed only behind a guess. */
  | { kind: 'cleared' }
  /** A detour changes the page on which the step is met, so nothing that is known of it holds. */
  | { kind: 'rerouted' };

/** The finding after an event. Undefined when there is none, or none any more. */
export function advance(finding: UseFinding | undefined, event: FindingEvent): UseFinding | undefined {
  if (event.kind === 'rerouted') return undefined;
  if (finding?.state === 'withdrawn') return finding;
  const refused = finding?.refused ?? [];
  const broken = finding?.state === 'working' ? undefined : finding;
  switch (event.kind) {
    case 'diagnosed': {
      const picture = broken?.picture ?? event.facts.picture;
      return settle({ ...event.facts, picture, heldBack: broken?.heldBack }, refused, event.target);
    }
    case 'works':
      return { ...event.facts, state: 'working', refused: [] };
    case 'refused':
      return finding && { ...finding, refused: [...refused, ...event.locators.map(printLocator)] };
    default:
  }
  if (!broken) return finding;
  switch (event.kind) {
    case 'chosen':
      return settle({ ...broken, choice: event.choice }, refused, event.target);
    case 'held-back':
      return { ...broken, heldBack: event.request };
    case 'pictured':
      return { ...broken, picture: event.picture };
    case 'tried':
      return broken.isTentative ? { ...broken, isTentative: false } : broken;
    case 'disproved':
      return { ...broken, state: 'withdrawn', diagnosis: event.diagnosis, reason: event.reason };
    case 'test-ended':
      return broken.isTentative ? undefined : broken;
    case 'cleared':
      return undefined;
  }
}

function settle(facts: Diagnosed, refused: string[], target: StoredCandidate | undefined): Broken {
  return target ? { ...facts, refused, state: 'found', target } : { ...facts, refused, state: 'open' };
}

export function isBroken(finding: UseFinding | undefined): finding is Broken {
  return !!finding && finding.state !== 'working';
}

export function targetOf(finding: UseFinding | undefined): StoredCandidate | undefined {
  return finding?.state === 'found' ? finding.target : undefined;
}

export function diagnosisOf(finding: Broken): Diagnosis {
  return finding.state === 'withdrawn' ? finding.diagnosis : finding.verdict.diagnosis;
}

export function useKey(test: TestIdentity, use: Use): string {
  return keyOfTest(test) + keyOfUse(use);
}

const keyOfTest = memo(testKey);
const keyOfUse = memo(({ locator, stack, call }: Use): string =>
  JSON.stringify([
    printLocator(locator),
    call.action,
    call.check,
    stack,
    allLinks(locator).map(({ origin }) => origin?.[0]),
  ]),
);

export function findingId(...parts: unknown[]): string {
  return sha256(JSON.stringify(parts)).slice(0, 10);
}
