// The strategies' decision on one failure.
import type { Use } from '@pw-heal/reporter/capture/capture';
import type { Break } from '@pw-heal/reporter/capture/healer';
import { locateBaseline, type StoredSighting } from '@pw-heal/reporter/store/baselines';
import { addRenames } from '@pw-heal/strategies/align/renames';
import { memo, remember } from '@pw-heal/strategies/cache';
import type { Trial } from '@pw-heal/strategies/case';
import { decide, decideOnDrift } from '@pw-heal/strategies/diagnose/decide';
import { causeOf, type SourceCause } from '@pw-heal/strategies/diff/cause';
import { prepareInTurns } from '@pw-heal/strategies/find/prepare';
import { renamesSeenIn } from '@pw-heal/strategies/find/search';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Diagnosis } from '../../types';
import { allowInterrupt, type Context } from '../context';
import { loadCase, storeCandidate, type StoredCandidate, type StoredCase } from './stored';

export interface Verdict {
  diagnosis: Diagnosis;
  /** The element that the locator meant, however sure we are. Absent when the locator is not what broke. */
  best?: StoredCandidate;
  /** The element, when a fault in its label is why there is no repair. */
  mislabelled?: StoredCandidate;
  /** Why there is no repair. */
  reasons: string[];
  candidates: StoredCandidate[];
  hasBaseline: boolean;
  /** What in the app's diff explains it. */
  cause?: SourceCause;
  /** For a fragile locator: its links that are sound, and have to stay. */
  keeps?: Locator;
}

export interface Evidence extends Omit<Break, 'markup'> {
  /** The step passed, on another element than its baseline's. */
  isDrift?: boolean;
  /** Search again, now that the other failures have shown more of the change. */
  isSecondLook?: boolean;
  /** In place of the step's own. */
  baseline?: StoredSighting;
}

export interface Judged {
  problem: StoredCase;
  verdict: Verdict;
}

const searchesOf = memo((_: Context) => new Map<string, Promise<Judged | undefined>>());

/** What one test has seen of a locator on a route concerns the others that use it there. */
export function trialKey({ project }: Break['test'], { locator, route }: Use): string {
  return JSON.stringify([project, printLocator(locator), route]);
}

/** Undefined when the page is missing. Locators that fail alike on the same page share one search. */
export function judge(context: Context, evidence: Evidence, trials: Trial[]): Promise<Judged | undefined> {
  const { test, failure, testIdAttribute, working, isDrift, isSecondLook } = evidence;
  const { use, page = '', matched, cover, root, health, typed } = failure;
  const { locator, call } = use;
  const baseline = evidence.baseline ?? locateBaseline(context.project.root, test, use, context.notify);
  const names = context.source.namesOf(locator, use.stack);
  const seen = { page, call, cover, health, baseline, names, trials };
  // Without a baseline the test's other locators count too, so only one definition's uses share.
  const place = !baseline && [locator.at(-1)?.origin?.[0], use.occurrence];
  const key = JSON.stringify([test.project, printLocator(locator), seen, isDrift, isSecondLook, place]);
  const problem = {
    ...seen,
    locator,
    matched,
    root,
    working,
    typed,
    testIdAttribute,
    testTitle: test.titles.join(' '),
  };
  return remember(searchesOf(context), key, () => search(context, problem, isDrift));
}

async function search(context: Context, problem: StoredCase, isDrift?: boolean): Promise<Judged | undefined> {
  const loaded = loadCase(context, problem);
  // The workers of a run ask about every step, and would otherwise wait for each other's searches.
  const turns = loaded && prepareInTurns(loaded);
  while (turns && !turns.next().done) await allowInterrupt(context);
  const unaided = loaded && (isDrift ? decideOnDrift(loaded) : decide(loaded));
  if (!unaided) return undefined;
  addRenames(context.renames, renamesSeenIn(unaided.search));
  const decision = (await context.ai?.reconsider(unaided, context.threshold)) ?? unaided;
  const best = decision.kind === 'repair' ? decision.best : undefined;
  const refusal = decision.kind === 'refusal' ? decision : undefined;
  const verdict = {
    diagnosis: decision.diagnosis,
    best: best && storeCandidate(best),
    mislabelled: refusal?.found && storeCandidate(refusal.found),
    reasons: refusal?.reasons ?? [],
    candidates: decision.candidates.map(storeCandidate),
    cause: causeOf(decision.search, best?.elements),
    hasBaseline: decision.search.remembered.length > 0,
  };
  return { problem, verdict };
}
