// For an element that its words do not settle.
import { assertsPresence } from '../../call';
import type { Fingerprint } from '../../fingerprint/fingerprint';
import { isControlKind, kindOf } from '../../fingerprint/kind';
import { hasSameSeat } from '../../fingerprint/twins';
import { controlCount, partsOf, shownText } from '../../fingerprint/unit';
import { contains, isVisible } from '../../snapshot/page';
import { hasTellingMarkup, keptWords } from '../../strategies/attribute';
import { ALIKE_IN_STYLE, styleSimilarity } from '../../strategies/structural';
import { CEILING } from '../../strategies/weights';
import { nameSamePart } from '../../words/compare';
import { hasOtherPurpose, keepsPlace, sharesOwnClass, standsOutOtherwise } from '../looks';
import { expectsText } from '../suits';
import { findWords, ownWordsOf } from '../vocabulary';
import type { Facts, Rule } from './facts';

/** With no text to hold it to, what a check of presence asserts is the locator's own words: `.icon-tick`. */
export function otherSign({ remembered, candidate, call, label, ownWords }: Facts): ReturnType<Rule> {
  if (!assertsPresence(call) || label || isControlKind(remembered.kind)) return undefined;
  const offered = new Set([...candidate.styleWords, ...ownWordsOf(candidate)]);
  const lost = ownWords.find(
    (word) => !findWords([word], offered, true).size && ![...offered].some((other) => nameSamePart(word, other)),
  );
  return lost ? { ceiling: CEILING.doubtful, reason: `nothing on it says "${lost}"` } : undefined;
}

/** With no label to go by, `[data-tool="link"]` is the only word on what the button does. */
export function otherValue({ label, lostValue }: Facts): ReturnType<Rule> {
  return !label && lostValue ? { ceiling: CEILING.doubtful, reason: `nothing on it says "${lostValue}"` } : undefined;
}

export function sameLooks(facts: Facts): ReturnType<Rule> {
  const { remembered, candidate, label, names, isExpected, isReworded, isAnchoredByText, call } = facts;
  const isSameLength = Math.abs(shownText(candidate.unit).length / shownText(remembered.unit).length - 1) < 0.25;
  const kept = keptWords(remembered, candidate);
  const style = styleSimilarity(remembered, candidate);
  const looksAlike =
    style >= ALIKE_IN_STYLE &&
    (kept > 0 || !hasTellingMarkup(remembered)) &&
    (!!label || (!hasOtherPurpose(candidate, remembered) && keepsPlace(remembered, candidate)));
  // It never had a name of its own: the locator has always found it by the text beside it.
  const isAnchored = isAnchoredByText && !remembered.labels.length && isControlKind(candidate.kind) && style >= 0.2;
  const keepsWords =
    (kept >= 0.5 && (!!label || !isControlKind(candidate.kind) || keepsPlace(remembered, candidate))) ||
    (names?.similarity ?? 0) >= 0.6 ||
    partsOf(remembered.unit).some((part) => sharesOwnClass(part, candidate));
  const isSameValue =
    isExpected &&
    candidate.kind === remembered.kind &&
    (isReworded || (expectsText(call) && isSameLength && keepsPlace(remembered, candidate)));
  return looksAlike || facts.keepsOwnNames || isAnchored || keepsWords || isSameValue ? 'accepted' : undefined;
}

/** An icon that has lost its name is still the third of four, unless its markup now gives it another purpose. */
export function sameSeat({ remembered, candidate }: Facts): ReturnType<Rule> {
  return hasSameSeat(remembered, candidate) &&
    keepsPlace(remembered, candidate) &&
    !standsOutOtherwise(candidate, remembered)
    ? { ceiling: CEILING.likely, reason: 'it had no label to know it by' }
    : undefined;
}

/** The page's one checkbox or text field, which never had a label, is still its one. */
export function onlyOfItsKind({ remembered, candidate }: Facts): ReturnType<Rule> {
  const isSole = ({ unit, kind }: Fingerprint): boolean =>
    unit.page.elements.filter((one) => kindOf(one) === kind && isVisible(one)).length === 1;
  const isInput = isControlKind(remembered.kind) && remembered.kind !== 'action' && remembered.kind === candidate.kind;
  return isInput && remembered.isLabelImplied && isSole(remembered) && isSole(candidate)
    ? { ceiling: CEILING.likely, reason: 'it had no label to know it by' }
    : undefined;
}

/** It had no label, and what the start of the chain still finds holds no other control. */
export function onlyInScope({ remembered, candidate, scope = [] }: Facts): ReturnType<Rule> {
  const [only, more] = scope;
  const isAlone =
    !!only && !more && contains(only, candidate.unit) && controlCount(only) === 1 && controlCount(candidate.unit) === 1;
  const wasInput = remembered.isLabelImplied && remembered.kind === candidate.kind;
  return isAlone && wasInput ? { ceiling: CEILING.likely, reason: 'it had no label to know it by' } : undefined;
}
