// The step picks an option, and the control that offers it is of another sort now.
import { beginSearch, type Search } from '../find/search';
import { quote } from '../fingerprint/describe';
import { looksClickable } from '../fingerprint/kind';
import { marksInside } from '../fingerprint/surroundings';
import { controlCount, shownText, unitOf } from '../fingerprint/unit';
import { scoreFragility } from '../fragility/score';
import type { Locator } from '../locator/link';
import { toLogOdds, toProbabilities } from '../model/model';
import { labelElements } from '../snapshot/name';
import { ancestors, areNested, closest, hasFlag, type PageElement } from '../snapshot/page';
import { isDisabled } from '../snapshot/role';
import { compareText } from '../words/compare';
import { overlap } from '../words/likeness';
import { chooserOf, choosersOn, isOption, labelOf, type Chooser } from './choosers';
import type { Detour, Move, Neighbour, Steering } from './detour';
import { identify } from './identity';
import { namesOf } from './pick';
import { isShown, revealedBetween, twinOn } from './shown';
import { act, find, hasWritten, order, type Tour } from './tour';
import { waysTo } from './ways';

/** What the step chose, and from what. */
interface Wanted {
  label: string;
  form: Chooser['form'];
  captions: string[];
  options: Set<string>;
  /** Another control of the old page had the same options, as two countries of one form have. */
  hasTwin: boolean;
  /** The captions of the old page's other controls. */
  taken: string[];
}

const MOST_OPENED = 3;
const TALLEST_FIELD = 80;
/** In log-odds. */
const SAME_OPTIONS = 4;
const WORTH_OPENING = -4;

/** `opener` has what the step before was called, if that opened the list. */
export function* chooseFor(tour: Tour, step: Neighbour, opener: string[] = []): Steering<Detour | undefined> {
  const { flow, page } = tour;
  const isOwn = step.locator === flow.problem.locator;
  const matched = find(tour, step.locator, page).map(({ node }) => node);
  const search = isOwn ? tour.start : beginSearch({ ...flow.problem, ...step, matched, cover: undefined });
  // Which option is selected only a running test can say.
  if (
    isOwn &&
    step.call.action === 'selectOption' &&
    flow.value === undefined &&
    choosersOn(page).some(({ form }) => form !== 'select')
  )
    yield* order(tour, {});
  const wanted = wantedBy(search, isOwn ? flow.value : undefined, opener);
  if (!wanted) return undefined;

  const rivals = choosersOn(page).flatMap((chooser) => {
    const identity =
      chooser.form === wanted.form
        ? undefined
        : identify(isOwn ? search : tour.start, chooser.element, { old: wanted.captions, now: chooser.captions });
    const isOther =
      chooser.captions.some((one) => wanted.taken.includes(one)) &&
      !chooser.captions.some((one) => wanted.captions.includes(one));
    const isPossible = !isOther && (chooser.form === 'list' || optionFor(wanted, chooser.options));
    return identity && isPossible
      ? { chooser, ...identity, odds: identity.odds + creditFor(wanted, chooser.options) }
      : [];
  });
  const failed: Chooser[] = [];
  for (const rival of rivals
    .filter(({ odds }) => odds >= WORTH_OPENING)
    .sort((a, b) => b.odds - a.odds)
    .slice(0, MOST_OPENED)) {
    const { chooser, reason } = rival;
    const taken = yield* take(tour, chooser, wanted, rival.odds);
    if (!taken) {
      failed.push(chooser);
      continue;
    }
    const [chance = 0] = toProbabilities([
      rival.odds + taken.credit,
      ...rivals
        .filter((one) => !failed.includes(one.chooser) && !areOneControl(one.chooser.element, chooser.element))
        .map(({ odds }) => odds),
    ]);
    const sort = { select: 'a select', list: 'a list that opens', group: 'a group of options' }[chooser.form];
    return {
      sort: 'widget',
      changes: [{ offset: 0, moves: taken.moves }],
      odds: toLogOdds(chance),
      effect: step.effect,
      strategy: 'text_match',
      reasons: [
        `${quote(wanted.label)} is now chosen from ${sort}${chooser.captions[0] ? `, ${quote(chooser.captions[0])}` : ''}`,
        ...(reason ? [reason] : []),
      ],
    };
  }
  return undefined;
}

/** A combobox may be a wrapper, a field and an arrow, each of which says that it opens the list. */
function areOneControl(a: PageElement, b: PageElement): boolean {
  return areNested(a, b) || (a.parent === b.parent && a.tag !== b.tag);
}

function wantedBy(search: Search, value: string | undefined, opener: string[]): Wanted | undefined {
  const { problem, remembered } = search;
  const [old] = remembered;
  const was = old && chooserOf(old);
  if (!was && problem.call.action !== 'selectOption') return undefined;
  const options = new Set(was?.options.map(labelOf));
  const others = old ? choosersOn(old.page).filter(({ element }) => element !== was?.element) : [];
  const hasTwin = others.some((one) => overlap(options, new Set(one.options.map(labelOf))) > 0.5);
  const taken = others
    .flatMap(({ captions }) => captions)
    .filter((caption) => ![...opener, ...(was?.captions ?? [])].includes(caption));
  if (problem.call.action === 'selectOption') {
    const chosen =
      was?.options.find((one) => one.attrs.value === value) ?? was?.options.find((one) => labelOf(one) === value);
    const label = chosen ? labelOf(chosen) : value;
    return label
      ? { label, form: 'select', captions: was?.captions ?? namesOf(search), options, hasTwin, taken }
      : undefined;
  }
  const [label] = namesOf(search);
  if (!was || !label || !/^(click|check)$/.test(problem.call.action)) return undefined;
  return {
    label,
    form: opener.length ? 'list' : 'group',
    captions: [...opener, ...was.captions],
    options,
    hasTwin,
    taken,
  };
}

