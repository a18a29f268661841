// What each report of the probe means for the findings.
import type { Outcome, TestUse } from '@pw-heal/reporter/capture/healer';
import { sha256 } from '@pw-heal/reporter/store/files';
import { writeImage } from '@pw-heal/reporter/store/pages';
import { testKey } from '@pw-heal/reporter/store/run';
import { checksAbsence, isAssertion } from '@pw-heal/strategies/call';
import type { Effect } from '@pw-heal/strategies/effect/effect';
import type { Locator } from '@pw-heal/strategies/locator/link';
import type { Context } from '../context';
import { locate } from '../diagnose/diagnose';
import { isBroken, useKey, type FindingEvent } from '../finding';
import { isRepaired } from '../plan/fit';
import { plan } from '../plan/plan';
import { takeDetourOutcome } from '../reroute/play';
import { move, withProof, type Move, type State } from '../state';
import { untriedGuess } from './guesses';
import { viewOf } from './pictures';

/** What one run of the tests has shown. */
export interface Round {
  state: State;
  /** The uses that were tried although their repair is only for review, in order. */
  guesses: { test: string; key: string }[];
  /** The tests that were ended because a guess, theirs or an earlier test's, led to a write. */
  heldBack: string[];
  /** What swapped steps did, in order. */
  observations: Observation[];
  /** For each use whose test got to its next check: whether that did not find the outcome which it expects. */
  contradicted: ReadonlyMap<string, boolean>;
}

export interface Observation extends TestUse {
  locator: Locator;
  /** Absent when the step failed. */
  effect?: Effect;
}

const TURNED_UP = 'the locator found its element when the test was run again, so it is slow or flaky, not broken';

export function takeOutcome(context: Context, round: Round, outcome: Outcome): Round {
  const { state, guesses, observations } = round;
  const { test, use } = outcome;
  const key = useKey(test, use);
  const replanned = (event: FindingEvent): Round => ({ ...round, state: plan(context, move(state, [[key, event]])) });
  const detoured = takeDetourOutcome(context, state, outcome);
  if (detoured) return { ...round, state: detoured };
  switch (outcome.kind) {
    case 'detoured':
      return round;
    case 'swapped':
      return outcome.passed
        ? { ...round, state: takePass(context, state, outcome) }
        : takeFailure(context, round, outcome);
    case 'agrees':
      return { ...round, state: withProof(state, key, outcome.locator) };
    case 'unconfirmed':
      return replanned({ kind: 'refused', locators: outcome.locators });
    case 'turned-up':
      return replanned({ kind: 'disproved', diagnosis: 'too_slow', reason: TURNED_UP });
    case 'conflicts': {
      const finding = state.findings.get(key);
      // The page has moved on since the baseline from which a fragile locator's elements were taken.
      if (isBroken(finding) && finding.verdict.diagnosis === 'fragile')
        return replanned({ kind: 'refused', locators: [outcome.locator] });
      const { snapshot, matched, root } = outcome;
      const page = sha256(JSON.stringify(snapshot)).slice(0, 32);
      context.pages.keep(page, snapshot);
      const { testIdAttribute } = state.records.get(testKey(test)) ?? {};
      const problem = { locator: use.locator, call: use.call, page, matched, root, testIdAttribute };
      return replanned({ kind: 'works', facts: locate(context, test, use, problem) });
    }
    case 'held-back': {
      const guess = guesses.findLast((one) => one.test === testKey(test));
      const moves: Move[] = guess ? [[guess.key, { kind: 'held-back', request: outcome.request }]] : [];
      return { ...round, state: move(state, moves), heldBack: [...round.heldBack, testKey(test)] };
    }
    case 'effect': {
      const hasFailed = observations.some((one) => !one.effect && useKey(one.test, one.use) === key);
      return hasFailed ? round : { ...round, observations: [...observations, outcome] };
    }
  }
}

type Swapped = Extract<Outcome, { kind: 'swapped' }>;

function takePass(context: Context, state: State, { test, use, locator, screenshot, image }: Swapped): State {
  const key = useKey(test, use);
  const finding = state.findings.get(key);
  const moves: Move[] = [[key, { kind: 'tried' }]];
  if (isBroken(finding) && screenshot && image) {
    writeImage(context.project.root, screenshot.image, image);
    const picture = { screenshot, box: finding.verdict.best?.box, view: viewOf(context, finding) };
    moves.push([key, { kind: 'pictured', picture }]);
  }
  return withProof(move(state, moves), key, locator);
}

function takeFailure(context: Context, round: Round, { test, use, locator }: Swapped): Round {
  const { state, guesses, observations } = round;
  const key = useKey(test, use);
  const finding = state.findings.get(key);
  if (checksAbsence(use.call)) {
    const reason = `With it, the absence check at ${use.stack[0]?.file}:${use.stack[0]?.line} fails. That check passes today only because the locator is broken, so the app may have a bug.`;
    return { ...round, state: plan(context, { ...state, bans: [...state.bans, { locator: use.locator, reason }] }) };
  }
  if (!isBroken(finding)) return round;
  // That rules out the element that was tried, and not the others.
  if (guesses.some((one) => one.key === key) && untriedGuess(finding))
    return {
      ...round,
      state: move(state, [[key, { kind: 'tried' }]]),
      observations: [...observations, { test, use, locator }],
    };
  const { best } = finding.verdict;
  if (!best && !isRepaired(context, state, finding)) return round;
  const diagnosis = isAssertion(use.call) ? 'assertion_failed' : 'hidden_or_disabled';
  const reason = `the locator seems to mean ${best?.element ?? 'the likeliest element'}, but the step fails on it too`;
  return { ...round, state: plan(context, move(state, [[key, { kind: 'disproved', diagnosis, reason }]])) };
}
