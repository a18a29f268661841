// Step 3: one repair for each definition, and only if it suits every use that it reaches.
import type { Context } from '../context';
import { isBroken, type UseFinding } from '../finding';
import { isInJob, type State } from '../state';
import { isLive } from '../reroute/rerouting';
import { titleOf } from '../titles';
import { fitUnder } from './fit';
import { kindOf } from './kinds';
import { leftInOtherProjects } from './projects';
import { clash, isPartOf, predict, type Obstacle, type Repair } from './repair';

const MOST_SHARERS = 3;
/** How far down the list to look for a repair that holds in every project. */
const MOST_PARTIAL = 12;
const NOTHING_TO_WRITE = 'No locator that finds only this element could be written without a position.';

/** Chooses every repair afresh. */
export function plan(context: Context, state: State): State {
  const isChosen = (finding: UseFinding): number => Number(isBroken(finding) && !!finding.choice);
  const findings = [...state.findings.values()].sort((a, b) => isChosen(b) - isChosen(a));
  const planned = planAlso(context, { ...state, repairs: [], obstacles: new Map() }, findings);

  // A repair that mends a definition for some of its users, and leaves others with none, is not made.
  let { repairs } = planned;
  const obstacles = new Map(planned.obstacles);
  for (const finding of findings) {
    const wanted = planned.obstacles.get(finding.key)?.repair;
    const partial = wanted ? repairs.filter((one) => clash(one, wanted) && one.rewrite(finding.use.locator)) : [];
    if (!partial.length) continue;
    repairs = repairs.filter((one) => !partial.includes(one));
    for (const other of reachedBy(state, partial))
      if (other.state === 'found' && other !== finding)
        obstacles.set(other.key, { reason: clashWith(finding, other), repair: partial[0] });
  }
  return { ...planned, repairs, obstacles };
}

/** Plans for some findings, and keeps the other repairs where it can. */
export function planAlso(context: Context, state: State, findings: UseFinding[]): State {
  let { repairs } = state;
  const obstacles = new Map(state.obstacles);
  for (const finding of findings) {
    obstacles.delete(finding.key);
    if (finding.state !== 'found' || fitUnder(context, repairs, finding) === 'fits') continue;
    const outcome = placeRepair(context, { ...state, repairs }, finding);
    if (Array.isArray(outcome)) repairs = outcome;
    else obstacles.set(finding.key, outcome);
  }
  return { ...state, repairs, obstacles };
}

/** The repairs with one for this finding among them, or why there is none. */
function placeRepair(context: Context, state: State, finding: UseFinding): Repair[] | Obstacle {
  const { locator } = finding.use;
  let obstacle: Obstacle | undefined;
  const partial: Repair[][] = [];
  for (const option of optionsFor(context, state, finding)) {
    if ('reason' in option) {
      if (option.isIgnored) return partial[0] ?? option;
      obstacle ??= option;
      continue;
    }
    if (!option.rewrite(locator)) continue;
    // The natural edit is the app's to make. Any other would only get the test out of reading the app's own value.
    const bar = context.source.barOn(option, locator);
    if (bar) return partial[0] ?? { reason: bar, repair: option };
    const outcome = admit(context, state, option, finding);
    if (Array.isArray(outcome)) {
      const left = leftInOtherProjects(context, { ...state, repairs: outcome }, option);
      if (!left.some(({ verdict, test }) => verdict.best && isInJob(state, test))) return outcome;
      if (partial.push(outcome) === MOST_PARTIAL) break;
    } else if (!obstacle?.repair) obstacle = { reason: outcome, repair: option };
  }
  return partial[0] ?? obstacle ?? { reason: NOTHING_TO_WRITE };
}

/** A definition that others have claimed may yet suit everyone in a form that one of them would write. */
function* optionsFor(context: Context, state: State, finding: UseFinding): Generator<Repair | Obstacle> {
  const claimed = predict(state.repairs, finding.use.locator);
  yield* kindOf(finding).repairs(context, finding, claimed?.locator);
  const sharers = reachedBy(state, claimed?.repairs ?? []).filter((other) => other !== finding);
  for (const other of sharers.slice(0, MOST_SHARERS)) yield* kindOf(other).repairs(context, other);
}

/** Why `repair` cannot join the others, or else the new list. */
function admit(context: Context, state: State, repair: Repair, finding: UseFinding): string | Repair[] {
  const { repairs, bans } = state;
  const ban = bans.find(({ locator }) => repair.rewrite(locator));
  if (ban) return ban.reason;
  if ([...state.reroutings.values()].some((one) => isLive(one) && one.repair && clash(repair, one.repair)))
    return 'A repair of the steps edits the same code.';
  const displaced = repairs.filter((other) => clash(repair, other));
  const together = [...repairs.filter((other) => !displaced.includes(other) && !isPartOf(other, repair)), repair];
  for (const other of reachedBy(state, [repair, ...displaced])) {
    if (other.isIgnored)
      return `${titleOf(other.test, finding.test)} uses the same definition, at a place marked to be ignored`;
    const fit = fitUnder(context, together, other);
    const mustFit = other === finding || (isBroken(other) && fitUnder(context, repairs, other) === 'fits');
    if (fit === 'harms' || (mustFit && fit !== 'fits')) return clashWith(other, finding);
  }
  return together;
}

function reachedBy({ findings }: State, repairs: Repair[]): UseFinding[] {
  return repairs.length
    ? [...findings.values()].filter(({ use }) => repairs.some((one) => one.rewrite(use.locator)))
    : [];
}

function clashWith(other: UseFinding, finding: UseFinding): string {
  if (other === finding) return 'Together with the other repairs, this edit would not find the element.';
  const test = titleOf(other.test, finding.test);
  if (other.state === 'working') return `The definition is still right for ${test}, and no one locator suits both.`;
  return other.state === 'found'
    ? `${test} shares the definition and needs a different repair.`
    : `The definition is shared with ${test}, where the repair would find the wrong element.`;
}
