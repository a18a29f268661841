// A repair that is only good enough for review is never written. But while it is not tried, the rest of its test stays
// out of sight, with every break in it. So a rehearsal follows it, and keeps only the confident repairs that it leads to.
// When the baseline remembers what the step did, the likeliest few elements are tried in turn, to see which does that.
import { isAssertion, usesPointer } from '@pw-heal/strategies/call';
import { SURE_ENOUGH } from '@pw-heal/strategies/find/rank';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { isConsequential, textWords } from '@pw-heal/strategies/words/words';
import type { StoredCandidate } from '../diagnose/stored';
import { isBroken, type Broken, type UseFinding } from '../finding';

const WORTH_FOLLOWING = { check: 0.05, input: 0.3, click: 0.55 };
const WORTH_TRYING = 0.04;
const MOST_TRIED = 3;
const LIKELY_ENOUGH_TO_TRY = 0.15;

/** The element to try for a finding whose repair is below the threshold. */
export function guessFor(finding: Broken): StoredCandidate | undefined {
  const { verdict, use } = finding;
  const best = verdict.best ?? verdict.mislabelled ?? openCandidates(finding)[0];
  const least = WORTH_FOLLOWING[isAssertion(use.call) ? 'check' : usesPointer(use.call) ? 'click' : 'input'];
  const isWorthIt =
    best &&
    isOpen(finding) &&
    isSafe(finding, best) &&
    (best.confidence >= least || (best.isTried && best.confidence >= WORTH_FOLLOWING.input));
  return untriedGuess(finding) ?? (isWorthIt ? best : undefined);
}

/**
 * A doubtful element is followed only once a run has waited out the locator's timeout, not on a page in transition.
 * A baseline shows that the page has arrived, by offering a likely element on it.
 */
export function isGuessDue(finding: Broken, earlier: UseFinding | undefined): boolean {
  const guess = guessFor(finding);
  const least = finding.verdict.hasBaseline ? LIKELY_ENOUGH_TO_TRY : SURE_ENOUGH;
  return !!guess && (guess.confidence >= least || (isBroken(earlier) && !!guessFor(earlier)));
}

/** The next element whose effect is worth seeing. */
export function untriedGuess(finding: Broken): StoredCandidate | undefined {
  const tried = finding.verdict.candidates.filter(({ isTried }) => isTried);
  if (!finding.hasTellingEffect || !isOpen(finding) || tried.length >= MOST_TRIED) return undefined;
  return openCandidates(finding).find((one) => !one.isTried && one.confidence >= WORTH_TRYING && isSafe(finding, one));
}

function isOpen({ state, isIgnored, choice, verdict }: Broken): boolean {
  return state === 'open' && !isIgnored && !choice && verdict.diagnosis !== 'wrong_element';
}

/** The element may be there although nothing shows it yet. A page that shares little with the old one may be redesigned. */
function openCandidates({ verdict: { best, diagnosis, candidates } }: Broken): StoredCandidate[] {
  return (best ?? /^(no_match|element_gone|wrong_page)$/.test(diagnosis))
    ? candidates.filter(({ isRuledOut }) => !isRuledOut)
    : [];
}

/**
 * What keeps a guess from changing the app's data is the probe's guard, which lets only GET through. Some apps act on a
 * GET, so a control that speaks of a consequence is not clicked at all, unless the test meant to do just that.
 */
function isSafe({ use }: Broken, { element, isRuledOut }: StoredCandidate): boolean {
  const meant = textWords(printLocator(use.locator));
  const isRisky = textWords(element).some((word) => isConsequential(word) && !meant.includes(word));
  return !isRuledOut && !(usesPointer(use.call) && isRisky);
}
