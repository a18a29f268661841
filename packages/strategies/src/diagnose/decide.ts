// The strategies' entry point: what happened to a failing call, and which element its locator meant.
import { checksAbsence, isAssertion, isQuery, needsVisible, takesList } from '../call';
import type { Case } from '../case';
import { isRemoved } from '../diff/evidence';
import { alignmentOf, beginSearch, type Search } from '../find/search';
import { readClues, type Clues } from '../find/clues';
import { FOR_REVIEW, isRuledOut, rankCandidates, type Candidate } from '../find/rank';
import { expectsText, meetsExpectation, supports } from '../find/suits';
import { isSameAnswer } from '../find/table';
import { describeElement } from '../fingerprint/describe';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { isStandIn } from '../fingerprint/kind';
import { shownText } from '../fingerprint/unit';
import type { Locator } from '../locator/link';
import { resolveLocator, resolveRevealed } from '../locator/resolve';
import { contains, isVisible, type PageElement } from '../snapshot/page';
import { isDisabled } from '../snapshot/role';
import { explainAbsence, nearestUnclaimed } from './absence';
import { findClickTaker } from './covered';
import { findIntendedElement } from './drift';
import { garbledOnPage, labelFault } from './labels';
import { appError, doubtPage, errorMessage, otherPage, stillLoading, wrongPage } from './page-state';

export type Breakage = 'no_match' | 'ambiguous' | 'wrong_element';

export type Cause =
  | 'element_gone'
  | 'content_changed'
  | 'wrong_page'
  | 'app_error'
  | 'hidden_or_disabled'
  | 'too_slow'
  | 'assertion_failed'
  | 'ambiguous'
  /** Unsure: no element is likely enough to offer, and nothing shows that the app is at fault. */
  | 'no_match';

export type Decision = { search: Search; candidates: Candidate[] } & (
  | /** The locator is what broke. Whether `best` is sure enough is for the caller's threshold to say. */
    { kind: 'repair'; diagnosis: Breakage; best: Candidate }
    /** `found` is the element, when it is known and only its label keeps the test red. */
  | { kind: 'refusal'; diagnosis: Cause; reasons: string[]; found?: Candidate }
);

/** Below this, the element is likelier gone than one of the two leading candidates, and none is offered even for review. */
const WORTH_REVIEW = 0.5;
/** From this, a candidate outweighs a hidden match, or a page that is still loading. */
const SURE = 0.86;
/** The likeness of a kept label or name. */
const SAME_IN_ITSELF = 4;

export function decide(problem: Case): Decision {
  const search = beginSearch(problem);
  const { call } = problem;
  const { matched } = search;
  if (checksAbsence(call))
    return refuse(search, 'assertion_failed', [
      `the test expects it to be gone, and ${matched.length === 1 ? 'it is' : `${matched.length} matches are`} on the page`,
    ]);
  if (isQuery(call))
    return refuse(search, 'ambiguous', [
      `it matches ${matched.length} elements, and a query such as isVisible() is never repaired`,
    ]);
  if (matched.length === 0 || (matched.length > 1 && call.strict)) return decideOnBroken(search);

  const intended = meetsExpectation(call, matched) === true ? undefined : findBetterElement(search);
  if (intended && !obstacleTo(search, intended) && !(wrongPage(search) ?? otherPage(search) ?? doubtPage(search)))
    return { kind: 'repair', diagnosis: 'wrong_element', best: intended, search, candidates: [intended] };
  return decideOnMatched(search);
}

/** For a locator whose step passed on an element that is not its baseline's, in a test that then failed. */
export function decideOnDrift(problem: Case): Decision | undefined {
  const search = beginSearch(problem);
  const best = findBetterElement(search);
  return best && !obstacleTo(search, best)
    ? { kind: 'repair', diagnosis: 'wrong_element', best, search, candidates: [best] }
    : undefined;
}

function findBetterElement(search: Search): Candidate | undefined {
  return findIntendedElement(search) ?? findClickTaker(search);
}

function decideOnMatched(search: Search): Decision {
  const { call } = search.problem;
  const [element] = search.matched as [PageElement];
  const state = takesList(call) ? undefined : unusableState(search, element);
  if (state)
    return refuse(search, 'hidden_or_disabled', [`the locator finds ${describeElement(element)}, but it is ${state}`]);
  if (!isAssertion(call))
    return refuse(search, 'hidden_or_disabled', [
      `the locator finds ${describeElement(element)}, but Playwright could not act on it`,
    ]);
  const found = takesList(call) ? `${search.matched.length} elements` : describeElement(element);
  if (meetsExpectation(call, search.matched) === true)
    return refuse(search, 'too_slow', [`the locator finds ${found}, which met the assertion just after it timed out`]);
  return refuse(search, 'assertion_failed', [
    `the locator finds ${found}, but not with the expected value`,
    ...[appError(search) ?? []].flat(),
  ]);
}

