// A repair that is only good enough for review is never written. But while it is not tried, the rest of its test stays
// out of sight, with every break in it. So a rehearsal follows it, and keeps only the confident repairs that it leads to.
import { usesPointer } from '@pw-heal/strategies/call';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { textWords } from '@pw-heal/strategies/words/words';
import type { Subject } from './subject';
import type { Suspect } from './verdict';

const WORTH_FOLLOWING = { read: 0.4, click: 0.55 };

// Nothing that says one of these is clicked on a guess, unless the test meant to do just that.
const CONSEQUENTIAL = textWords(
  'delete pay buy purchase refund transfer publish deploy reset revoke archive discard terminate',
);

/** The element to try for a subject whose repair is below the threshold. */
export function leadOf({ aim, dropped, isHealthy, isIgnored, chosen, verdict, use }: Subject): Suspect | undefined {
  const { best } = verdict;
  if (!best || aim || dropped || isHealthy || isIgnored || chosen || verdict.diagnosis === 'wrong_element')
    return undefined;
  if (!usesPointer(use.call)) return best.confidence >= WORTH_FOLLOWING.read ? best : undefined;
  const meant = textWords(printLocator(use.locator));
  const isRisky = textWords(best.element).some((word) => CONSEQUENTIAL.includes(word) && !meant.includes(word));
  return best.confidence >= WORTH_FOLLOWING.click && !isRisky ? best : undefined;
}
