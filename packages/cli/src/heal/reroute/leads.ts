// Where a test that is still red may need a detour: at the step that fails, or at an action just before it.
import type { Failure, TestIdentity, Use } from '@pw-heal/reporter/capture/capture';
import { findEffect, locateBaseline } from '@pw-heal/reporter/store/baselines';
import { readTestRecord, testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import { hasEffect } from '@pw-heal/strategies/call';
import { SURE_ENOUGH } from '@pw-heal/strategies/find/rank';
import { mayHaveAsked } from '@pw-heal/strategies/flow/confirm';
import type { FlowCase, Neighbour } from '@pw-heal/strategies/flow/detour';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Taken } from '../../source/types';
import type { Context } from '../context';
import { locate } from '../diagnose/diagnose';
import { loadCase } from '../diagnose/stored';
import { advance, diagnosisOf, isBroken, useKey, type Broken } from '../finding';
import { isRepaired } from '../plan/fit';
import { predict } from '../plan/repair';
import { hasPassed, isInJob, type State } from '../state';

export interface Lead {
  /** `asks`: the step passes, and may now ask before it acts. */
  suspicion: 'fails' | 'asks';
  finding: Broken;
  record: TestRecord;
  /** The test's steps, and this one's place among them. */
  steps: Use[];
  index: number;
}

const MOST_SUSPECTS = 2;
const MOST_FOLLOWING = 4;

/** In the order in which each test gets to them. */
export function leadsIn(context: Context, state: State): Lead[] {
  const unproved = [...state.reroutings.values()].filter(({ standing }) => standing !== 'proved');
  const taken = new Set(unproved.map(({ origin }) => testKey(origin.test)));
  return [...state.records].flatMap(([key, record]) => {
    const { test } = record;
    if (record.outcome !== 'failed' || state.outdated.has(key) || !isInJob(state, test) || taken.has(key)) return [];
    const findingAt = (use: Use): Broken | undefined => {
      const finding = state.findings.get(useKey(test, use));
      return isBroken(finding) && !isRepaired(context, state, finding) ? finding : undefined;
    };
    const stop = record.uses.find(findingAt);
    const finding = stop && findingAt(stop);
    if (!finding && record.failures.length) return [];
    // With a repair that has to be made by hand, or a slow page, the flow is not what is wrong.
    if (finding && (finding.state === 'found' || finding.isIgnored || diagnosisOf(finding) === 'too_slow')) return [];
    if ((finding?.state === 'open' ? (finding.verdict.best?.confidence ?? 0) : 0) >= SURE_ENOUGH) return [];
    const suspects = record.uses
      .slice(0, stop && record.uses.indexOf(stop))
      .filter((use) => hasEffect(use.call) && use.call.action !== 'fill' && (use.passed || hasPassed(state, test, use)))
      .slice(-MOST_SUSPECTS)
      .flatMap((use) => suspectAt(context, record, use, finding) ?? []);
    const leads = [...suspects.map((one) => ['asks', one] as const), ...(finding ? [['fails', finding] as const] : [])];
    return leads
      .filter(([, { key: step }]) => !state.searched.has(step))
      .map(([suspicion, one]) => ({ suspicion, finding: one, record, ...placeAmongSteps(context, record, one.use) }));
  });
}

function suspectAt(
  context: Context,
  { test, effects, testIdAttribute }: TestRecord,
  use: Use,
  failed: Broken | undefined,
): Broken | undefined {
  const { project, pages, source } = context;
  const before = findEffect(project.root, test, use);
  const baseline = locateBaseline(project.root, test, use);
  const now = effects?.find((one) => useKey(test, one.use) === useKey(test, use))?.effect;
  const page = failed && pages.load(failed.problem.page);
  if (!before || !baseline || !mayHaveAsked(before, now, page) || source.isIgnored(use.locator, use.stack))
    return undefined;
  const problem = {
    locator: use.locator,
    call: use.call,
    page: failed?.problem.page ?? baseline.page,
    matched: [],
    baseline,
    testIdAttribute,
  };
  const verdict = { diagnosis: 'flow_changed' as const, reasons: [], candidates: [], hasBaseline: true };
  const picture = failed?.picture && { ...failed.picture, box: undefined };
  const facts = { ...locate(context, test, use, problem), verdict, picture };
  const suspect = advance(undefined, { kind: 'diagnosed', facts, target: undefined });
  return isBroken(suspect) ? suspect : undefined;
}

/** The steps of the last pass serve even when a repair has since edited their file, as long as the lines have stayed. */
function placeAmongSteps({ project, notify }: Context, record: TestRecord, use: Use): Pick<Lead, 'steps' | 'index'> {
  const isSame = (one: Use): boolean =>
    printLocator(one.locator) === printLocator(use.locator) &&
    one.stack[0]?.line === use.stack[0]?.line &&
    one.occurrence === use.occurrence;
  const past = (record.lastPass ?? readTestRecord(project.root, testKey(record.test), notify)?.lastPass)?.uses ?? [];
  const index = Math.max(0, record.uses.findIndex(isSame));
  const following = past.some(isSame) ? past.slice(past.findIndex(isSame) + 1) : [];
  return { steps: [...record.uses.slice(0, index), use, ...following.slice(0, MOST_FOLLOWING)], index };
}

/** The step with the neighbours whose expressions it may borrow. */
export function takenAt(steps: Use[], index: number, value?: string): Use & Taken {
  return { ...(steps[index] as Use), around: steps.slice(Math.max(0, index - 2), index).toReversed(), value };
}

/** On the page that was captured when it failed, or on the live one that `seen` describes. */
export function flowCaseOf(
  context: Context,
  state: State,
  lead: Lead,
  seen?: { failure: Failure; value?: string },
): FlowCase | undefined {
  const { finding, steps, index } = lead;
  const { test, use } = finding;
  const { page = finding.problem.page, matched, root, health } = seen?.failure ?? finding.problem;
  const problem = loadCase(context, { ...finding.problem, page, matched, root, health, cover: undefined });
  const [previous] = index ? neighbours(context, test, steps.slice(index - 1, index)) : [];
  return (
    problem && {
      problem,
      effect: findEffect(context.project.root, test, use),
      planned: predict(state.repairs, use.locator)?.locator,
      value: seen?.value,
      hasActed: steps.slice(0, index).some(({ call }) => hasEffect(call)),
      previous,
      following: neighbours(context, test, steps.slice(index + 1)),
      parameters: context.source.parametersOf(takenAt(steps, index, seen?.value)),
    }
  );
}

function neighbours({ project: { root }, pages }: Context, test: TestIdentity, uses: Use[]): Neighbour[] {
  return uses.map((use) => {
    const stored = locateBaseline(root, test, use);
    const snapshot = stored && pages.load(stored.page);
    const baseline = snapshot && { snapshot, matched: stored.matched };
    return { locator: use.locator, call: use.call, baseline, effect: findEffect(root, test, use) };
  });
}
