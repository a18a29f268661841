// Turns assessed elements into the answers that compete: single elements, or whole lists.
import { takesList, usesPointer } from '../call';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { shownText, unitOf } from '../fingerprint/unit';
import { contains, type PageElement } from '../snapshot/page';
import { total, type Doubt } from '../strategies/strategy';
import { CEILING, SHARED } from '../strategies/weights';
import { assess, doubtsOf, sumOf, type Assessment, type Search } from './assess';
import { groupsAround } from './lists';
import { isBetterPart } from './nesting';
import { expectsText, expectsValue, meetsExpectation } from './suits';
import { isDescribedWell, isNamedAfter } from './telling';

export interface Contender {
  elements: PageElement[];
  /** The first few of them, assessed. */
  members: Assessment[];
  score: number;
  doubts: Doubt[];
}

export const LEADERS = 8;
export const SHORTLIST = 40;
export const LIST_SAMPLE = 12;
const EQUALS_WITHIN = 1.5;
/** A wrapper of the leader, or a part of its list, shares its evidence without being another answer. */
export const OVERLAP_HANDICAP = 1.5;

export function singleContenders(search: Search, assessed: Assessment[]): Contender[] {
  const { clues, remembered, matched } = search;
  const { call } = search.problem;
  // A control and its label are two units that lead to one element.
  const distinct = assessed.filter(({ element }, i) => assessed.findIndex((other) => other.element === element) === i);
  // A wrapper that fails the assertion is not the element, if the element is inside it as it was.
  const isAsItWas = (inner: PageElement): boolean =>
    remembered
      .slice(0, 1)
      .every((old) => (expectsText(call) ? shownText(old) === shownText(inner) : old.tag === inner.tag));
  const isOutgrown = ({ element }: Assessment): boolean =>
    expectsValue(call) &&
    meetsExpectation(call, [element]) === false &&
    distinct.some(
      ({ element: inner }) => contains(element, inner) && isAsItWas(inner) && meetsExpectation(call, [inner]),
    );
  const isRelative = (one: Assessment): boolean => distinct.some((other) => isBetterPart(other, one, search));
  const contenders = distinct
    .filter((one) => !isOutgrown(one) && !isRelative(one))
    .map((one) => ({
      elements: [one.element],
      members: [one],
      score: one.score,
      doubts: doubtsOf(one),
    }));
  if (remembered.length || clues.position === undefined || matched.length) return contenders;
  // `.first()` and `.nth()` choose among equals, so equals are no rivals here. Sorted, these keep their order on the page.
  const best = assessed.find((one) => doubtsOf(one).every(({ ceiling }) => ceiling > CEILING.doubtful)) ?? assessed[0];
  const plain = ({ evidence, context }: Assessment): number =>
    sumOf(evidence) + total(context.filter(({ weight }) => weight !== SHARED.expectedValue));
  const isEqual = (one: Assessment): boolean =>
    !!best && one.element.tag === best.element.tag && plain(best) - plain(one) < EQUALS_WITHIN;
  const equals = contenders.filter(({ members }) => members.every(isEqual));
  const chosen =
    equals.length < SHORTLIST &&
    equals.toSorted((a, b) => (a.elements[0]?.order ?? 0) - (b.elements[0]?.order ?? 0)).at(clues.position);
  // A position implies several. If one is left and nothing describes it, the wanted one may be what is gone.
  if (
    chosen &&
    equals.length === 1 &&
    usesPointer(call) &&
    !isDescribedWell(clues) &&
    !chosen.members.some(({ fingerprint }) => isNamedAfter(clues, fingerprint))
  )
    chosen.doubts.push({
      ceiling: CEILING.doubtful,
      reason: 'the locator picks one of several, and there is only one',
    });
  if (chosen) return contenders.filter((one) => one === chosen || !equals.includes(one));
  for (const { doubts } of contenders)
    doubts.push({ ceiling: CEILING.unlikely, reason: 'it is not at the position that the locator asks for' });
  return contenders;
}

export function listContenders(search: Search, assessed: Assessment[]): Contender[] {
  const { call } = search.problem;
  const contenders = groupsAround(assessed.slice(0, 2 * LEADERS), search).flatMap((group) => {
    const isExpected = meetsExpectation(call, group) === true;
    const members = group
      .slice(0, LIST_SAMPLE)
      .flatMap(
        (element, i) =>
          assess(
            search,
            fingerprintOf(element),
            rememberedFor(search, i, isExpected ? element : undefined),
            element,
            isExpected,
          ) ?? [],
      );
    const mean = members.reduce((sum, { score }) => sum + score, 0) / members.length;
    const doubts = members.flatMap(doubtsOf);
    const reason = `the list is there, but its ${group.length === 1 ? 'one item is' : `${group.length} items are`} not what the test expects`;
    if (!isExpected)
      doubts.push({ ceiling: 0, reason, isChangedFact: doubts.every(({ ceiling }) => ceiling > CEILING.unlikely) });
    // Many lists have the right length. Without a baseline, something else has to vouch for this one.
    if (doubts.length && !search.remembered.length && !expectsValue(call) && !isDescribedWell(search.clues))
      doubts.push({ ceiling: CEILING.doubtful, reason: 'little but its length ties it to the locator' });
    const score = mean + (isExpected ? (expectsValue(call) ? SHARED.expectedValue : SHARED.expectedCount) : 0);
    return members.length ? { elements: group, members, score, doubts } : [];
  });
  // Whatever holds the items contains their texts too, and without a baseline nothing else speaks for either.
  const isLoose = ({ elements, score }: Contender): boolean =>
    contenders.some(
      (inner) =>
        inner.score >= score &&
        inner.elements.length === elements.length &&
        elements.every(
          (item, i) => contains(item, inner.elements[i] ?? item) && unitOf(item) !== unitOf(inner.elements[i] ?? item),
        ),
    );
  return search.remembered.length || !expectsValue(call)
    ? contenders
    : contenders.map((one) => (isLoose(one) ? { ...one, score: one.score - OVERLAP_HANDICAP } : one));
}

/** An item of a list is compared with the one that read the same, else with the one in its place. */
export function rememberedFor(
  { remembered, problem }: Search,
  index: number,
  item?: PageElement,
): PageElement | undefined {
  if (!takesList(problem.call)) return remembered[0];
  const text = item && shownText(item);
  const readsSame = (old: PageElement | undefined): boolean => !!old && !!text && shownText(old) === text;
  return (readsSame(remembered[index]) ? undefined : remembered.find(readsSame)) ?? remembered[index] ?? remembered[0];
}
