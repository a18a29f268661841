// A failure hides the rest of its test. But the test's last pass says which steps come next, and the page that was
// captured at the failure often holds their elements already. One alignment of that page answers for all of them.
import type { Use } from '@pw-heal/reporter/capture/capture';
import type { TestRecord } from '@pw-heal/reporter/store/run';
import { checksAbsence, isQuery, takesList } from '@pw-heal/strategies/call';
import { meetsExpectation } from '@pw-heal/strategies/find/suits';
import { resolveLocator } from '@pw-heal/strategies/locator/resolve';
import { readPage, type PageElement } from '@pw-heal/strategies/snapshot/page';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import type { Context } from '../context';
import { useKey } from '../finding';
import type { Move, State } from '../state';
import { diagnoseFailure, type Diagnosing } from './diagnose';
import { loadCase } from './stored';

const LIKELY = 0.6;

/** The steps of the test's last pass that its failure kept it from. */
export function hiddenSteps({ test, uses, lastPass }: TestRecord): Use[] {
  const reached = new Set(uses.map((use) => useKey(test, use)));
  return lastPass?.uses.filter((use) => !reached.has(useKey(test, use))) ?? [];
}

/** Tentative findings for the hidden steps that are broken. Undefined unless the captured page answers for every step. */
export async function lookAhead(context: Context, state: State, record: TestRecord): Promise<Move[] | undefined> {
  const { test, failures, lastPass, testIdAttribute } = record;
  const last = failures.at(-1);
  const finding = last && state.findings.get(useKey(test, last.use));
  if (finding?.state !== 'found' || !finding.evidence) return undefined;
  const { evidence, problem } = finding;
  const steps = hiddenSteps(record).filter(({ call }) => !isQuery(call) && !checksAbsence(call));
  if (!steps.length) return [];
  const oldRoute = lastPass?.uses.find((use) => useKey(test, use) === finding.key)?.route;
  const loaded = steps.every(({ route }) => route === oldRoute) && loadCase(context, problem);
  if (!loaded || !loaded.baseline || !problem.baseline || problem.root) return undefined;

  const [oldPage, newPage] = [loaded.baseline.snapshot, loaded.snapshot];
  const matchesOn = (snapshot: Snapshot, { locator }: Use): PageElement[] =>
    resolveLocator(locator, readPage(snapshot).document, testIdAttribute);
  const isFound = ({ call }: Use, { length }: PageElement[]): boolean => (call.strict ? length === 1 : length > 0);
  const broken = steps.filter((step) => !isFound(step, matchesOn(newPage, step)));
  if (!broken.every((step) => isFound(step, matchesOn(oldPage, step)))) return undefined;

  const moves: Move[] = [];
  for (const step of broken) {
    const [old, now] = [matchesOn(oldPage, step), matchesOn(newPage, step)];
    // What an assertion expects may come only with the steps before it, so then all that is sought is its element.
    const isEarly = meetsExpectation(step.call, old) === false;
    if (isEarly && takesList(step.call)) return undefined;
    const use = { ...step, route: evidence.failure.use.route };
    const call = isEarly ? { action: 'expect', check: 'to.be.attached', strict: true } : use.call;
    const failure = { ...evidence.failure, use: { ...use, call }, matched: nodesOf(now), cover: undefined };
    const baseline = { page: problem.baseline.page, matched: nodesOf(old) };
    const event = await diagnoseFailure(context, state, { ...evidence, failure, baseline });
    const { best } = event?.facts.verdict ?? {};
    // An element that is still empty is hard to be sure of. It will be searched for again when its step comes.
    const target = event?.target ?? (isEarly && best && best.confidence >= LIKELY ? best : undefined);
    if (!event || !target || event.facts.isIgnored) return undefined;
    moves.push([useKey(test, use), tentative({ ...event, target }, use)]);
  }
  return moves;
}

/** The locator is written for the step's own call, whichever the search was made with. */
function tentative({ facts, ...event }: Diagnosing, use: Use): Diagnosing {
  const problem = { ...facts.problem, call: use.call };
  return { ...event, facts: { ...facts, key: useKey(facts.test, use), use, problem, isTentative: true } };
}

function nodesOf(elements: PageElement[]): number[] {
  return elements.map(({ node }) => node);
}