function creditFor({ options, hasTwin }: Wanted, offered: PageElement[]): number {
  const labels = new Set(offered.map(labelOf));
  return options.size > 1 && !hasTwin && overlap(options, labels) >= 0.6 ? SAME_OPTIONS : 0;
}

/** The one option with that very label. It may have gained a description of its own, but "Team Plus" is not "Team". */
function optionFor({ label }: Wanted, options: PageElement[]): PageElement | undefined {
  const tests = [
    (option: PageElement): boolean => labelOf(option).toLowerCase() === label.toLowerCase(),
    (option: PageElement): boolean => marksInside(option)[0]?.text === label,
    (option: PageElement): boolean => {
      const match = compareText(label, labelOf(option));
      return match.relation === 'same' && !match.conflict;
    },
  ];
  const [only, other] = tests.map((test) => options.filter(test)).find(({ length }) => length) ?? [];
  return only && !other && !isDisabled(only) ? only : undefined;
}

function* take(
  tour: Tour,
  chooser: Chooser,
  wanted: Wanted,
  odds: number,
): Steering<{ moves: Move[]; credit: number } | undefined> {
  const element = twinOn(tour.page, chooser.element);
  const known = optionFor(wanted, chooser.options);
  const option = known && twinOn(tour.page, known);
  if (!element) return undefined;
  if (chooser.form !== 'list') {
    const move =
      option &&
      odds >= -1 &&
      (chooser.form === 'select'
        ? yield* act(
            tour,
            element,
            { action: 'selectOption', value: labelOf(option), isDecisive: true },
            waysToSelect(tour, element),
          )
        : yield* tick(tour, option));
    return move ? { moves: [move], credit: 0 } : undefined;
  }

  const closed = tour.page;
  const opening = yield* clickOne(tour, [element, ...wrappersOf(tour, element)], false);
  const shown = opening && !hasWritten(tour) ? revealedBetween(closed, tour.page) : [];
  const options = [
    ...new Set(shown.map((one) => closest(one, (at) => isOption(at) && shownText(at).length < 120) ?? one)),
  ];
  const [chosen, credit] = [optionFor(wanted, options), creditFor(wanted, options)];
  const picking = chosen && odds + credit >= -1 && (yield* clickOne(tour, [chosen], true));
  if (opening && picking) return { moves: [opening, picking], credit };
  if (opening) yield* order(tour, { move: { action: 'escape' } });
  return undefined;
}

/** The step that used to open the list may find the select as it is. */
function waysToSelect(tour: Tour, select: PageElement): Locator[] {
  const { previous, parameters } = tour.flow;
  const isFound =
    previous &&
    find(tour, previous.locator, select.page)
      .map(({ node }) => node)
      .join() === String(select.node);
  return [...(isFound ? [previous.locator] : []), ...waysTo(select, tour.start, parameters)];
}

/** A styled radio keeps its input out of reach, and takes the click on its label. */
function* tick(tour: Tour, option: PageElement): Steering<Move | undefined> {
  const isInReach =
    option.tag === 'input' && isShown(option) && (option.box?.[2] ?? 0) > 4 && !hasFlag(option, 'untouchable');
  const checked = isInReach ? yield* act(tour, option, { action: 'check', isDecisive: true }) : undefined;
  const labels = labelElements(option).flatMap((label) => [label, ...label.children.filter((one) => shownText(one))]);
  return checked ?? (yield* clickOne(tour, option.tag === 'input' ? labels : [option, unitOf(option)], true));
}

/** Clicks the first of these parts of one control that takes a click. */
function* clickOne(tour: Tour, parts: PageElement[], isDecisive: boolean): Steering<Move | undefined> {
  for (const known of new Set(parts)) {
    const part = twinOn(tour.page, known);
    const ways = part && isShown(part) ? waysTo(part, tour.start, tour.flow.parameters) : [];
    const move = part && (yield* act(tour, part, { action: 'click', isDecisive }, ways));
    if (move) return move;
  }
  return undefined;
}

/** The field of a combobox often lies under its own placeholder. Of its wrappers, the sturdiest to locate go first. */
function wrappersOf({ start, flow }: Tour, field: PageElement): PageElement[] {
  const fragilityOf = (wrapper: PageElement): number => {
    const [way] = waysTo(wrapper, start, flow.parameters);
    return way ? scoreFragility(way.filter((link) => !flow.problem.locator.includes(link))).score : Infinity;
  };
  const holdsOnlyField = (one: PageElement): boolean =>
    controlCount(one) <= 2 && (one.box?.[3] ?? Infinity) < TALLEST_FIELD;
  const near = ancestors(field).slice(0, 5).filter(holdsOnlyField);
  const clickable = near.find(looksClickable);
  const sameBox = near.filter(({ box }) => !clickable || Math.abs((box?.[2] ?? 0) - (clickable.box?.[2] ?? 0)) < 30);
  return sameBox.sort((a, b) => fragilityOf(a) - fragilityOf(b)).slice(0, 2);
}
