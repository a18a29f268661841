import { takesList, usesPointer } from '../call';
import { fingerprintOf, unitsOf } from '../fingerprint/fingerprint';
import { isControl } from '../fingerprint/kind';
import { areOneThing, controlOf, partsOf, shareControl, unitOf } from '../fingerprint/unit';
import { ancestors, areNested, contains, type PageElement } from '../snapshot/page';
import { STRATEGIES } from '../strategies/order';
import { total, type Doubt, type StrategyName } from '../strategies/strategy';
import { CEILING, EVEN_LEAD, EVEN_ODDS } from '../strategies/weights';
import { assess, doubtOwner, doubtsOf, gather, sumOf, type Assessment, type Search } from './assess';
import {
  LEADERS,
  LIST_SAMPLE,
  listContenders,
  OVERLAP_HANDICAP,
  rememberedFor,
  SHORTLIST,
  singleContenders,
  type Contender,
} from './contenders';
import { bondWith } from './records';
import { expectsValue, firstItemOf, meetsExpectation, supports } from './suits';

export interface Candidate {
  /** One element, or the members of a list. */
  elements: PageElement[];
  /** The estimated chance that this is what the locator meant. */
  confidence: number;
  strategy: StrategyName;
  reasons: string[];
  /** Worst first. A ceiling of 0 rules the candidate out. */
  doubts: Doubt[];
  /** The sum of the evidence, before the rules and the runner-up have their say. */
  score: number;
}

/** The evidence with which a strategy can put a candidate forward. */
const NOMINATION = 2.5;
const FAR_BEHIND = 4.5;
/** For each step by which a rival is more in doubt than the leader. */
const DOUBT_HANDICAP = 0.9;
/** The lead that a wrapper cannot owe to borrowed text. */
const WHOLE_LEAD = 1;

/** The elements that the locator may have meant, likeliest first. */
export function rankCandidates(search: Search): Candidate[] {
  const assessed = shortlist(search).sort((a, b) => b.score - a.score);
  const contenders = takesList(search.problem.call)
    ? listContenders(search, assessed)
    : singleContenders(search, assessed);
  const leaders = contenders.sort((a, b) => b.score - a.score).slice(0, LEADERS);
  let bestFree = -Infinity;
  for (const { members, doubts, score } of leaders) {
    // Asking who an element was is costly, and this far behind the answer makes no difference.
    if (score < bestFree - FAR_BEHIND)
      doubts.push({ ceiling: CEILING.unlikely, reason: 'another element fits far better' });
    else
      doubts.unshift(
        ...members.flatMap((member, i) => doubtOwner(search, member, rememberedFor(search, i, member.element)) ?? []),
      );
    if (doubts.every(({ ceiling }) => ceiling > CEILING.doubtful)) bestFree = Math.max(bestFree, score);
  }
  return leaders
    .map((leader) => toCandidate(search, leader, leaders))
    .sort((a, b) => b.confidence - a.confidence || b.score - a.score);
}

/** The evidence on elements that the ranking did not put among its leaders. */
export function rankOne(search: Search, elements: PageElement[]): Candidate {
  const members = elements
    .slice(0, LIST_SAMPLE)
    .flatMap((element, i) => assess(search, fingerprintOf(element), rememberedFor(search, i, element), element) ?? []);
  const doubts = members.flatMap((member, i) => [
    ...doubtsOf(member),
    ...[doubtOwner(search, member, rememberedFor(search, i, member.element)) ?? []].flat(),
  ]);
  const candidate = toCandidate(search, { elements, members, score: members[0]?.score ?? 0, doubts }, []);
  return { ...candidate, confidence: 0, reasons: [] };
}

function shortlist(search: Search): Assessment[] {
  const { clues, problem, matched, anchorTexts } = search;
  const remembered = rememberedFor(search, 0);
  const isUsable = (unit: PageElement): boolean =>
    [...partsOf(unit), controlOf(unit)].some((part) => part && supports(problem.call, part));
  const ranked = unitsOf(clues.page)
    .filter(isUsable)
    .map((unit) => ({ unit, score: sumOf(gather(search, fingerprintOf(unit), remembered)) }))
    .sort((a, b) => b.score - a.score)
    .map(({ unit }) => unit);
  // Evidence that the strategies do not see can lift an element from far down, so each kind has places of its own.
  const scope = new Set(clues.scope);
  const lifted: (false | ((unit: PageElement) => boolean))[] = [
    scope.size > 0 && ((unit) => scope.has(unit) || ancestors(unit).some((above) => scope.has(above))),
    anchorTexts.length > 0 && ((unit) => anchorTexts.every((clue) => (bondWith(clue, unit) ?? 0) > 0.2)),
    expectsValue(problem.call) && ((unit) => meetsExpectation(firstItemOf(problem.call), [unit]) === true),
  ];
  const units = new Set([...ranked.slice(0, SHORTLIST), ...matched.slice(0, 200).map(unitOf)]);
  for (const isLifted of lifted) {
    let places = isLifted ? SHORTLIST : 0;
    for (const unit of ranked) {
      if (!isLifted || !places) break;
      if (isLifted(unit) && places--) units.add(unit);
    }
  }
  return [...units].flatMap((unit) => assess(search, fingerprintOf(unit), remembered) ?? []);
}

