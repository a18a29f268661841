// Which of some elements is the step's, by the matcher and its vetoes.
import { takesList } from '../call';
import { detectDrift } from '../diagnose/drift';
import { obstacleTo } from '../diagnose/decide';
import { targetTexts } from '../find/clues';
import type { Explanation } from '../find/explain';
import { isRuledOut, rankCandidates, type Candidate } from '../find/rank';
import type { Search } from '../find/search';
import { meetsExpectation, supports } from '../find/suits';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { areOneThing, controlOf, unitOf } from '../fingerprint/unit';
import { toLogOdds, toProbabilities } from '../model/model';
import type { PageElement } from '../snapshot/page';
import { compareLabels, type LabelMatch } from '../words/labels';
import { textWords } from '../words/words';
import { isSubstance } from './shown';

export interface Choice extends Pick<Explanation, 'strategy' | 'reasons'> {
  elements: PageElement[];
  odds: number;
  needsEffect: boolean;
  /** The locator finds it as it is written. */
  isAsWritten?: boolean;
}

/** In log-odds. The model knows neither case: it was trained on broken locators, and on elements that stayed in place. */
export const AS_WRITTEN = 5.5;
const SAME_NAME = 4.5;

/**
 * `isInPool` says which elements may be it. The others still count as rivals, unless they are `openers`. The `heading`
 * of a menu may be the first half of its items' names: "Move to", and then "Backlog".
 */
export function pickAmong(
  search: Search,
  isInPool: (element: PageElement) => boolean,
  openers: PageElement[] = [],
  heading?: string,
): Choice | undefined {
  const { matched, problem, clues } = search;
  const [first] = matched;
  const labelMatch = (element: PageElement): LabelMatch | undefined => {
    const { labels } = fingerprintOf(element);
    return compareLabels(namesOf(search), [
      ...labels,
      ...(heading && isInPool(element) ? labels.map((label) => `${heading} ${label}`) : []),
    ]);
  };
  if (first && (matched.length === 1 || !problem.call.strict) && matched.every(isInPool))
    return asWritten(search, first);
  if (takesList(problem.call)) return undefined;

  const namesakes = clues.page.elements
    .filter(
      (one) =>
        isSubstance(one) && one === (controlOf(unitOf(one)) ?? one) && isInPool(one) && supports(problem.call, one),
    )
    .sort((a, b) => (labelMatch(b)?.similarity ?? 0) - (labelMatch(a)?.similarity ?? 0));
  const open = rankCandidates(search, namesakes[0] && [namesakes[0]]).filter(
    (one) =>
      !isRuledOut(one) && !obstacleTo(search, one) && !openers.some((opener) => areOneThing(opener, elementOf(one))),
  );
  const isNamesake = (one: Candidate): boolean => isSameName(labelMatch(elementOf(one)));
  const scores = open.map((one) =>
    isNamesake(one) && isInPool(elementOf(one)) ? Math.max(one.score, 0) + SAME_NAME : one.score,
  );
  const chances = toProbabilities(scores);
  const best = open
    .map((candidate, i) => ({ candidate, chance: chances[i] ?? 0 }))
    .filter(({ candidate }) => isInPool(elementOf(candidate)))
    .sort((a, b) => b.chance - a.chance)[0];
  if (!best) return undefined;
  const { candidate, chance } = best;
  const match = labelMatch(elementOf(candidate));
  // The items of one menu often share an address, so "Export as XLSX" makes the very request that "Export XML" made.
  const isLikeIt = (other: Candidate): boolean =>
    other !== candidate &&
    isInPool(elementOf(other)) &&
    !areOneThing(elementOf(other), elementOf(candidate)) &&
    !!match?.similarity &&
    (labelMatch(elementOf(other))?.similarity ?? 0) >= match.similarity;
  if (!isNamesake(candidate) && (match?.relation === 'reworded' || open.some(isLikeIt))) return undefined;
  const keys = new Set(search.remembered.flatMap((old) => fingerprintOf(old).keys));
  // What a closed menu held on the old page is unknown, so an item with another name may always have been there.
  const isRecognised =
    isNamesake(candidate) ||
    (match?.relation === 'extended' && textWords(match.before)[0] === textWords(match.after)[0]) ||
    fingerprintOf(elementOf(candidate)).keys.some((key) => keys.has(key));
  return {
    elements: candidate.elements,
    odds: toLogOdds(chance),
    needsEffect: !!candidate.veto || !isRecognised,
    strategy: isNamesake(candidate) ? 'text_match' : candidate.strategy,
    reasons: [
      ...(isNamesake(candidate) ? ['it has the same name'] : candidate.reasons),
      ...(candidate.veto ? [`but ${candidate.veto.reason}`] : []),
    ],
  };
}

function asWritten(search: Search, first: PageElement): Choice | undefined {
  const { matched, problem } = search;
  const candidate = rankCandidates(search, matched).find((one) => areOneThing(elementOf(one), first));
  const isVetoed = !!candidate?.veto && candidate.veto.kind !== 'review';
  if (
    isVetoed ||
    meetsExpectation(problem.call, matched) === false ||
    !matched.every((one) => supports(problem.call, one))
  )
    return undefined;
  const drift = problem.baseline && detectDrift({ ...problem, baseline: problem.baseline });
  return {
    elements: matched,
    odds: drift ? 0 : AS_WRITTEN,
    needsEffect: !!drift,
    isAsWritten: true,
    strategy: 'attribute_match',
    reasons: ['the locator finds it there as it is written', ...(drift ? [`but ${drift}`] : [])],
  };
}

function elementOf({ elements }: Candidate): PageElement {
  return elements[0] as PageElement;
}

/** What the step's element was called, by its baseline or else by the locator's own words. */
export function namesOf({ remembered: [old], clues }: Search): string[] {
  return old ? fingerprintOf(old).labels : targetTexts(clues);
}

function isSameName(match: LabelMatch | undefined): boolean {
  return match?.relation === 'same' && !match.conflict;
}
