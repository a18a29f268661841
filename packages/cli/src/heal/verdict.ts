// The strategies' decision on one failure, as plain data that does not keep its pages in memory.
import type { Failure, TestIdentity, Use } from '@pw-heal/reporter/capture/capture';
import { findBaseline } from '@pw-heal/reporter/store/baselines';
import { addRenames, type Renames } from '@pw-heal/strategies/align/renames';
import type { Case, Trial } from '@pw-heal/strategies/case';
import { decide, decideOnDrift, type Decision } from '@pw-heal/strategies/diagnose/decide';
import { causeOf, type SourceCause } from '@pw-heal/strategies/diff/cause';
import { beginSearch, renamesSeenIn } from '@pw-heal/strategies/find/search';
import { isRuledOut, type Candidate } from '@pw-heal/strategies/find/rank';
import { describeElement } from '@pw-heal/strategies/fingerprint/describe';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { elementsAt, type PageElement } from '@pw-heal/strategies/snapshot/page';
import { adviceFor, isFragile } from '@pw-heal/strategies/write/review';
import { writeLocators, type Writing } from '@pw-heal/strategies/write/write';
import type { Box, Diagnosis, StrategyName } from '../api/types';
import type { Context } from './context';

/** From this confidence, what speaks against a repair is not worth a line. */
const BEYOND_DOUBT = 0.93;

/** A candidate, by node. */
export interface Suspect {
  /** Nodes of the failure's snapshot. */
  targets: number[];
  element: string;
  confidence: number;
  strategy: StrategyName;
  reasons: string[];
  /** The rules exclude it, whatever other tests show. */
  isRuledOut: boolean;
  /** A rehearsal has seen what it does. */
  isTried: boolean;
  /** Alike enough to be worth showing, whatever the rules say. */
  isClose: boolean;
  /** In the top document's pixels. */
  box: Box | undefined;
}

export interface Verdict {
  diagnosis: Diagnosis;
  /** The element that the locator meant, however sure we are. Absent when the locator is not what broke. */
  best: Suspect | undefined;
  /** The element, when a fault in its label is why there is no repair. */
  found?: Suspect;
  /** Why there is no repair. */
  reasons: string[];
  candidates: Suspect[];
  hasBaseline: boolean;
  /** What in the app's diff explains it. */
  cause?: SourceCause;
  /** Loads the pages again. */
  problem: () => Case | undefined;
  /** Ways to locate the targets, best first. */
  writings: (targets: number[], most: number, start?: Locator) => Writing[];
  /** Rules out a replacement although it finds the right elements. */
  forbids?: (locator: Locator) => boolean;
}

export interface Evidence {
  test: TestIdentity;
  failure: Failure;
  testIdAttribute: string;
  working: Locator[];
  /** The step passed, on another element than its baseline's. */
  isDrift?: boolean;
  /** Search again, now that the other failures have shown more of the change. */
  isSecondLook?: boolean;
}

/** By `trialKey`, and then by test and swapped locator. */
export type Trials = Map<string, Map<string, Trial>>;

/** What one test has seen of a locator on a page holds for the others that use it there. */
export function trialKey({ project }: TestIdentity, { locator, route }: Use): string {
  return JSON.stringify([project, printLocator(locator), route]);
}

/** Returns a function that diagnoses a failure. Locators that fail alike on the same page share one search. */
export function openDiagnosis(
  context: Context,
  allTrials?: Trials,
): (evidence: Evidence) => Promise<Verdict | undefined> {
  const verdicts = new Map<string, Promise<Verdict | undefined>>();
  const renames: Renames = new Map();
  return (evidence) => {
    const { test, failure, isDrift, isSecondLook } = evidence;
    const { use, page, health } = failure;
    const trials = [...(allTrials?.get(trialKey(test, use))?.values() ?? [])];
    let baselinePage: string | undefined;
    const baseline = findBaseline(context.project.root, test, use, context.notify, (hash) => {
      baselinePage = hash;
      return context.pages.load('baselines/pages', hash);
    });
    const names = context.source.namesOf(use.locator, use.stack);
    const key = JSON.stringify([
      test.project,
      printLocator(use.locator),
      use.call,
      names,
      page,
      failure.cover,
      health,
      isDrift,
      isSecondLook,
      trials,
      // Without a baseline the test's other locators count too, so only one definition's uses share.
      baseline ? [baselinePage, baseline.matched] : [use.locator.at(-1)?.origin?.[0], use.occurrence],
    ]);
    const verdict = verdicts.get(key) ?? diagnose(context, evidence, { names, trials, renames });
    verdicts.set(key, verdict);
    return verdict;
  };
}