function toCandidate(search: Search, contender: Contender, all: Contender[]): Candidate {
  const lead = contender.members[0] as Assessment;
  const isWarm = search.remembered.length > 0;
  const doubts = contender.doubts.toSorted((a, b) => a.ceiling - b.ceiling);
  const margin =
    contender.score -
    Math.max(...all.map((other) => (other === contender ? -Infinity : challenge(other, contender, search))));
  const odds = isWarm ? EVEN_ODDS.remembered : EVEN_ODDS.read;
  const estimate =
    logistic((contender.score - odds.score) / odds.spread) * logistic((margin - EVEN_LEAD.lead) / EVEN_LEAD.spread);
  const top = isWarm ? CEILING.remembered : CEILING.read;
  const ceiling = Math.min(top, doubts[0]?.ceiling ?? 1);
  const confidence = ceiling >= CEILING.likely ? Math.min(ceiling, estimate * top) : estimate * ceiling;

  // The first strategy whose own evidence puts the candidate forward has found it; the others corroborate.
  const weights = STRATEGIES.map(({ name }) => ({
    name,
    weight: total(lead.evidence.get(name) ?? []) + (name === 'anchor_match' ? total(lead.context) / 2 : 0),
  }));
  const finder =
    weights.find(({ weight }) => weight >= NOMINATION) ?? weights.reduce((a, b) => (b.weight > a.weight ? b : a));
  const telling = [...[...lead.evidence.values()].flat(), ...lead.context]
    .filter(({ weight, reason }) => reason && weight >= 1)
    .sort((a, b) => b.weight - a.weight);
  const reasons = [...new Set(telling.flatMap(({ reason }) => reason?.() ?? []))].slice(0, 3);
  if (margin > 2) reasons.push('nothing else on the page comes close');
  else if (margin < 1.2) doubts.push({ ceiling, reason: 'another element fits about as well' });
  return {
    elements: contender.elements,
    confidence: Math.round(100 * confidence) / 100,
    strategy: finder.name,
    reasons,
    doubts,
    score: contender.score,
  };
}

/** The score with which `other` competes against `contender`. */
function challenge(other: Contender, contender: Contender, { problem: { call } }: Search): number {
  // A changed fact still says where the element is: the wrong total must not hand the repair to the subtotal.
  const ceiling = Math.min(
    1,
    ...other.doubts.map((doubt) => ((doubt.isChangedFact ?? doubt.stillCompetes) ? 1 : doubt.ceiling)),
  );
  if (ceiling <= CEILING.unlikely) return -Infinity;
  const pairs = other.elements.map((element, i) => [element, contender.elements[i] ?? element] as const);
  const isSameSize = other.elements.length === contender.elements.length;
  if (isSameSize && pairs.every(([a, b]) => areOneThing(a, b) || (usesPointer(call) && shareControl(a, b))))
    return -Infinity;
  const isInDeeperDoubt =
    doubtLevel(ceiling) > doubtLevel(Math.min(1, ...contender.doubts.map((doubt) => doubt.ceiling)));
  // Where a list's items begin is a matter of taste, as long as they pass the assertion.
  if (takesList(call) && isSameSize && pairs.every(([a, b]) => areNested(a, b))) return -Infinity;
  // A wrapper borrows the text of what it holds. But when the whole fits better, a part does not escape the doubt on it.
  if (isInDeeperDoubt && isSameSize && pairs.every(([a, b]) => contains(a, b)))
    return other.score > contender.score + WHOLE_LEAD && !contender.elements.some(isControl) ? other.score : -Infinity;
  const overlaps = takesList(call)
    ? other.elements.some((a) => contender.elements.slice(0, 200).some((b) => areNested(a, b)))
    : pairs.every(([a, b]) => areNested(a, b));
  return (
    other.score -
    (overlaps ? OVERLAP_HANDICAP : 0) -
    DOUBT_HANDICAP *
      Math.max(0, doubtLevel(ceiling) - doubtLevel(Math.min(1, ...contender.doubts.map((doubt) => doubt.ceiling))))
  );
}

function doubtLevel(ceiling: number): number {
  return ceiling <= CEILING.doubtful ? 2 : ceiling <= CEILING.likely ? 1 : 0;
}

function logistic(x: number): number {
  return 1 / (1 + Math.exp(-x));
}
