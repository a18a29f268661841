// The answers that compete: single elements, or whole lists. A cheap likeness picks them from the whole page.
import { memo } from '../cache';
import { takesList } from '../call';
import { fingerprintOf, unitsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { kindOfRole } from '../fingerprint/kind';
import { areOneThing, controlOf, partsOf, unitOf } from '../fingerprint/unit';
import { holds } from '../locator/resolve';
import { isVisible, type PageElement } from '../snapshot/page';
import { holdersOfValue, ownTexts } from '../strategies/text';
import { compareLabels } from '../words/labels';
import { bestLikeness } from '../words/likeness';
import { gistOf, stem, textWords } from '../words/words';
import { isWithinScope } from './clues';
import { groupsAround, peersOf } from './lists';
import { rankParts } from './part';
import { bondWith } from './records';
import { alignmentOf, type Search } from './search';
import { expectsValue, firstItemOf, meetsExpectation, supports } from './suits';
import { tellingWordsOf } from './telling';
import { ownWordsOf } from './vocabulary';

const LEADERS = 8;
/** For each sort of evidence that the cheap likeness does not see. */
const LIFTED = 4;
const MOST_MATCHES = 12;
const MOST_FAILING_LISTS = 3;
const MOST_LISTS = 12;

export const shortlist = memo((search: Search): PageElement[][] => {
  const { problem, clues, remembered, matched, trail } = search;
  const partOf = (unit: PageElement): PageElement[] => {
    const parts = rankParts(fingerprintOf(unit), problem.call, clues, remembered[0]);
    // Of several matches, the right one is kept as it is: the locator only has to become more specific.
    return [parts.find((part) => matched.includes(part)) ?? parts[0] ?? []].flat();
  };
  // A control and its label are two units that lead to one element.
  const elements = [...new Set(leadingUnits(search).flatMap(partOf))];
  if (takesList(problem.call)) {
    const groups = groupsAround(elements, search);
    const traced = trail?.found.flatMap((one) => partOf(unitOf(one))) ?? [];
    const isTraced = (group: PageElement[]): boolean =>
      group.length === traced.length && group.every((one, i) => areOneThing(one, traced[i] ?? one));
    if (traced.length && trail?.isWhole)
      groups.unshift(groups.splice(groups.findIndex(isTraced) >>> 0, 1)[0] ?? traced);
    const passes = (group: PageElement[]): boolean => meetsExpectation(problem.call, group) === true;
    return [
      ...groups.filter(passes).slice(0, MOST_LISTS),
      ...groups.filter((group) => !passes(group)).slice(0, MOST_FAILING_LISTS),
    ];
  }
  const { position } = clues;
  const picked =
    position === undefined ? [] : elements.slice(0, LIFTED).flatMap((one) => peersOf(one, clues).at(position) ?? []);
  return [...new Set([...elements, ...picked])].map((element) => [element]);
});

function leadingUnits(search: Search): PageElement[] {
  const {
    clues,
    problem,
    matched,
    anchorTexts,
    remembered: [old],
  } = search;
  const alignment = alignmentOf(search);
  const isUsable = (part: PageElement | undefined): boolean => !!part && supports(problem.call, part);
  const ranked = unitsOf(clues.page)
    .filter((unit) => partsOf(unit).some(isUsable) || isUsable(controlOf(unit)))
    .map((unit) => ({
      unit,
      score: fitOf(search, unit) / (old ? 2 : 1) + ((old && alignment?.likeness(old, unit).total) ?? 0),
    }))
    .sort((a, b) => b.score - a.score)
    .map(({ unit }) => unit);
  const isExpected = (unit: PageElement): boolean =>
    partsOf(unit).some((part) => meetsExpectation(firstItemOf(problem.call), [part]) === true);
  const lifts: (false | undefined | ((unit: PageElement) => boolean))[] = [
    clues.scope && ((unit) => isWithinScope(clues, unit)),
    anchorTexts.length > 0 && ((unit) => anchorTexts.every((clue) => (bondWith(clue, unit) ?? 0) > 0.2)),
    expectsValue(problem.call) && isExpected,
    (unit) => !!holdersOfValue(search)?.has(unit),
    old &&
      ((unit) => fingerprintOf(unit).kind === fingerprintOf(old).kind && isVisible(unit) && !alignment?.originOf(unit)),
  ];
  const units = new Set([...ranked.slice(0, LEADERS), ...[(old && alignment?.counterpartOf(old)) ?? []].flat()]);
  for (const element of [matched, search.trail?.found ?? []].flatMap((some) => some.slice(0, MOST_MATCHES)))
    units.add(unitOf(element));
  for (const isLifted of lifts) {
    let places = LIFTED;
    for (const unit of isLifted ? ranked : []) {
      if (isLifted && isLifted(unit) && places--) units.add(unit);
      if (!places) break;
    }
  }
  return [...units];
}

const stemsOf = memo((fingerprint: Fingerprint): Set<string> => new Set([...ownWordsOf(fingerprint)].map(stem)));

/** Each word of the locator, with what it is worth on the element itself and on an ancestor. */
const wantedBy = memo(({ clues }: Search): { word: string; root: string; own: number; above: number }[] => [
  ...clues.all.flatMap((clue) => {
    const isOwn = clue.place === 'target' || clue.place === 'inside';
    const words = clue.text ? gistOf(textWords(clue.text.plain)).slice(0, 6) : clue.words;
    return words.map((word) => {
      const worth = clue.text ? 2 / words.length : tellingWordsOf(clue, clues.page).includes(word) ? 2 : 0.5;
      return { word, root: stem(word), own: worth * (isOwn ? 1 : 0.3), above: worth * (isOwn ? 0.3 : 0.7) };
    });
  }),
  ...gistOf(clues.sourceWords).map((word) => ({ word, root: stem(word), own: 1, above: 0.2 })),
]);

/** How well the locator's own words describe the unit, roughly. About 2 for each thing that it says and that is so. */
export function fitOf(search: Search, unit: PageElement): number {
  const { clues, remembered } = search;
  const now = fingerprintOf(unit);
  let fit = isVisible(now.unit) ? 0.5 : 0;
  const [stems, path] = [stemsOf(now), now.pathWords];
  for (const { word, root, own, above } of wantedBy(search))
    fit += stems.has(root) ? own : above * (path.get(word) ?? 0);
  for (const { place, condition } of clues.all)
    if (place === 'target' && /^(tag|role|class|attribute)$/.test(condition.kind))
      if (partsOf(now.unit).some((part) => holds(condition, part))) fit += 1;
      else if (condition.kind === 'role' && kindOfRole(condition.role) === now.kind) fit += 0.5;
  if (remembered.length) return fit;
  const texts = ownTexts(clues).map(({ text }) => text?.plain ?? '');
  if (!texts.length) return fit;
  return fit + 3 * Math.max(bestLikeness(texts, now.labels) ?? 0, compareLabels(texts, now.labels)?.similarity ?? 0);
}
