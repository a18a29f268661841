// The control now sits behind a menu, a tab, a section, a drawer or a hover.
import { expectsText } from '../find/suits';
import { hasEffect, usesPointer } from '../call';
import { writesOf } from '../effect/compare';
import { isTelling, type Effect } from '../effect/effect';
import { beginSearch, type Search } from '../find/search';
import { describeElement } from '../fingerprint/describe';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { shownText } from '../fingerprint/unit';
import type { Locator } from '../locator/link';
import { areNested, closest, contains, ownTexts, readPage, type Page, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { routeOf } from '../snapshot/route';
import { isConsequential, nameWords, stem, textWords } from '../words/words';
import { writeLocators } from '../write/write';
import type { Detour, Move, Steering } from './detour';
import { declares, discloses } from './disclosure';
import { openersOn, type Opener } from './openers';
import { namesOf, pickAmong, type Choice } from './pick';
import { recordAround, recordTextOf } from './record';
import { graft, isShown, panelsOf, revealedBetween, twinOn } from './shown';
import { act, find, hasWritten, MOST_TRIES, order, rootOn, type Tour } from './tour';
import { waysTo } from './ways';

/** An opener that has been used, as an element of the page on which it was. */
interface Opened extends Opener {
  move: Move;
}

interface Lead {
  path: Opened[];
  choice: Choice;
}

const MOST_LEVELS = 2;
const MOST_INSIDE = 4;
/** In log-odds: from the first, the search ends; from the second, an element is worth a try for its effect. */
const LIKELY = 0;
const WORTH_TRYING = -3.2;

export function* reveal(tour: Tour): Steering<Detour | undefined> {
  const leads: Lead[] = [];
  let lead = yield* explore(tour, tour.page, [], leads);
  const { effect, problem } = tour.flow;
  if (!lead && effect && isTelling(effect) && hasEffect(problem.call)) {
    const [best] = leads
      .filter((one) => isWorthTrying(tour, one.choice) && isToldByEffect(tour, effect))
      .sort((a, b) => b.choice.odds - a.choice.odds);
    lead = best && (yield* reopen(tour, best.path));
  }
  if (lead ?? (tour.tries >= MOST_TRIES || leads.some(({ choice }) => choice.odds >= LIKELY))) tour.openers = [];
  const own = lead && (yield* takeOwnStep(tour, lead.choice));
  if (!lead || !own) return undefined;
  const { path, choice } = lead;
  const { previous } = tour.flow;
  const [first, second] = path;
  // It starts out open now, so the step before has closed it.
  const wasClosed =
    first?.action === 'click' &&
    !second &&
    previous?.call.action === 'click' &&
    find(tour, previous.locator, first.element.page).some((one) => areNested(one, first.element));
  if (wasClosed && !writesOf(previous.effect?.requests ?? []).length)
    return {
      ...choice,
      sort: 'drop',
      changes: [
        { offset: -1, moves: [] },
        { offset: 0, moves: [own] },
      ],
      effect,
      reasons: [
        `${describeElement(first.element)} is open from the start, so the click on it closes it`,
        ...choice.reasons,
      ],
    };
  const behind = path.map(
    ({ element, action }) => `${action === 'hover' ? 'a hover over ' : ''}${describeElement(element)}`,
  );
  return {
    sort: 'reveal',
    changes: [{ offset: 0, moves: [...path.map(({ move }) => move), own] }],
    odds: choice.odds,
    needsEffect: choice.needsEffect,
    effect,
    isRepeatable: path.every(({ action, element }) => action === 'hover' || roleOf(element) === 'tab'),
    strategy: choice.strategy,
    reasons: [
      `${describeElement(choice.elements[0] as PageElement)} is now behind ${behind.join(' and then ')}`,
      ...choice.reasons,
    ],
  };
}

/** Depth first. `closed` is the page before the first opener of the path. What is merely possible goes into `leads`. */
function* explore(tour: Tour, closed: Page, path: Opened[], leads: Lead[]): Steering<Lead | undefined> {
  const view = path.length ? viewOf(tour, closed, path) : undefined;
  const openers = view
    ? openersOn(view.search, { among: view.revealed })
        .flatMap((one) => ({ ...one, element: view.live(one.element) }))
        .slice(0, MOST_INSIDE)
    : openersOn(tour.start, { hasActed: tour.flow.hasActed });
  for (const { element: known, action } of openers) {
    const element = twinOn(tour.page, known);
    if (tour.tries >= MOST_TRIES || routeOf(tour.page.snapshot.url) !== routeOf(closed.snapshot.url)) break;
    if (!element || !isShown(element)) continue;
    const before = tour.page;
    tour.tries++;
    const move = yield* act(tour, element, { action }, waysTo(element, tour.start, tour.flow.parameters, []));
    if (!move) continue;
    const [start, longer] = [path.length ? closed : before, [...path, { element, action, move }]];
    if (!hasWritten(tour) && revealedBetween(before, tour.page).length) {
      const choice = viewOf(tour, start, longer).pick();
      if (choice && choice.odds >= LIKELY && !choice.needsEffect) return { path: longer, choice };
      if (choice) leads.push({ path: longer, choice });
      const deeper = longer.length < MOST_LEVELS ? yield* explore(tour, start, longer, leads) : undefined;
      if (deeper) return deeper;
      if (
        !path.length &&
        action === 'click' &&
        'locator' in move &&
        move.locator &&
        isMereOpener(tour, element, before)
      )
        tour.openers.push(move.locator);
    }
    if (!path.length && action === 'click') yield* close(tour, before, element);
  }
  return undefined;
}

/** Call it while the opener is open. The step's element may itself have opened just that. */
function isMereOpener({ start, page, flow }: Tour, opener: PageElement, closed: Page): boolean {
  const [old] = start.remembered;
  const shown = revealedBetween(closed, page).flatMap(ownTexts);
  return (
    !!old && !discloses(old) && declares(opener) && !shown.some((text) => flow.effect?.change?.added.includes(text))
  );
}

interface View {
  search: Search;
  revealed: PageElement[];
  live: (element: PageElement) => PageElement;
  /** Its elements are the live page's. */
  pick: () => Choice | undefined;
}

/** The page as the matcher is to see it, with what the path has revealed beside its opener. */
function viewOf(tour: Tour, closed: Page, path: Opened[]): View {
  const { page, start, flow } = tour;
  const openers = path.flatMap(({ element }) => twinOn(page, element) ?? []);
  const clicked = openers[path.findIndex(({ action }) => action === 'click')];
  const isPartOfOpener = (one: PageElement): boolean =>
    path.some(({ action }, i) => action === 'click' && openers[i] && contains(openers[i], one));
  const shown = revealedBetween(closed, page, openers[0]).filter(
    (one) => !isPartOfOpener(one) || !!closest(one, (at) => at !== clicked && roleOf(at) === 'menu'),
  );
  const panels = panelsOf(shown);
  const text = recordTextOf(start);
  const record = text && clicked && recordAround(clicked, text);
  const isAway = (panel: PageElement): boolean =>
    record
      ? !contains(record, panel)
      : /^(body|html)$/.test(closest(panel, (at) => !!clicked && contains(at, clicked))?.tag ?? '');
  const { snapshot, to, from } = graft(page, panels.filter(isAway), clicked ?? page.document);
  const moved = (elements: PageElement[]): PageElement[] => elements.flatMap((one) => to(one) ?? []);
  const locator = flow.planned ?? flow.problem.locator;
  const matched = moved(find(tour, locator, page)).map(({ node }) => node);
  const search = beginSearch({
    ...flow.problem,
    snapshot,
    matched,
    cover: undefined,
    root: rootOn(readPage(snapshot), flow.problem).node,
  });
  const live = (element: PageElement): PageElement => from(element) ?? element;
  const isInPool = (element: PageElement): boolean =>
    isShown(live(element)) &&
    panels.some((panel) => contains(panel, live(element))) &&
    (!text || !!recordAround(element, text));
  return {
    search,
    revealed: moved(shown),
    live,
    pick() {
      const choice = pickAmong(search, isInPool, moved(openers), shownText(path.at(-1)?.element ?? page.document));
      return choice && { ...choice, elements: choice.elements.map(live) };
    },
  };
}

/** Leaves the page as it was, as far as a person could. The proof starts afresh, so this need not be perfect. */
function* close(tour: Tour, before: Page, opener: PageElement): Steering<void> {
  const isOpen = (): boolean => revealedBetween(before, tour.page).length > 0;
  const isTab = roleOf(opener) === 'tab';
  const list = closest(opener, (at) => roleOf(at) === 'tablist') ?? opener;
  const closer = isTab
    ? before.elements.find((one) => contains(list, one) && one.attrs['aria-selected'] === 'true')
    : opener;
  // Escape may close the dialog that the step is in.
  const mayEscape = !isTab && opener.tag !== 'summary' && !closest(opener, (at) => /dialog/.test(roleOf(at)));
  if (mayEscape && isOpen()) yield* order(tour, { move: { action: 'escape' } });
  const element = closer && isOpen() && twinOn(tour.page, closer);
  if (element && !(yield* act(tour, element, { action: 'click' })) && !mayEscape)
    yield* order(tour, { move: { action: 'escape' } });
}

function* reopen(tour: Tour, path: Opened[]): Steering<Lead | undefined> {
  const closed = tour.page;
  const again: Opened[] = [];
  for (const opened of path) {
    const element = twinOn(tour.page, opened.element);
    if (!element || (yield* order(tour, { move: opened.move })) !== 'done') return undefined;
    again.push({ ...opened, element });
  }
  const choice = viewOf(tour, closed, again).pick();
  return choice && { path: again, choice };
}

/** A request vouches for an item with another name only if its address names the action: any item may update a record. */
function isToldByEffect({ start }: Tour, { requests }: Effect): boolean {
  const said = namesOf(start).flatMap(textWords).map(stem);
  return writesOf(requests).every((request) =>
    nameWords(request.replace(/^\S+|.*\//g, '')).some((word) => said.includes(stem(word))),
  );
}

/** Some apps act on a GET, which the guard lets through. */
export function isWorthTrying({ start }: Tour, { odds, elements }: Choice): boolean {
  const meant = namesOf(start).flatMap(textWords);
  const said = elements.flatMap((one) => fingerprintOf(one).labels).flatMap(textWords);
  return (
    odds >= WORTH_TRYING &&
    !(usesPointer(start.problem.call) && said.some((word) => isConsequential(word) && !meant.includes(word)))
  );
}

/** Makes the test's own call on the chosen element. */
export function* takeOwnStep(tour: Tour, { elements, isAsWritten }: Choice): Steering<Move | undefined> {
  const own = { action: 'own', isDecisive: true } as const;
  if (isAsWritten)
    return (yield* order(tour, { move: { ...own, locator: tour.flow.planned } })) === 'done' ? own : undefined;
  const [element] = elements;
  return element && (yield* act(tour, element, own, ownWays(tour, element)));
}

/** A check of a text must not find its element by that text, which the writer of repairs sees to. */
function ownWays({ flow, start }: Tour, element: PageElement): Locator[] {
  if (!expectsText(flow.problem.call)) return waysTo(element, start, flow.parameters);
  const { page } = element;
  const search = beginSearch({
    ...flow.problem,
    snapshot: page.snapshot,
    matched: [],
    root: rootOn(page, flow.problem).node,
  });
  const [first, second] = writeLocators(search, [element]);
  return [first, second].flatMap((one) => (one ? [one.locator] : []));
}
