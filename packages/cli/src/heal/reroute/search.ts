// Looks for detours: on the captured page where that is enough, and otherwise in one run of the tests, under the guard.
import type { Healer } from '@pw-heal/reporter/capture/healer';
import { testKey } from '@pw-heal/reporter/store/run';
import { remember } from '@pw-heal/strategies/cache';
import type { Effect } from '@pw-heal/strategies/effect/effect';
import type { Detour, Searched, Steering } from '@pw-heal/strategies/flow/detour';
import { findConfirmation, findDetour } from '@pw-heal/strategies/flow/flow';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { allowInterrupt, type Context } from '../context';
import { diagnoseAgain } from '../diagnose/diagnose';
import { trialKey } from '../diagnose/verdict';
import { useKey } from '../finding';
import { plan } from '../plan/plan';
import { openHealer } from '../rehearse/healer';
import { runTrial } from '../rehearse/rehearse';
import type { State } from '../state';
import { flowCaseOf, leadsIn, takenAt, type Lead } from './leads';
import { weigh, type Rerouting } from './rerouting';

interface Found {
  lead: Lead;
  detour: Detour;
  value?: string;
  effect?: Effect;
}

/** Below this, a detour is likelier wrong than right, and the failure keeps its diagnosis. */
const WORTH_REVIEW = 0.5;

export async function searchForDetours(
  context: Context,
  state: State,
  leads: Lead[] = leadsIn(context, state),
): Promise<State> {
  const found = new Map<string, Found>();
  const openers = new Map<Lead, Locator[]>();
  const live: Lead[] = [];
  for (const lead of leads) {
    const flow = lead.suspicion === 'fails' ? flowCaseOf(context, state, lead) : undefined;
    const first = flow && findDetour(flow).next();
    if (lead.suspicion === 'asks' || (first && !first.done)) live.push(lead);
    else if (first?.value.detour) found.set(testKey(lead.record.test), { lead, detour: first.value.detour });
    await allowInterrupt(context);
  }
  const twins = new Map<string, Lead[]>();
  for (const lead of live.filter(({ record }) => !found.has(testKey(record.test))))
    remember(twins, situationOf(lead), () => []).push(lead);
  const waiting = [...twins.values()].flatMap((all) => all.slice(0, 1));
  if (waiting.length) {
    const tests = [...new Set(waiting.map(({ record }) => record))];
    await runTrial(
      context,
      tests,
      steeringHealer(context, state, waiting, { found, openers }),
      'Looking for changed steps',
    );
  }
  const reroutings = new Map(state.reroutings);
  for (const one of found.values()) {
    const rerouting = toRerouting(context, one);
    if (rerouting) reroutings.set(rerouting.origin.key, rerouting);
  }
  // A twin's turn comes if the repair does not reach it. The leads behind a detour have not had theirs either.
  const deferred = [...twins.values()].flatMap(([first, ...rest]) =>
    first && found.has(testKey(first.record.test)) ? rest : [],
  );
  const examined = leads.filter(
    (lead) => !deferred.includes(lead) && lead.index <= (found.get(testKey(lead.record.test))?.lead.index ?? Infinity),
  );
  for (const [first, ...rest] of twins.values()) {
    const seen = first && openers.get(first);
    if (seen) for (const twin of rest.filter((one) => !deferred.includes(one))) openers.set(twin, seen);
  }
  const searched = new Set([...state.searched, ...examined.map(({ finding }) => finding.key)]);
  return ruleOut(context, { ...state, reroutings, searched }, openers);
}

