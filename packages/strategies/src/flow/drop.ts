// The step only revealed something that now stands in the open.
import { checksAbsence, hasEffect, isQuery } from '../call';
import { writesOf } from '../effect/compare';
import { beginSearch } from '../find/search';
import { describeElement } from '../fingerprint/describe';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { elementsAt, readPage, type Page, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { chooseFor } from './choice';
import type { Detour, Move, Neighbour, Steering } from './detour';
import { pickAmong } from './pick';
import { isPerRecord, recordAround, recordTextOf } from './record';
import { isShown } from './shown';
import { act, find, type Tour } from './tour';

/** A menu and its submenu. */
const MOST_DROPPED = 2;

export function* drop(tour: Tour): Steering<Detour | undefined> {
  const { flow, start } = tour;
  const [opener] = start.remembered;
  if (!opener || start.matched.some(isShown)) return undefined;
  const steps = flow.following
    .map((step, i) => ({ step, offset: i + 1 }))
    .filter(({ step: { call } }) => !isQuery(call) && !checksAbsence(call));
  let last: Neighbour = { ...flow.problem, effect: flow.effect };
  const dropped = [0];
  for (const { step, offset } of steps.slice(0, MOST_DROPPED)) {
    if (!onlyRevealed(last, step)) return undefined;
    const found =
      (yield* chooseFor(tour, step, fingerprintOf(opener).labels)) ?? (yield* findInTheOpen(tour, step, opener.page));
    if (found) {
      const own = found.changes.flatMap(({ moves }) => (moves.length ? { offset, moves } : []));
      return {
        ...found,
        sort: found.sort === 'widget' ? 'widget' : 'drop',
        changes: [...dropped.map((one) => ({ offset: one, moves: [] })), ...own],
        reasons: [
          `${describeElement(opener)} is gone, and all that it did was to reveal the next step's element`,
          ...found.reasons,
        ],
      };
    }
    dropped.push(offset);
    last = step;
  }
  return undefined;
}

/** When the test last passed, `step` changed no data and led nowhere, and it brought the element of `next` into view. */
export function onlyRevealed({ call, baseline, effect }: Neighbour, next: Neighbour): boolean {
  const [target] = next.baseline ? elementsAt(readPage(next.baseline.snapshot), next.baseline.matched) : [];
  if (!/^(click|hover|tap)$/.test(call.action) || !baseline || !target || !isShown(target)) return false;
  const [opener] = elementsAt(readPage(baseline.snapshot), baseline.matched);
  const isDeclared =
    !!opener &&
    ('aria-haspopup' in opener.attrs || 'aria-expanded' in opener.attrs || /^(tab|combobox)$/.test(roleOf(opener)));
  const isQuiet = effect
    ? !writesOf(effect.requests).length && !effect.events.length && !effect.change?.route
    : isDeclared;
  return isQuiet && countLike(target, readPage(baseline.snapshot)) < countLike(target, target.page);
}

function countLike(element: PageElement, { elements }: Page): number {
  const labels = fingerprintOf(element).labels.join();
  return elements.filter(
    (one) => one.tag === element.tag && isShown(one) && fingerprintOf(one).labels.join() === labels,
  ).length;
}

/** The detour has the step's own move if its locator has to change, and no move otherwise. */
function* findInTheOpen(tour: Tour, step: Neighbour, oldPage: Page): Steering<Detour | undefined> {
  const { flow, start, page } = tour;
  const matched = find(tour, step.locator, page).map(({ node }) => node);
  const search = beginSearch({ ...flow.problem, ...step, matched, cover: undefined, trials: [], names: [] });
  const text = recordTextOf(start);
  // A namesake that stood in the open all along is something else.
  const isNewcomer = (element: PageElement): boolean => countLike(element, oldPage) < countLike(element, page);
  const isInPool = (element: PageElement): boolean =>
    isShown(element) &&
    isNewcomer(element) &&
    (text ? !!recordAround(element, text) : !isPerRecord(element) || !!recordTextOf(search));
  const choice = pickAmong(
    search,
    isInPool,
    text ? page.elements.filter((one) => isPerRecord(one) && !recordAround(one, text)) : [],
  );
  const [element] = choice?.elements ?? [];
  if (!choice || !element || choice.odds < 0) return undefined;
  const moves: Move[] = [];
  if (!choice.isAsWritten) {
    // The next step's call cannot be made from this one, so a click or a hover stands in for it.
    const tried = yield* act(tour, element, {
      action: step.call.action === 'click' ? 'click' : 'hover',
      isDecisive: true,
    });
    if (!tried || !('locator' in tried)) return undefined;
    moves.push({ action: 'own', locator: tried.locator, isDecisive: true });
  }
  return {
    ...choice,
    sort: 'drop',
    changes: [{ offset: 0, moves }],
    effect: hasEffect(step.call) && step.call.action === 'click' ? step.effect : undefined,
    reasons: [`${describeElement(element)} now stands in the open`, ...choice.reasons],
  };
}
