// Answers the probe while the tests run.
import type { Use } from '@pw-heal/reporter/capture/capture';
import type { Break, Healer, Instructions, Proposal, TestUse } from '@pw-heal/reporter/capture/healer';
import { findEffect } from '@pw-heal/reporter/store/baselines';
import { testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import { memo, remember } from '@pw-heal/strategies/cache';
import { elementAtAddress, readPage } from '@pw-heal/strategies/snapshot/page';
import type { Context } from '../context';
import { isBroken, targetOf, useKey, type Broken } from '../finding';
import { fitUnder, isRepaired, nodesFound } from '../plan/fit';
import { planAlso } from '../plan/plan';
import { predict } from '../plan/repair';
import { detourAt } from '../reroute/play';
import { isInJob, move, type Move, type State } from '../state';
import { guessFor, isGuessDue } from './guesses';
import { meetBreak, proposalFor } from './next-break';
import { takeOutcome, type Round } from './outcomes';
import { pictureFor, wantsScreenshot } from './pictures';

/** `finish` gives what was learnt, once the run of the `asked` tests is over. */
export function openHealer(
  context: Context,
  start: State,
  { mayGuess, isWritten }: { mayGuess: boolean; isWritten?: boolean },
): { healer: Healer; finish: (results: TestRecord[], asked: Iterable<string>) => Round } {
  const { pages } = context;
  let round: Round = { state: start, guesses: [], heldBack: [], observations: [], contradicted: new Map() };
  const pagesByMarkup = new Map<string, string>();
  const stepsSoFar = new Map<string, Use[]>();

  /** The finding for a break, with its repair planned. Undefined, and nothing is noted, when there is none to try. */
  const take = async (question: Break, isWanted: (finding: Broken) => boolean): Promise<Broken | undefined> => {
    const { test, failure } = question;
    if (context.leavesFailures || hasWorked(round.state, { test, use: failure.use })) return undefined;
    const met = await meetBreak(context, round.state, question);
    if (!met || !isWanted(met.finding)) return undefined;
    const { key } = met.finding;
    const picture = pictureFor(context, round.state, met.finding);
    const state = move(round.state, [[key, { ...met.event, facts: { ...met.event.facts, picture } }]]);
    const finding = state.findings.get(key);
    if (!isBroken(finding)) return undefined;
    round = { ...round, state: planAlso(context, state, [finding]) };
    return finding;
  };
  const isMended = (finding: Broken): boolean =>
    !finding.isIgnored && fitUnder(context, round.state.repairs, finding) === 'fits';

  const propose: Healer['propose'] = async ({ snapshot: given, ...question }) => {
    const { test, failure, markup } = question;
    const { page = '' } = failure;
    const snapshot = pages.adopt(page, given);
    const earlier = round.state.findings.get(useKey(test, failure.use));
    const mayTry = (one: Broken): boolean => mayGuess && isInJob(round.state, test) && isGuessDue(one, earlier);
    const finding = await take(question, (one) => {
      const isWanted = one.state === 'found' || mayTry(one) || isMended(one);
      if (isWanted) pages.keep(page, snapshot);
      return isWanted;
    });
    if (!finding) return null;
    if (markup) pagesByMarkup.set(markup, page);
    const planned = isMended(finding) ? predict(round.state.repairs, finding.use.locator)?.locator : undefined;
    const guess = planned || finding.state === 'found' ? undefined : guessFor(finding);
    const targets = planned ? nodesFound(context, finding.problem, planned) : (targetOf(finding) ?? guess)?.targets;
    if (!targets) return null;
    if (guess) round = { ...round, guesses: [...round.guesses, { test: testKey(test), key: finding.key }] };
    return {
      // Once the edits are written, no other locator can stand in.
      ...(isWritten && planned ? { targets, locators: [planned] } : proposalFor(context, finding, targets, planned)),
      wantsScreenshot: wantsScreenshot(context, round.state, finding),
      isGuess: !!guess,
    } satisfies Proposal;
  };

  const recognise: Healer['recognise'] = async ({ locator, addresses, markup = '', ...question }) => {
    const page = pagesByMarkup.get(markup);
    const snapshot = page && pages.load(page);
    if (!snapshot) return false;
    const matched = addresses.map((address) => elementAtAddress(readPage(snapshot).document, address)?.node).join();
    const isRight = (finding: Broken): boolean =>
      isMended(finding) && nodesFound(context, finding.problem, locator)?.join() === matched;
    return !!(await take({ ...question, failure: { ...question.failure, page } }, isRight));
  };

  return {
    healer: {
      instruct(call) {
        const steps = remember(stepsSoFar, testKey(call.test), () => []);
        steps.push(call.use);
        const { state = round.state, detour } = (!isWritten && detourAt(round.state, call, steps)) || {};
        round = { ...round, state };
        return Promise.resolve(detour ? { detour } : instruct(context, state, call));
      },
      propose,
      recognise,
      report: (outcome) => Promise.resolve(void (round = takeOutcome(context, round, outcome))),
    },
    finish(results, asked) {
      const ran = new Set([...asked, ...results.map(({ test }) => testKey(test))]);
      const ended = [...round.state.findings.values()].filter(({ test }) => ran.has(testKey(test)));
      const moves = ended.map(({ key }): Move => [key, { kind: 'test-ended' }]);
      return { ...round, state: move(round.state, moves) };
    },
  };
}

function instruct(context: Context, state: State, { test, use }: TestUse): Instructions {
  const { source, project } = context;
  const finding = state.findings.get(useKey(test, use));
  const replacement = predict(state.repairs, use.locator)?.locator;
  if (context.leavesFailures) return replacement ? { replacement } : { plain: true };
  // A call that the test expects to fail at times is a question, and the test knows what to do with the answer.
  const isLeftAlone = (): boolean =>
    hasWorked(state, { test, use }) || source.isOptional(use.stack) || source.isIgnored(use.locator, use.stack);
  if (!finding && !replacement && isLeftAlone()) return { plain: true };
  const wantsEffect = !!findEffect(project.root, test, use);
  if (!isBroken(finding) || finding.isTentative) return { replacement, wantsEffect };

  const { diagnosis } = finding.verdict;
  const isUnmatched = !/^(assertion_failed|hidden_or_disabled|wrong_element)$/.test(diagnosis);
  const isFound = finding.state === 'found';
  return {
    replacement,
    wantsEffect,
    failed: isFound && diagnosis === 'wrong_element' ? 'wrong' : isUnmatched ? 'unmatched' : undefined,
    staysRed: !isFound && !isRepaired(context, state, finding) && !guessFor(finding),
  };
}

/** A locator that worked in the last run is not broken, however long its element takes and whatever looks like it. */
function hasWorked({ original, outdated, findings }: State, { test, use }: TestUse): boolean {
  const record = outdated.has(testKey(test)) ? undefined : original.get(testKey(test));
  return !!record && !findings.has(useKey(test, use)) && workingUses(record).has(useKey(test, use));
}

const workingUses = memo(
  ({ test, uses }: TestRecord) => new Set(uses.filter(({ passed }) => passed).map((use) => useKey(test, use))),
);
