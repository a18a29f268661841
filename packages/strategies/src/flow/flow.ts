// The way in: what a step whose flow has changed has to become. See docs/flows.md.
import { checksAbsence, isAssertion, isQuery } from '../call';
import { wrongPage } from '../diagnose/page-state';
import { writesOf } from '../effect/compare';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { beginSearch } from '../find/search';
import { areNested, elementsAt, readPage, type Page } from '../snapshot/page';
import { chooseFor } from './choice';
import { confirm, type Confirmation } from './confirm';
import type { Detour, FlowCase, Move, Searched, Steering } from './detour';
import { drop, onlyRevealed } from './drop';
import { AS_WRITTEN, pickAmong } from './pick';
import { isWorthTrying, reveal, takeOwnStep } from './reveal';
import { isShown } from './shown';
import { reword } from './text';
import { toggle } from './toggle';
import { beginTour, find, order, type Tour } from './tour';

/** For a step that fails. */
export function* findDetour(flow: FlowCase): Steering<Searched> {
  const tour = beginTour(flow);
  const detour = yield* tryEachSort(tour);
  return { detour, openers: detour ? [] : tour.openers };
}

function* tryEachSort(tour: Tour): Steering<Detour | undefined> {
  const { call } = tour.flow.problem;
  if (isQuery(call) || checksAbsence(call) || wrongPage(tour.start)) return undefined;
  const isInSight = tour.start.matched.length > 0 && tour.start.matched.every(isShown);
  if (isAssertion(call)) return reword(tour) ?? (isInSight ? undefined : yield* reveal(tour));
  const other =
    (yield* drop(tour)) ?? (yield* changeWidget(tour)) ?? (yield* toggle(tour)) ?? (yield* confirmRenamed(tour));
  if (other ?? (isInSight && call.action !== 'fill')) return other;
  const revealed = yield* reveal(tour);
  const own = revealed?.changes[0]?.moves.at(-1);
  const confirmation = own && tour.before && (yield* confirm(tour, tour.before, own));
  return revealed && (confirmation ? withConfirmation(revealed, confirmation) : revealed);
}

/** For a step that passes, in a test that fails soon after it. */
export function* findConfirmation(flow: FlowCase): Steering<Searched> {
  const tour = beginTour(flow);
  const own: Move = { action: 'own', isDecisive: true };
  const made = { ...own, locator: flow.planned };
  const before = tour.page;
  const isMade = (yield* order(tour, { move: made, isUnguarded: true })) === 'done';
  const detour = isMade
    ? yield* confirmed(tour, before, own, { odds: AS_WRITTEN, strategy: 'attribute_match' })
    : undefined;
  return { detour, openers: [] };
}

/** The control was found under a new name, and ruled out because it no longer made its request. */
function* confirmRenamed(tour: Tour): Steering<Detour | undefined> {
  const { problem, effect } = tour.flow;
  if (!problem.trials?.length || !writesOf(effect?.requests ?? []).length) return undefined;
  const tried = problem.trials.flatMap(({ locator, after }) =>
    after && !writesOf(after.requests).length ? find(tour, locator, tour.page) : [],
  );
  const choice = pickAmong(beginSearch({ ...problem, trials: [] }), (one) =>
    tried.some((other) => areNested(one, other)),
  );
  const isOpener = choice?.elements.some(({ attrs }) => /^(true|menu)$/.test(attrs['aria-haspopup'] ?? ''));
  if (!choice || isOpener || choice.odds < 0 || !isWorthTrying(tour, choice)) return undefined;
  const before = tour.page;
  const own = yield* takeOwnStep(tour, choice);
  const detour = own && (yield* confirmed(tour, before, own, choice));
  if (own && !detour) yield* order(tour, { move: { action: 'escape' } });
  return detour;
}

function* confirmed(
  tour: Tour,
  before: Page,
  own: Move,
  { odds, strategy }: Pick<Detour, 'odds' | 'strategy'>,
): Steering<Detour | undefined> {
  const confirmation = yield* confirm(tour, before, own);
  const plain: Detour = {
    sort: 'confirm',
    changes: [{ offset: 0, moves: [own] }],
    odds,
    strategy,
    effect: tour.flow.effect,
    reasons: [],
  };
  return confirmation && withConfirmation(plain, confirmation);
}

function withConfirmation(detour: Detour, { before, after, reasons }: Confirmation): Detour {
  const changes = detour.changes.map(({ offset, moves }) => ({
    offset,
    moves: [...moves.slice(0, -1), ...before, ...moves.slice(-1), ...after],
  }));
  return { ...detour, changes, isRepeatable: false, reasons: [...detour.reasons, ...reasons] };
}

/** When the step before only opened the list, it goes too. */
function* changeWidget(tour: Tour): Steering<Detour | undefined> {
  const { problem, previous, effect } = tour.flow;
  const step = { ...problem, effect };
  const opened = previous?.baseline && onlyRevealed(previous, step) ? previous.baseline : undefined;
  const names = opened
    ? elementsAt(readPage(opened.snapshot), opened.matched).flatMap((one) => fingerprintOf(one).labels)
    : [];
  const detour = yield* chooseFor(tour, step, names);
  const [move] = detour?.changes[0]?.moves ?? [];
  if (!detour || !previous || !opened || move?.action !== 'selectOption') return detour;
  const [select] = find(tour, move.locator, tour.page);
  const isIdle = find(tour, previous.locator, tour.page).some((one) => select && areNested(one, select));
  return isIdle ? { ...detour, changes: [{ offset: -1, moves: [] }, ...detour.changes] } : detour;
}