function decideOnBroken(search: Search): Decision {
  const elsewhere = wrongPage(search);
  if (elsewhere) return refuse(search, 'wrong_page', [elsewhere]);
  const candidates = rankCandidates(search);
  const [best] = candidates;
  const isAmbiguous = search.matched.length > 1;

  const hidden = isAmbiguous ? undefined : hiddenMatch(search);
  const outshinesHidden =
    search.remembered.length > 0 &&
    best &&
    best.confidence >= SURE &&
    best.elements.every((one) => isVisible(one) && !(hidden && contains(one, hidden)));
  if (hidden && !outshinesHidden)
    return refuse(search, 'hidden_or_disabled', [`${describeElement(hidden)} is on the page, but hidden`], candidates);
  if (isAmbiguous && hasDuplicates(search.matched))
    return refuse(
      search,
      'ambiguous',
      [
        `the page has ${search.matched.length} identical copies of ${describeElement(search.matched[0] as PageElement)}, which may be a bug in the app`,
      ],
      candidates,
    );

  const fault = isAmbiguous ? undefined : faultyLabel(search, candidates);
  const found = best && best.confidence > FOR_REVIEW ? best : undefined;
  if (fault) return { kind: 'refusal', diagnosis: 'content_changed', reasons: [fault], search, candidates, found };
  const [other, unlike] = best && best.confidence > FOR_REVIEW ? [] : [otherPage(search), doubtPage(search)];
  if (other) return refuse(search, 'wrong_page', [other], candidates);
  if (unlike) return refuse(search, isAmbiguous ? 'ambiguous' : 'no_match', [`unsure: ${unlike}`], candidates);

  // A baseline can show that the element lives on in code that the diff does not reach.
  if (isRemoved(search) && !(search.remembered.length && best && best.confidence >= SURE))
    return refuse(
      search,
      'element_gone',
      ["the app's source no longer has it, and nothing there has taken its place"],
      candidates,
    );

  const loading = isAmbiguous ? undefined : stillLoading(search);
  // Only a baseline can show that an element on a half-loaded page is the one.
  const isPremature =
    loading &&
    (!search.remembered.length || (best?.confidence ?? 0) < SURE) &&
    !search.problem.health?.pendingRequests.length;
  const nearest = best && best.confidence > FOR_REVIEW ? undefined : nearestUnclaimed(candidates);
  const state =
    !isAmbiguous && nearest && !nearest.veto && isCounterpart(search, nearest)
      ? obstacleTo(search, nearest)
      : undefined;
  if (state) return refuse(search, state.diagnosis, [state.reason], candidates);
  const chanceOfAny = candidates.slice(0, 2).reduce((sum, { confidence }) => sum + confidence, 0);
  const isWorthReview = !!best && (isAmbiguous ? best.confidence >= FOR_REVIEW : chanceOfAny >= WORTH_REVIEW);
  if (isWorthReview && !isPremature) {
    const obstacle = obstacleTo(search, best);
    if (obstacle && best.confidence > FOR_REVIEW)
      return refuse(search, obstacle.diagnosis, [obstacle.reason], candidates);
    if (!obstacle && (best.confidence > FOR_REVIEW || !(loading ?? errorMessage(search))))
      return { kind: 'repair', diagnosis: isAmbiguous ? 'ambiguous' : 'no_match', best, search, candidates };
  }
  if (isAmbiguous)
    return refuse(
      search,
      'ambiguous',
      [`it matches ${search.matched.length} elements, and nothing shows which one the test means`],
      candidates,
    );
  if (loading) return refuse(search, 'too_slow', [loading], candidates);
  const { diagnosis, reasons } = explainAbsence(search, candidates);
  return refuse(search, diagnosis, reasons, candidates);
}

/** The model gives a hidden or disabled element little chance of being the repair, though it is the element. */
function isCounterpart(search: Search, { elements: [element] }: Candidate): boolean {
  const [old] = search.remembered;
  const alignment = alignmentOf(search);
  return (
    !!old &&
    !!element &&
    alignment?.originOf(element) === fingerprintOf(old).unit &&
    alignment.likeness(old, element).own >= SAME_IN_ITSELF
  );
}

/** A garbled or missing label costs the element its likeness too, so it need not be the most confident candidate. */
function faultyLabel(search: Search, candidates: Candidate[]): string | undefined {
  const [best] = candidates;
  const isSettled = !!best && best.confidence > FOR_REVIEW;
  // Without a baseline, a candidate that is not even worth a review may be anything.
  const isInReach = search.remembered.length > 0 || (best?.confidence ?? 0) >= WORTH_REVIEW;
  const suspect = isSettled ? best : isInReach ? nearestUnclaimed(candidates) : undefined;
  const own = suspect?.elements
    .slice(0, 50)
    .map((element) => labelFault(search, element))
    .find(Boolean);
  return own ?? (isSettled ? undefined : garbledOnPage(search));
}

