// A repair that is only good enough for review is never written. But while it is not tried, the rest of its test stays
// out of sight, with every break in it. So a rehearsal follows it, and keeps only the confident repairs that it leads to.
// When the baseline remembers what the step did, the likeliest few elements are tried in turn, to see which does that.
import { isAssertion, usesPointer } from '@pw-heal/strategies/call';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { DESTRUCTIVE } from '@pw-heal/strategies/words/lexicon';
import { textWords } from '@pw-heal/strategies/words/words';
import type { Subject } from './subject';
import type { Suspect } from './verdict';

const WORTH_FOLLOWING = { check: 0.05, input: 0.3, click: 0.55 };
const WORTH_TRYING = 0.04;
const MOST_TRIED = 3;

// What keeps a guess from changing the app's data is the probe's guard, which lets only GET through. Some apps act on
// a GET, so a control that says one of these is not clicked at all, unless the test meant to do just that.
const CONSEQUENTIAL = [...DESTRUCTIVE, ...textWords('pay buy purchase refund transfer publish deploy archive logout')];

/** The element to try for a subject whose repair is below the threshold. */
export function leadOf(subject: Subject): Suspect | undefined {
  const { verdict, use } = subject;
  const best = verdict.best ?? verdict.found ?? openCandidates(subject)[0];
  const least = WORTH_FOLLOWING[isAssertion(use.call) ? 'check' : usesPointer(use.call) ? 'click' : 'input'];
  const isWorthIt =
    best &&
    isOpen(subject) &&
    isSafe(subject, best) &&
    (best.confidence >= least || (best.isTried && best.confidence >= WORTH_FOLLOWING.input));
  return untriedOf(subject) ?? (isWorthIt ? best : undefined);
}

/** The next element whose effect is worth seeing. */
export function untriedOf(subject: Subject): Suspect | undefined {
  const tried = subject.verdict.candidates.filter(({ isTried }) => isTried);
  if (!subject.hasTellingEffect || !isOpen(subject) || tried.length >= MOST_TRIED) return undefined;
  return openCandidates(subject).find((one) => !one.isTried && one.confidence >= WORTH_TRYING && isSafe(subject, one));
}

function isOpen({ aim, dropped, isHealthy, isIgnored, chosen, verdict }: Subject): boolean {
  return !aim && !dropped && !isHealthy && !isIgnored && !chosen && verdict.diagnosis !== 'wrong_element';
}

/** The element may be there although nothing shows it yet. A page that shares little with the old one may be redesigned. */
function openCandidates({ verdict: { best, diagnosis, candidates } }: Subject): Suspect[] {
  return (best ?? /^(no_match|element_gone|wrong_page)$/.test(diagnosis))
    ? candidates.filter(({ isRuledOut }) => !isRuledOut)
    : [];
}

function isSafe({ use }: Subject, { element, isRuledOut }: Suspect): boolean {
  const meant = textWords(printLocator(use.locator));
  const isRisky = textWords(element).some((word) => CONSEQUENTIAL.includes(word) && !meant.includes(word));
  return !isRuledOut && !(usesPointer(use.call) && isRisky);
}
