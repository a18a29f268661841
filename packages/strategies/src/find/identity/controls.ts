// A control stays a control, and text stays text.
import { isAssertion, takesList, usesPointer } from '../../call';
import { isControl, isControlKind, isNamedAsControl, looksClickable } from '../../fingerprint/kind';
import { controlCount, controlOf, holderOf, partsOf } from '../../fingerprint/unit';
import { descendants } from '../../snapshot/page';
import { CEILING } from '../../strategies/weights';
import { keepsPlace } from '../looks';
import { expectsText } from '../suits';
import type { Facts, Rule } from './facts';

/** A click on a bar of buttons lands on whichever is in the middle, or on none. */
export function holdsControls({ remembered, candidate, call, isSameLabel }: Facts): ReturnType<Rule> {
  return usesPointer(call) &&
    !isSameLabel &&
    !controlOf(candidate.unit) &&
    controlCount(candidate.unit) > controlCount(remembered.unit)
    ? { ceiling: CEILING.unlikely, reason: 'it holds controls that the clicked element did not' }
    : undefined;
}

export function lostItsControl({ remembered, candidate, call, isSameLabel, hasSameName }: Facts): ReturnType<Rule> {
  if (!isControlKind(remembered.kind) || isControlKind(candidate.kind)) return undefined;
  if (!isSameLabel && descendants(candidate.unit).some(isControl))
    return { ceiling: CEILING.unlikely, reason: 'it only holds controls, and the test used one' };
  // Nothing but its cursor ever said that it could be clicked, and styles come and go.
  const isRestyled = isSameLabel && !controlOf(remembered.unit);
  // A field's caption outlives it, and passes a check that the field is visible.
  const isOnlyRead = remembered.kind === 'action' ? isAssertion(call) : expectsText(call) || takesList(call);
  const isStillUsable =
    remembered.kind === 'action'
      ? candidate.kind !== 'other' || hasSameName || partsOf(candidate.unit).some(isNamedAsControl)
      : hasSameName && (isAssertion(call) || looksClickable(candidate.unit));
  return isStillUsable || isRestyled || isOnlyRead || holderOf(candidate.unit)
    ? undefined
    : { ceiling: CEILING.doubtful, reason: 'the test used a control, and this is not one' };
}

/** A dialog's title and its button often say the same. */
export function becameControl({ remembered, candidate, call, hasSameName }: Facts): ReturnType<Rule> {
  const wasText = !isControlKind(remembered.kind) && !holderOf(remembered.unit) && isAssertion(call);
  return wasText && candidate.kind === 'action' && !hasSameName && !keepsPlace(remembered, candidate)
    ? { ceiling: CEILING.doubtful, reason: 'it is a control somewhere else that says the same' }
    : undefined;
}