/** The element has been found, but pointing the test at it would not make the test right. */
export function obstacleTo(search: Search, { elements }: Candidate): { diagnosis: Cause; reason: string } | undefined {
  const { call } = search.problem;
  const [element] = elements;
  if (!element || takesList(call)) return undefined;
  const fault = labelFault(search, element);
  if (fault) return { diagnosis: 'content_changed', reason: fault };
  const state = unusableState(search, element);
  return state
    ? { diagnosis: 'hidden_or_disabled', reason: `it is now ${describeElement(element)}, which is ${state}` }
    : undefined;
}

function unusableState({ problem: { call }, remembered: [old] }: Search, element: PageElement): string | undefined {
  const wasShown = !!old && isVisible(old) && fingerprintOf(element).kind !== 'toggle';
  if (!isVisible(element) && (needsVisible(call) || wasShown)) return 'hidden';
  if (isStandIn(element) && !(old && isStandIn(old))) return 'hidden';
  return needsVisible(call) && !isAssertion(call) && call.action !== 'hover' && isDisabled(element)
    ? 'disabled'
    : undefined;
}

/** "No match" can mean "hidden". */
function hiddenMatch({ clues }: Search): PageElement | undefined {
  const found = resolveRevealed(clues.steps, clues.root);
  return found.some(isVisible) ? undefined : found[0];
}

/** The same thing twice in a row, as a double submit leaves it. */
export function hasDuplicates(matched: PageElement[]): boolean {
  const [first, ...others] = matched.filter(isVisible);
  const around = (element: PageElement): string => {
    const { unit, labels } = fingerprintOf(element);
    const record =
      unit.parent?.parent &&
      matched.filter((one) => one.order >= (unit.parent?.order ?? 0) && one.order <= (unit.parent?.end ?? 0)).length ===
        1
        ? unit.parent
        : unit;
    return JSON.stringify([
      record.parent?.node,
      unit.tag,
      unit.attrs.class,
      fingerprintOf(element).keys,
      labels,
      shownText(record),
    ]);
  };
  return (
    !!first &&
    others.length > 0 &&
    shownText(fingerprintOf(first).unit) !== '' &&
    others.every((other) => !contains(first, other) && around(other) === around(first))
  );
}

function refuse(search: Search, diagnosis: Cause, reasons: string[], candidates: Candidate[] = []): Decision {
  return { kind: 'refusal', diagnosis, reasons, search, candidates };
}

/** Holds a locator that someone else chose to the rules that bind the strategies. Returns why not, if it fails them. */
export function judgeChoice(problem: Case, locator: Locator): Candidate | string {
  const decision = decide(problem);
  const { search } = decision;
  const { call } = problem;
  const isOpen = decision.kind === 'repair' || decision.diagnosis === 'ambiguous' || decision.diagnosis === 'no_match';
  if (!isOpen || doubtPage(search) || isQuery(call) || hasDuplicates(search.matched))
    return `no locator can repair this failure: ${decision.kind === 'refusal' ? decision.reasons[0] : ''}`;

  const elements = resolveLocator(locator, search.clues.root, problem.testIdAttribute);
  const [element] = elements;
  if (!element) return 'it matches nothing on the captured page';
  if (elements.length > 1 && !takesList(call)) return `it matches ${elements.length} elements, and the step needs one`;
  if (!elements.every((one) => supports(call, one)))
    return `${describeElement(element)} does not support ${call.check ?? call.action}`;
  if (takesList(call) && !meetsExpectation(call, elements))
    return `its ${elements.length} matches would fail the assertion`;
  const ownText = (clues: Clues): boolean => clues.all.some(({ text, place }) => text && place === 'target');
  if (expectsText(call) && ownText(readClues({ ...problem, locator })) && !ownText(search.clues))
    return 'it finds the element by the very text that the assertion checks';

  const candidate = rankCandidates(search, elements).find((one) => isSameAnswer(one.elements, elements));
  if (!candidate || isRuledOut(candidate))
    return `${describeElement(element)} is ruled out: ${candidate?.veto?.reason ?? candidate?.formerSelf}`;
  // The candidate may be another part of the same control, which passes where this one does not.
  if (meetsExpectation(call, elements) === false) return `${describeElement(element)} would fail the assertion`;
  const chosen = { ...candidate, elements };
  return obstacleTo(search, chosen)?.reason ?? chosen;
}