async function diagnose(
  context: Context,
  { test, failure, testIdAttribute, working, isDrift }: Evidence,
  known: Required<Pick<Case, 'names' | 'trials' | 'renames'>>,
): Promise<Verdict | undefined> {
  const { project, pages, notify, threshold } = context;
  const { use, page, matched, cover, root, health } = failure;
  const problem = (): Case | undefined => {
    const snapshot = page === undefined ? undefined : pages.load('run/pages', page);
    const baseline = findBaseline(project.root, test, use, notify, (hash) => pages.load('baselines/pages', hash));
    return (
      snapshot && {
        locator: use.locator,
        call: use.call,
        snapshot,
        matched,
        cover,
        root,
        baseline,
        health,
        ...known,
        diff: context.history?.diff,
        testTitle: test.titles.join(' '),
        working,
        typed: failure.typed,
        testIdAttribute,
      }
    );
  };
  const loaded = problem();
  const decision = loaded && (isDrift ? decideOnDrift(loaded) : decide(loaded));
  if (decision) addRenames(known.renames, renamesSeenIn(decision.search));
  return decision && toVerdict((await context.ai?.reconsider(decision, threshold)) ?? decision, problem);
}

function toVerdict(decision: Decision, problem: Verdict['problem']): Verdict {
  return {
    diagnosis: decision.diagnosis,
    best: decision.kind === 'repair' ? toSuspect(decision.best) : undefined,
    found: decision.kind === 'refusal' && decision.found ? toSuspect(decision.found) : undefined,
    reasons: decision.kind === 'repair' ? [] : decision.reasons,
    candidates: decision.candidates.map(toSuspect),
    cause: causeOf(decision.search, decision.kind === 'repair' ? decision.best.elements : undefined),
    hasBaseline: decision.search.remembered.length > 0,
    problem,
    writings: writerFor(problem),
  };
}

export function writerFor(problem: Verdict['problem']): Verdict['writings'] {
  const written = new Map<string, Writing[]>();
  return (targets, most, start) => {
    const key = JSON.stringify([targets, most, start && printLocator(start)]);
    const writings = written.get(key) ?? [];
    const loaded = !written.has(key) && problem();
    written.set(key, writings);
    if (!loaded) return writings;
    const search = beginSearch({ ...loaded, diff: undefined });
    for (const writing of writeLocators(search, elementsAt(search.clues.page, targets), start))
      if (writings.push(writing) >= most) break;
    return writings;
  };
}

/** What the app could add, when the locator that was written for the targets is fragile, or none could be. */
export function adviceOn({ problem }: Verdict, targets: number[], locator: Locator | undefined): string[] {
  const loaded = locator && !isFragile(locator) ? undefined : problem();
  const search = loaded && beginSearch(loaded);
  return [(search && adviceFor(search, elementsAt(search.clues.page, targets))) ?? []].flat();
}

export function toSuspect(candidate: Candidate): Suspect {
  const { elements, confidence, strategy, reasons, doubts, closeness } = candidate;
  const [first] = elements;
  const [worst] = doubts;
  const doubt = worst && confidence < BEYOND_DOUBT && strategy !== 'ai' ? [`but ${worst}`] : [];
  return {
    targets: elements.map(({ node }) => node),
    element: first ? describeElement(first) + (elements.length > 1 ? ` and ${elements.length - 1} more` : '') : '',
    confidence,
    strategy,
    reasons: [...reasons, ...doubt],
    isRuledOut: isRuledOut(candidate),
    isTried: !!candidate.isTried,
    isClose: closeness >= 1,
    box: boxAround(elements),
  };
}

function boxAround(elements: PageElement[]): Box | undefined {
  const boxes = elements.flatMap((element) => {
    if (!element.box) return [];
    let [x, y] = element.box;
    for (let frame = element.document?.owner; frame; frame = frame.document?.owner)
      [x, y] = [x + (frame.box?.[0] ?? 0), y + (frame.box?.[1] ?? 0)];
    return { left: x, top: y, right: x + element.box[2], bottom: y + element.box[3] };
  });
  if (!boxes.length) return undefined;
  const edge = (side: keyof (typeof boxes)[number], pick: (a: number, b: number) => number): number =>
    boxes.map((box) => box[side]).reduce((a, b) => pick(a, b));
  const [x, y] = [edge('left', Math.min), edge('top', Math.min)];
  return { x, y, width: edge('right', Math.max) - x, height: edge('bottom', Math.max) - y };
}
