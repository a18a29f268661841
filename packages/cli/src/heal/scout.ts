// A repair that is only good enough for review is never written. But while it is not tried, the rest of its test stays
// out of sight, with every break in it. So a rehearsal follows it, and keeps only the confident repairs that it leads to.
import { isAssertion, usesPointer } from '@pw-heal/strategies/call';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { DESTRUCTIVE } from '@pw-heal/strategies/words/lexicon';
import { textWords } from '@pw-heal/strategies/words/words';
import type { Subject } from './subject';
import type { Suspect } from './verdict';

const WORTH_FOLLOWING = { check: 0.05, input: 0.3, click: 0.55 };

// What keeps a guess from changing the app's data is the probe's guard, which lets only GET through. Some apps act on
// a GET, so a control that says one of these is not clicked at all, unless the test meant to do just that.
const CONSEQUENTIAL = [...DESTRUCTIVE, ...textWords('pay buy purchase refund transfer publish deploy archive logout')];

/** The element to try for a subject whose repair is below the threshold. */
export function leadOf({ aim, dropped, isHealthy, isIgnored, chosen, verdict, use }: Subject): Suspect | undefined {
  // Without a baseline, the locator's words may lead nowhere although the element is there.
  const [closest] = !verdict.hasBaseline && verdict.diagnosis === 'no_match' ? verdict.candidates : [];
  const best = verdict.best ?? verdict.found ?? closest;
  if (
    !best ||
    best.isRuledOut ||
    aim ||
    dropped ||
    isHealthy ||
    isIgnored ||
    chosen ||
    verdict.diagnosis === 'wrong_element'
  )
    return undefined;
  // A check changes nothing, so trying one costs only time.
  if (isAssertion(use.call)) return best.confidence >= WORTH_FOLLOWING.check ? best : undefined;
  if (!usesPointer(use.call)) return best.confidence >= WORTH_FOLLOWING.input ? best : undefined;
  const meant = textWords(printLocator(use.locator));
  const isRisky = textWords(best.element).some((word) => CONSEQUENTIAL.includes(word) && !meant.includes(word));
  return best.confidence >= WORTH_FOLLOWING.click && !isRisky ? best : undefined;
}
