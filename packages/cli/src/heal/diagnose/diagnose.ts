// Step 2: what each failure is, and which element its locator meant.
import type { Failure, TestIdentity, Use } from '@pw-heal/reporter/capture/capture';
import { findEffect } from '@pw-heal/reporter/store/baselines';
import { testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import type { Trial } from '@pw-heal/strategies/case';
import { isTelling } from '@pw-heal/strategies/effect/effect';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { allowInterrupt, type Context } from '../context';
import { findingId, isBroken, useKey, type FindingEvent, type Located, type UseFinding } from '../finding';
import { isInJob, move, type Move, type State } from '../state';
import { judgeCode } from './choice';
import type { StoredCase } from './stored';
import { judge, trialKey, type Evidence, type Judged } from './verdict';

export type Diagnosing = Extract<FindingEvent, { kind: 'diagnosed' }>;

const HEALTHY = { errors: [], failedRequests: [], pendingRequests: [] };

export async function diagnose(context: Context, state: State): Promise<State> {
  const { records, selected, outdated } = state;
  const failed = [...records].filter(
    ([key, { outcome }]) => outcome === 'failed' && !outdated.has(key) && selected.has(key),
  );
  const moves: Move[] = [];
  for (const [done, [, record]] of failed.entries()) {
    context.options.onProgress?.({
      phase: 'diagnose',
      message: 'Looking for the elements',
      done,
      total: failed.length,
    });
    moves.push(...(await diagnoseTest(context, state, record)));
    await allowInterrupt(context);
  }
  const diagnosed = move(state, moves);
  // The renames that later failures have shown may settle earlier ones.
  const unsettled = [...diagnosed.findings.values()].filter((one) => one.state === 'open' && one.verdict.candidates[0]);
  return failed.length > 1 ? diagnoseAgain(context, diagnosed, unsettled) : diagnosed;
}

export async function diagnoseTest(context: Context, state: State, record: TestRecord): Promise<Move[]> {
  const { test, testIdAttribute } = record;
  const drifted = record.drift.map(({ look }): Failure => ({ ...look, health: HEALTHY, error: '' }));
  const moves: Move[] = [];
  for (const failure of [...drifted, ...record.failures]) {
    const key = useKey(test, failure.use);
    const earlier = state.findings.get(key);
    const isDrift = drifted.includes(failure);
    if (earlier?.state === 'withdrawn' || (isDrift && earlier)) continue;
    const working = record.uses
      .filter((use) => use.passed && use.route === failure.use.route)
      .map(({ locator }) => locator);
    const event = await diagnoseFailure(context, state, { test, failure, testIdAttribute, working, isDrift });
    if (event && (!isDrift || event.target)) moves.push([key, event]);
  }
  return moves;
}

/** With what has been learnt since. A choice stands. */
export async function diagnoseAgain(context: Context, state: State, findings: UseFinding[]): Promise<State> {
  const moves: Move[] = [];
  for (const finding of findings.filter(isBroken)) {
    if (!finding.evidence || finding.state === 'withdrawn' || finding.choice) continue;
    const event = await diagnoseFailure(context, state, { ...finding.evidence, isSecondLook: true });
    if (event) moves.push([finding.key, event]);
  }
  return move(state, moves);
}

/** Undefined when the page is missing. `known` is a verdict that holds for this evidence too. */
export async function diagnoseFailure(
  context: Context,
  state: State,
  evidence: Evidence,
  known?: Judged,
): Promise<Diagnosing | undefined> {
  const { test, failure } = evidence;
  const { use, screenshot } = failure;
  const judged = known ?? (await judge(context, evidence, trialsFor(state, evidence)));
  if (!judged) return undefined;
  const { problem, verdict } = judged;
  const { best } = verdict;
  const located = locate(context, test, use, problem);
  const earlier = state.findings.get(located.key);
  const choice = isBroken(earlier) ? earlier.choice : undefined;
  const effect = findEffect(context.project.root, test, use);
  const facts = {
    ...located,
    verdict,
    evidence,
    choice,
    hasTellingEffect: !!effect && isTelling(effect),
    picture: screenshot && { screenshot, box: best?.box },
  };
  if (choice) {
    const judgement = judgeCode(context, located, printLocator(choice.locator));
    return { kind: 'diagnosed', facts, target: judgement.ok ? judgement.target : undefined };
  }
  // A test that the user left out only guards the definitions that it shares.
  const isWanted = !located.isIgnored && isInJob(state, test);
  return {
    kind: 'diagnosed',
    facts,
    target: isWanted && best && best.confidence >= context.threshold ? best : undefined,
  };
}

/** On another test's page, the locator that was tried may find a lookalike, which must not have the credit. */
function trialsFor({ trials }: State, { test, failure }: Evidence): Trial[] {
  const all = [...(trials.get(trialKey(test, failure.use))?.values() ?? [])];
  return all.map(({ test: by, page, ...trial }) =>
    by === testKey(test) || page === failure.page ? trial : { ...trial, isDiscounted: true },
  );
}

/** Ties a use to the place where its locator is written. */
export function locate({ source }: Context, test: TestIdentity, use: Use, problem: StoredCase): Located {
  const { locator, stack } = use;
  const definition = source.definitionOf(
    locator,
    locator.findLastIndex(({ method }) => /^(locator|getBy)/.test(method)),
  );
  const site = definition?.site ?? locator.at(-1)?.origin?.[0] ?? stack[0] ?? { file: test.file, line: 0, column: 0 };
  const printed = printLocator(locator);
  return {
    key: useKey(test, use),
    id: findingId(site.file, definition?.code, printed),
    test,
    use,
    site,
    code: definition?.code ?? printed,
    isIgnored: source.isIgnored(locator, stack),
    problem,
  };
}
