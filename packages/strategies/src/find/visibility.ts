// Components keep hidden copies of what they show. Those have the element's words, and are seldom what a test meant.
import { needsVisible, takesList, type Call } from '../call';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { isControl } from '../fingerprint/kind';
import { isUtilityClass } from '../fragility/utility';
import { hasFlag, isVisible, type PageElement } from '../snapshot/page';
import { isHiddenFromAria } from '../snapshot/role';
import type { Evidence } from '../strategies/strategy';
import { CEILING, SHARED } from '../strategies/weights';
import { nameWords } from '../words/words';

export function visibilityEvidence(
  call: Call,
  element: PageElement,
  remembered: PageElement | undefined,
  isListItem: boolean,
): Evidence[] {
  const hasBecome = (is: (subject: PageElement) => boolean): boolean => is(element) && !(remembered && is(remembered));
  const evidence: Evidence[] = [];
  if (!isVisible(element) && (remembered ? isVisible(remembered) : needsVisible(call) || !takesList(call))) {
    const doubt =
      (isListItem && remembered) || (element.tag === 'option' && !isListItem && !remembered)
        ? { ceiling: CEILING.unlikely, reason: 'it is hidden' }
        : undefined;
    evidence.push({ weight: SHARED.hidden, doubt });
  }
  // Custom controls keep a second input for forms, and text for screen readers repeats what is shown.
  else if (hasBecome(isControl(element) ? isHiddenFromAria : isClipped)) evidence.push({ weight: SHARED.hidden });
  if (fingerprintOf(element).kind === 'field' && hasBecome(isMarkedHidden))
    evidence.push({
      weight: SHARED.hidden,
      doubt: { ceiling: CEILING.doubtful, reason: 'it is a hidden helper field' },
    });
  return evidence;
}

function isClipped({ box, parent }: PageElement): boolean {
  return !!box && box[2] <= 2 && box[3] <= 2 && (parent?.box?.[2] ?? 0) > 2;
}

function isMarkedHidden(element: PageElement): boolean {
  const { classes, attrs } = element;
  // An input with no type, class or name at all is there to catch the focus.
  if (element.tag === 'input' && !Object.keys(attrs).some((name) => name !== 'tabindex') && isOutOfSight(element))
    return true;
  return classes.some((name) => !isUtilityClass(name) && nameWords(name).includes('hidden'));
}

function isOutOfSight(element: PageElement): boolean {
  if (hasFlag(element, 'transparent')) return true;
  if (!element.box) return false;
  const [x, y, width, height] = element.box;
  return x + width <= 0 || y + height <= 0 || isClipped(element);
}
