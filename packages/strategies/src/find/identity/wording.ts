// What the element said, against what the candidate says.
import { assertsPresence, isAssertion } from '../../call';
import { quote } from '../../fingerprint/describe';
import { answerSameDialog } from '../../fingerprint/dialog';
import { toneOf } from '../../fingerprint/fingerprint';
import { isControlKind } from '../../fingerprint/kind';
import { controlOf, shownText } from '../../fingerprint/unit';
import { ALIKE_IN_STYLE, styleSimilarity } from '../../strategies/structural';
import type { LabelMatch } from '../../strategies/text';
import { CEILING } from '../../strategies/weights';
import { stem, textWords } from '../../words/words';
import { hasOtherPurpose, isReclassed, keepsPlace, sharesOwnClass } from '../looks';
import { changedFact, doubtControl, doubtFact } from '../rewording';
import { expectsText } from '../suits';
import type { Facts, Rule } from './facts';

export function changedTone({ remembered, candidate, isSameLabel }: Facts): ReturnType<Rule> {
  const [before, after] = [toneOf(remembered.unit), toneOf(candidate.unit)];
  if (!after || before === after || isSameLabel || (after !== 'trouble' && before !== 'trouble')) return undefined;
  return {
    ceiling: 0,
    reason: `it reports ${after === 'trouble' ? 'a problem' : 'success'}, and the one that the test used did not`,
    isChangedFact: true,
  };
}

export function sameWords({ isSameLabel, keepsTexts, label }: Facts): ReturnType<Rule> {
  return isSameLabel || (keepsTexts && !label?.conflict) ? 'accepted' : undefined;
}

/** A text that the test looks for is not found in an element that says nothing. */
export function lostWords({ candidate, remembered, keepsTexts, hasSameName }: Facts): ReturnType<Rule> {
  // A button may trade its text for an icon, but a bare icon is only ever a part of something.
  const mayBeIcon =
    isControlKind(remembered.kind) && (!/\p{L}/u.test(shownText(remembered.unit)) || !!controlOf(candidate.unit));
  return keepsTexts === false && !candidate.labels.length && !mayBeIcon && !hasSameName
    ? { ceiling: CEILING.unlikely, reason: 'it has no text' }
    : undefined;
}

export function assertedText(facts: Facts): ReturnType<Rule> {
  const { label, keepsTexts, call, remembered, candidate, hasSameName, isExpected, isReworded } = facts;
  if (!label || keepsTexts !== false || (!assertsPresence(call) && isControlKind(remembered.kind))) return undefined;
  // The locator's text is only a caption here: the fact is the expected value, and that holds.
  if (isExpected && expectsText(call) && isReworded && keepsPlace(remembered, candidate))
    return { ceiling: CEILING.likely, reason: 'its wording has changed' };
  // A text that is clicked is a caption, and a word more leaves it the same one.
  if (!isAssertion(call) && label.relation === 'extended' && isReworded && keepsPlace(remembered, candidate))
    return { ceiling: CEILING.likely, reason: 'its wording has changed' };
  return doubtFact(label, remembered, hasSameName) ?? 'accepted';
}

export function relabelledControl(facts: Facts): ReturnType<Rule> {
  const { element, remembered, candidate, label, names, hasSameName, isRecounted } = facts;
  if (!label || !isControlKind(remembered.kind) || isRecounted) return undefined;
  // An icon's hidden label is reworded freely, as long as the icon stays.
  const areIcons = !shownText(candidate.unit) && !shownText(remembered.unit);
  if (areIcons && !label.conflict && (sharesOwnClass(element, candidate) || facts.keepsOwnNames))
    return { ceiling: CEILING.likely, reason: 'its label was reworded' };
  const isSameIcon =
    areIcons &&
    textWords(label.before)[0] === textWords(label.after)[0] &&
    styleSimilarity(remembered, candidate) >= ALIKE_IN_STYLE;
  const isSameLink = remembered.keys.some((key) => key.startsWith('href=') && candidate.keys.includes(key));
  const keepsName = hasSameName || isSameIcon || isSameLink || (names?.relation === 'extended' && !names.conflict);
  const isSignSpelledOut = isSameLink && !textWords(label.before).length;
  if (
    !label.conflict &&
    ((names?.relation === 'paraphrased' && !names.conflict) ||
      isSignSpelledOut ||
      isInflected(label) ||
      answerSameDialog(remembered, candidate))
  )
    return { ceiling: CEILING.likely, reason: 'its label was reworded' };
  return doubtControl(label, candidate, hasSameName, keepsName, names?.similarity) ?? 'accepted';
}

/** "Clear selection" and "Clear selected". The verb has to stay as it is: "Following" is not "Follow". */
function isInflected({ before, after }: LabelMatch): boolean {
  const [old, now] = [before, after].map((label) =>
    textWords(label)
      .map((word, i) => (i ? stem(word) : word))
      .join(),
  );
  return !!old && old === now;
}

/** "The van" is in "The van is on its way", and in "The van could not be found". */
export function changedMeaning({ label, isWholeValue }: Facts): ReturnType<Rule> {
  return label?.conflict && label.conflict !== 'a different number' && !isWholeValue ? changedFact(label) : undefined;
}

export function sameNameOrValue(facts: Facts): ReturnType<Rule> {
  const {
    remembered,
    candidate,
    call,
    label,
    hasSameName,
    isExpected,
    isWholeValue,
    isRecounted,
    isReworded,
    isMatched,
  } = facts;
  const isSameSentence =
    isRecounted &&
    (isExpected || (!isAssertion(call) && /^\D*\(/.test(label?.after ?? ''))) &&
    /\p{L}{3}/u.test(label?.after ?? '');
  const isSameGist =
    isReworded &&
    (!assertsPresence(call) || isMatched) &&
    isControlKind(candidate.kind) === isControlKind(remembered.kind);
  return hasSameName || isWholeValue || isSameSentence || isSameGist ? 'accepted' : undefined;
}

/** A notice that says something else is another notice, whatever it looks like. */
export function otherNotice({ label, isReworded, isRecounted, call }: Facts): ReturnType<Rule> {
  return label && !isReworded && !isRecounted && assertsPresence(call)
    ? { ceiling: CEILING.doubtful, reason: `it reads ${quote(label.after)}, not ${quote(label.before)}` }
    : undefined;
}

/** A loose check passes on many texts. When the text is another, only its markup can say that the element is not. */
export function otherContent(facts: Facts): ReturnType<Rule> {
  const { element, remembered, candidate, call, label, names, isRecounted, isWholeValue } = facts;
  if (
    !label ||
    isWholeValue ||
    isRecounted ||
    !/^(reworded|unrelated)$/.test(label.relation) ||
    !isAssertion(call) ||
    isControlKind(remembered.kind)
  )
    return undefined;
  const isNamedOtherwise = names
    ? !names.similarity
    : hasOtherPurpose(candidate, remembered) || isReclassed(element, candidate);
  return isNamedOtherwise
    ? { ceiling: CEILING.doubtful, reason: `it reads ${quote(label.after)}, and its markup names something else` }
    : undefined;
}
