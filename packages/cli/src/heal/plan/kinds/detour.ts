// A detour is written once, in the innermost statement that suits every caller: the page object's if it can be.
import { testKey } from '@pw-heal/reporter/store/run';
import { checksAbsence } from '@pw-heal/strategies/call';
import type { Move } from '@pw-heal/strategies/flow/detour';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Plan, StepPlan, Taken } from '../../../source/types';
import type { Context } from '../../context';
import { useKey } from '../../finding';
import { callersOf, type Caller } from '../../reroute/callers';
import { titleOf } from '../../titles';
import { keyOf, type DetourRepair, type Rerouting } from '../../reroute/rerouting';
import type { State } from '../../state';
import { isRepaired } from '../fit';
import { clash, predict } from '../repair';

type Change = Rerouting['changes'][number];

const MOST_LEVELS = 3;

/** Gives a repair, or an obstacle, to each rerouting that has neither. */
export function planDetours(context: Context, state: State): State {
  const reroutings = new Map(state.reroutings);
  for (const [key, rerouting] of state.reroutings) {
    if (rerouting.repair ?? rerouting.obstacle) continue;
    const others = [...reroutings.values()].filter((one) => one !== rerouting && one.standing !== 'doubtful');
    const shared = others
      .map(({ repair }) => repair)
      .find((repair) => repair && takes(state, repair, rerouting) && !rerouting.bans.has(keyOf(repair)));
    const outcome = (rerouting.standing !== 'doubtful' && shared) || place(context, state, rerouting, others);
    reroutings.set(key, {
      ...rerouting,
      ...(typeof outcome === 'string' ? { obstacle: outcome } : { repair: outcome }),
    });
  }
  return { ...state, reroutings };
}

function place(context: Context, state: State, rerouting: Rerouting, others: Rerouting[]): DetourRepair | string {
  const objections: string[] = [];
  const fallbacks: DetourRepair[] = [];
  for (let level = 0; level < Math.min(MOST_LEVELS, rerouting.origin.use.stack.length); level++)
    for (const atDefinition of level ? [false] : [true, false]) {
      const repair = write(context, state, rerouting, level, atDefinition);
      const objection = typeof repair === 'string' ? repair : objectionTo(context, state, rerouting, repair, others);
      if (objection) objections.push(objection);
      else if (typeof repair !== 'string' && isNeedless(context, state, rerouting, repair)) fallbacks.push(repair);
      else if (typeof repair !== 'string') return repair;
    }
  return (
    fallbacks[0] ?? [...rerouting.bans.values(), ...objections][0] ?? 'Where the step is written was not recorded.'
  );
}

function write(
  context: Context,
  state: State,
  rerouting: Rerouting,
  level: number,
  atDefinition: boolean,
): DetourRepair | string {
  const { source } = context;
  const definitions: Plan[] = [];
  const plans: StepPlan[] = [];
  for (const change of rerouting.changes) {
    const { use } = change;
    const moves = change.moves.map((move) => {
      if (move.action !== 'own' || !move.locator) return move;
      const isPlanned = printLocator(predict(state.repairs, use.locator)?.locator ?? []) === printLocator(move.locator);
      const definition =
        atDefinition && !isPlanned ? definitionFor(context, state, rerouting, change, move.locator) : undefined;
      if (definition) definitions.push(definition);
      return isPlanned || definition ? { ...move, locator: undefined } : move;
    });
    // A helper that is left with nothing to do is dropped by its caller.
    const [own, outer] = [level, level + 1].map((one) => source.planSteps(use, moves, one));
    const plan = typeof own === 'string' && !moves.length && typeof outer !== 'string' ? outer : own;
    if (!plan || typeof plan === 'string') return plan ?? '';
    if (level && !isAtEdge(use, level, moves, state, rerouting))
      return 'The step is in the middle of a helper that other steps use too.';
    plans.push(plan);
  }
  const kept = plans.flatMap(({ parameters }) => parameters.kept);
  const lost = plans.flatMap(({ parameters }) => parameters.had).find((name) => !kept.includes(name));
  if (lost) return `The new steps could not be written with "${lost}", which the old one takes from its caller.`;
  const [first] = plans as [StepPlan];
  const shown = plans.filter(({ edits }) => edits.length);
  const redefined = ({ locator }: Taken): Locator | undefined =>
    definitions.map(({ rewrite }) => rewrite(locator)).find(Boolean);
  return {
    kind: rerouting.sort === 'text' ? 'text' : 'step',
    edits: [...plans, ...definitions].flatMap(({ edits }) => edits),
    site: (shown[0] ?? definitions[0] ?? first).site,
    before: [...shown, ...definitions].flatMap(({ before }) => before).join('\n'),
    after: [...shown, ...definitions].flatMap(({ after }) => after).join('\n'),
    rewrite: () => undefined,
    reaches: (step) => shown.some(({ reaches }) => reaches(step)) || !!redefined(step),
    movesFor(step) {
      const plan = plans.find(({ reaches }) => reaches(step));
      return (plan ? plan.movesFor(step) : [{ action: 'own' as const }])?.map((move) =>
        move.action === 'own' && !move.locator ? { ...move, locator: redefined(step) } : move,
      );
    },
  };
}

