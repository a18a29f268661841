// What a model may be asked, and what its pick is worth. The rules act before it is asked, so no reply can break one.
import { assertsPresence, isAssertion, takesList } from '@pw-heal/strategies/call';
import { hasDuplicates, obstacleTo, type Decision } from '@pw-heal/strategies/diagnose/decide';
import { appError, doubtPage } from '@pw-heal/strategies/diagnose/page-state';
import { stillReads } from '@pw-heal/strategies/find/clues';
import { isRuledOut, type Candidate } from '@pw-heal/strategies/find/rank';
import type { Search } from '@pw-heal/strategies/find/search';
import { supports } from '@pw-heal/strategies/find/suits';
import { fingerprintOf, type Fingerprint } from '@pw-heal/strategies/fingerprint/fingerprint';
import { isControlKind } from '@pw-heal/strategies/fingerprint/kind';
import { areOneThing } from '@pw-heal/strategies/fingerprint/unit';
import { isVisible, type PageElement } from '@pw-heal/strategies/snapshot/page';
import { isUsedByOther } from '@pw-heal/strategies/strategies/anchor';
import { compareLabels } from '@pw-heal/strategies/words/labels';

export interface Offer {
  candidate: Candidate;
  element: PageElement;
}

/** These are a policy, not a measurement: what a model says of its own certainty is no calibration. */
export const CONFIDENCE = {
  /** Over the default threshold, and under that of a pipeline, where nobody reads the diff first. */
  corroborated: 0.85,
  /** Worth a person's look. */
  alone: 0.6,
} as const;

/** A candidate this far behind another in evidence is one that the other strategies argue against. */
const CLEAR_LEAD = 1.2;
const LEAST_CHANCE = 0.05;

/** The candidates that a model may choose among, best first. None, unless the other strategies are unsure. */
export function offersFor(decision: Decision, threshold: number): Offer[] {
  const { search, candidates } = decision;
  if (!isUnsure(decision, threshold) || takesList(search.problem.call) || appError(search)) return [];
  // When the likeliest element is there with the wrong total, or disabled, the next best is not the answer.
  const suspects = candidates.filter(
    (one) =>
      (one.veto?.kind === 'fact' && !one.formerSelf) ||
      (!isRuledOut(one) && (obstacleTo(search, one) || one.elements.some((element) => rewordsFact(search, element)))),
  );
  return candidates
    .flatMap((candidate) => {
      const [element, ...others] = candidate.elements;
      const isOutranked = suspects.some(({ closeness }) => closeness >= candidate.closeness);
      const isOpen = element && !others.length && !isOutranked && isPlausible(candidate) && isUsable(search, element);
      return isOpen ? { candidate, element } : [];
    })
    .filter(({ element }, index, all) => all.findIndex((other) => areOneThing(other.element, element)) === index);
}

export function acceptPick(
  decision: Decision,
  offers: Offer[],
  { candidate, element }: Offer,
  isSure: boolean,
): Decision {
  const { search } = decision;
  const labelOf = (one: PageElement): string | undefined => fingerprintOf(one).labels[0];
  const hasTwin = offers.some((other) => other.element !== element && labelOf(other.element) === labelOf(element));
  const caveats = [
    !isSure && 'the model was not sure',
    offers.some((other) => other.candidate.score - candidate.score > CLEAR_LEAD) &&
      'the other strategies prefer another element',
    hasTwin && !search.remembered.length && 'another element reads the same, and there is no baseline',
    decision.kind === 'refusal' && decision.diagnosis === 'no_match' && 'little else ties it to the locator',
  ].filter((caveat) => caveat !== false);
  const among = offers.length > 1 ? `among ${offers.length} candidates` : 'as the same element';
  const best: Candidate = {
    ...candidate,
    strategy: 'ai',
    confidence: Math.max(candidate.confidence, caveats.length ? CONFIDENCE.alone : CONFIDENCE.corroborated),
    reasons: [`a model picked it ${among}`, ...caveats, ...candidate.reasons],
  };
  const diagnosis =
    decision.kind === 'repair' ? decision.diagnosis : search.matched.length > 1 ? 'ambiguous' : 'no_match';
  const candidates = [best, ...decision.candidates.filter((other) => other !== candidate)];
  return { kind: 'repair', diagnosis, best, search, candidates };
}

function isUnsure(decision: Decision, threshold: number): boolean {
  const { matched } = decision.search;
  if (decision.kind === 'repair') return decision.best.confidence < Math.min(threshold, CONFIDENCE.corroborated);
  if (decision.diagnosis === 'ambiguous') return !hasDuplicates(matched);
  return decision.diagnosis === 'no_match' && !doubtPage(decision.search);
}

function isPlausible(candidate: Candidate): boolean {
  return !isRuledOut(candidate) && (candidate.confidence >= LEAST_CHANCE || candidate.closeness >= 1);
}

function isUsable(search: Search, element: PageElement): boolean {
  const { matched } = search;
  if (matched.length > 1 && !matched.some((match) => areOneThing(match, element))) return false;
  if (!isVisible(element) || !supports(search.problem.call, element)) return false;
  // Without a baseline, another locator's claim only lowers a candidate's confidence, which a pick would raise again.
  return search.remembered.length > 0 || !isUsedByOther(search, element);
}

/** Whether the test checks what a message or heading says, and this one says something else. */
function rewordsFact({ problem: { call }, clues, remembered: [old] }: Search, element: PageElement): boolean {
  const now = fingerprintOf(element);
  const before = old && fingerprintOf(old);
  const isText = (one: Fingerprint | undefined): boolean => !!one && !isControlKind(one.kind);
  if (!isAssertion(call) || !(isText(now) || isText(before))) return false;
  const losesText = clues.all.some(
    (clue) => clue.text && (clue.place === 'target' || clue.place === 'inside') && !stillReads(clue, now),
  );
  const label = before && compareLabels(before.labels, now.labels);
  return losesText || (assertsPresence(call) && !!label && label.relation !== 'same');
}