/** A new menu button in the element's place leaves it open whether the element is gone, until the menu has been seen. */
async function ruleOut(context: Context, state: State, openers: Map<Lead, Locator[]>): Promise<State> {
  if (!openers.size) return state;
  const trials = new Map(state.trials);
  const before = { requests: [], otherRequests: [], events: [] };
  for (const [{ finding }, locators] of openers) {
    const [key, test] = [trialKey(finding.test, finding.use), testKey(finding.test)];
    const seen = locators.map(
      (locator) =>
        [test + printLocator(locator), { locator, before, isOpener: true, test, page: finding.problem.page }] as const,
    );
    trials.set(key, new Map([...(trials.get(key) ?? []), ...seen]));
  }
  const concerned = [...openers.keys()].map(({ finding }) => finding);
  return plan(context, await diagnoseAgain(context, { ...state, trials }, concerned));
}

/** Equal for the same step on the very same page, where one search answers for all. */
function situationOf({ suspicion, finding: { key, test, use, problem } }: Lead): string {
  const isAlike = suspicion === 'fails' && use.call.action !== 'selectOption';
  return isAlike
    ? JSON.stringify([test.project, printLocator(use.locator), use.call, use.stack[0], problem.page])
    : key;
}

/** It brings each test to its leads as a rehearsal would, and nothing else that it learns is kept. */
function steeringHealer(
  context: Context,
  state: State,
  leads: Lead[],
  { found, openers }: { found: Map<string, Found>; openers: Map<Lead, Locator[]> },
): Healer {
  const { healer } = openHealer(context, state, { mayGuess: false });
  const open = new Map(leads.map((lead) => [lead.finding.key, lead]));
  const searches = new Map<string, { lead: Lead; steering: Steering<Searched> }>();
  return {
    ...healer,
    instruct: async (call) =>
      open.has(useKey(call.test, call.use)) && !found.has(testKey(call.test))
        ? { detour: 'search' }
        : healer.instruct(call),
    steer({ test, use, value, sight, failure }) {
      const key = useKey(test, use);
      const lead = open.get(key);
      if (lead && failure?.page) {
        open.delete(key);
        context.pages.adopt(failure.page, sight.snapshot);
        const flow = flowCaseOf(context, state, lead, { failure, value });
        if (flow)
          searches.set(key, { lead, steering: (lead.suspicion === 'asks' ? findConfirmation : findDetour)(flow) });
      }
      const search = searches.get(key);
      const next = search?.steering.next(sight);
      if (next && !next.done) return Promise.resolve(next.value);
      const detour = next?.value.detour;
      if (search && next?.value.openers.length) openers.set(search.lead, next.value.openers);
      if (search && detour) found.set(testKey(test), { lead: search.lead, detour, value });
      // Where a value goes shows only later in the test.
      const goesOn = detour
        ? !!(detour.effect?.keys ?? detour.effect?.echo)
        : sight.outcome === 'done' &&
          search?.lead.suspicion === 'asks' &&
          [...open.values()].some(({ record }) => record === search.lead.record);
      return Promise.resolve(goesOn ? 'go on' : 'stop');
    },
    report(outcome) {
      const own = found.get(testKey(outcome.test));
      if (outcome.kind !== 'effect' || own?.lead.finding.key !== useKey(outcome.test, outcome.use))
        return healer.report(outcome);
      own.effect = outcome.effect;
      return Promise.resolve();
    },
  };
}

function toRerouting({ threshold }: Context, { lead, detour, value, effect }: Found): Rerouting | undefined {
  const { finding: origin, steps, index } = lead;
  const weighed = weigh(detour, effect, origin.verdict.hasBaseline);
  // A likelier element in the open is the better thing to show.
  if (
    !weighed ||
    weighed.confidence < Math.max(WORTH_REVIEW, Math.min(threshold, origin.verdict.best?.confidence ?? 0))
  )
    return undefined;
  const { sort, strategy, cause, isRepeatable } = detour;
  return {
    ...weighed,
    sort,
    strategy,
    cause,
    isRepeatable,
    origin,
    changes: detour.changes.map(({ offset, moves }) => ({
      use: takenAt(steps, index + offset, offset ? undefined : value),
      moves,
    })),
    standing: weighed.confidence >= threshold ? 'found' : 'doubtful',
    bans: new Map(),
    explains: [origin.key],
  };
}