/** A named locator is mended where it is defined, unless that would change a step which no search has vouched for. */
function definitionFor(
  { source }: Context,
  state: State,
  { origin }: Rerouting,
  { use }: Change,
  locator: Locator,
): Plan | undefined {
  const plan = source.plan(use.locator, locator);
  const isNamed = plan.kind === 'plan' && !source.isInStatement(use, plan.edits);
  if (!isNamed || plan.awkwardness || source.barOn(plan, use.locator)) return undefined;
  const isVouchedFor = ({ key, test, step, works }: Caller): boolean =>
    checksAbsence(step.call) || (!works && (testKey(test) === testKey(origin.test) || state.reroutings.has(key)));
  return callersOf(state, (step) => !!plan.rewrite(step.locator)).every(isVouchedFor) ? plan : undefined;
}

/** A caller can only open something before all of its helper's steps, and answer a question after them. */
function isAtEdge(use: Taken, level: number, moves: Move[], { records }: State, { origin }: Rerouting): boolean {
  const record = records.get(testKey(origin.test));
  const isInCall = ({ stack }: Pick<Taken, 'stack'>): boolean =>
    JSON.stringify(stack.slice(level - use.stack.length)) === JSON.stringify(use.stack.slice(level));
  const inside = (record?.lastPass ?? record)?.uses.filter(isInCall) ?? [];
  const isOwn = (one: (typeof inside)[number] | undefined): boolean =>
    !one || JSON.stringify(one.stack) === JSON.stringify(use.stack);
  return (moves[0]?.action === 'own' || isOwn(inside[0])) && (moves.at(-1)?.action === 'own' || isOwn(inside.at(-1)));
}

function objectionTo(
  { source }: Context,
  state: State,
  rerouting: Rerouting,
  repair: DetourRepair,
  others: Rerouting[],
): string | undefined {
  const { use } = rerouting.origin;
  const ban =
    rerouting.bans.get(keyOf(repair)) ?? source.barOn({ edits: repair.edits, rewrite: (same) => same }, use.locator);
  if (ban) return ban;
  if ([...state.repairs, ...others.flatMap((one) => one.repair ?? [])].some((other) => clash(repair, other)))
    return 'Another repair edits the same code in another way.';
  if (!takes(state, repair, rerouting)) return 'The code that could be written would not take these steps.';
  const rival = others.find(
    (one) => one.changes.some((change) => repair.reaches(change.use)) && !takes(state, repair, one),
  );
  if (rival) return `${titleOf(rival.origin.test)} shares the code and needs other steps.`;
  const callers = callersOf(state, repair.reaches);
  const ignored = callers.find(({ step }) => source.isIgnored(step.locator, step.stack));
  if (ignored) return `${titleOf(ignored.test)} uses the same code, at a place marked to be ignored.`;
  // A constant may be typed, or looked for, as well as expected.
  const texts = rerouting.changes.flatMap(({ moves }) =>
    moves.flatMap((move) => (move.action === 'own' && move.texts) || []),
  );
  const [reader] = source.isInStatement(use, repair.edits)
    ? []
    : callersOf(state, ({ locator }) => texts.some(({ before }) => printLocator(locator).includes(before))).filter(
        ({ works }) => works,
      );
  return reader && `${titleOf(reader.test)} finds an element by the same text.`;
}

/** Some caller gets on without the detour, as one that has opened the menu already does. Further out, it is spared. */
function isNeedless(context: Context, state: State, rerouting: Rerouting, repair: DetourRepair): boolean {
  if (rerouting.isRepeatable || rerouting.sort === 'text') return false;
  const isChanged = (key: string): boolean =>
    [...state.reroutings.values()].some(({ origin, changes }) =>
      changes.some(({ use }) => useKey(origin.test, use) === key),
    );
  // A test may pass without noticing that its click now only asks.
  const isSameControl = ({ locator }: Taken): boolean =>
    printLocator(locator.slice(-1)) === printLocator(rerouting.origin.use.locator.slice(-1));
  return callersOf(state, repair.reaches).some(({ key, record, step, works }) => {
    const finding = state.findings.get(key);
    const getsOn =
      rerouting.sort === 'reveal'
        ? works || (!!finding && isRepaired(context, state, finding))
        : record.outcome === 'passed' && !(rerouting.sort === 'confirm' && isSameControl(step));
    return getsOn && !checksAbsence(step.call) && !isChanged(key);
  });
}

/** Whether the repair has this test do just what the search found. */
function takes({ repairs }: State, repair: DetourRepair, { changes }: Rerouting): boolean {
  const gist = ({ locator }: Taken, moves: Move[] | undefined): string | undefined =>
    JSON.stringify(
      moves
        ?.map((move) => {
          const own = move.action === 'own' ? (predict(repairs, locator)?.locator ?? locator) : [];
          return { ...move, isDecisive: undefined, locator: printLocator(('locator' in move && move.locator) || own) };
        })
        .map((move) =>
          Object.entries(move)
            .filter(([, value]) => value !== undefined)
            .sort(),
        ),
    );
  return changes.every(({ use, moves }) => repair.reaches(use) && gist(use, repair.movesFor(use)) === gist(use, moves));
}
