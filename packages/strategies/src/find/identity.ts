// With a baseline: is a close match the same element, or a new one that has taken the old one's place?
import { assertsPresence, isAssertion, type Call } from '../call';
import { quote } from '../fingerprint/describe';
import { isNamingKey, toneOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControl, isControlKind } from '../fingerprint/kind';
import { holderOf, partsOf, shownText } from '../fingerprint/unit';
import { isUtilityClass } from '../fragility/utility';
import { descendants, type PageElement } from '../snapshot/page';
import { compareNames, hasTellingMarkup, keptWords, sharedUniqueKey } from '../strategies/attribute';
import type { Doubt } from '../strategies/strategy';
import { styleSimilarity } from '../strategies/structural';
import { compareOwnLabels, hasSameShape, stillReads, type LabelMatch } from '../strategies/text';
import { CEILING } from '../strategies/weights';
import { isGeneric, nameWords, textWords } from '../words/words';
import type { Clues } from './clues';

interface Pair {
  /** The very element that the test used, and its unit. */
  element: PageElement;
  remembered: Fingerprint;
  candidate: Fingerprint;
  /** The candidate has the value that the assertion expects. */
  isExpected: boolean;
  isAnchoredByText: boolean;
}

export function doubtIdentity(
  { element, remembered, candidate, isExpected, isAnchoredByText }: Pair,
  clues: Clues,
  call: Call,
): Doubt | undefined {
  const [oldTone, newTone] = [toneOf(remembered.unit), toneOf(candidate.unit)];
  const label = compareOwnLabels(remembered, candidate);
  const isSameLabel = label?.relation === 'same' && !label.conflict;
  if (newTone && oldTone !== newTone && !isSameLabel && (newTone === 'trouble' || oldTone === 'trouble'))
    return {
      ceiling: 0,
      reason: `it reports ${newTone === 'trouble' ? 'a problem' : 'success'}, and the one that the test used did not`,
      isChangedFact: true,
    };

  if (
    isControlKind(remembered.kind) &&
    !isControlKind(candidate.kind) &&
    descendants(candidate.unit).some(isControl) &&
    !isSameLabel
  )
    return { ceiling: CEILING.unlikely, reason: 'it only holds controls, and the test used one' };

  // A wrapper's name says which element it is only while it wraps the same thing.
  const isOwnName =
    [element, ...descendants(element).slice(0, 20)].some((part) => isNamed(part)) ||
    !isNamed(remembered.unit) ||
    !!label?.similarity ||
    !remembered.labels.length ||
    isControlKind(candidate.kind);
  const key = isOwnName ? sharedUniqueKey(remembered, candidate) : undefined;
  const names = isOwnName ? compareNames(remembered, candidate) : undefined;
  const isNameUnique = !remembered.keys.some((one) => isNamingKey(one) && candidate.keys.includes(one)) || !!key;
  const hasSameName =
    (!!key && (isNamingKey(key) || isControlKind(remembered.kind))) ||
    (names?.relation === 'same' && !names.conflict && isNameUnique);
  const texts = clues.all.filter(({ text, place }) => text && (place === 'target' || place === 'inside'));
  const lost = texts.filter((clue) => !stillReads(clue, candidate));
  if (
    isControlKind(remembered.kind) &&
    candidate.kind === 'other' &&
    !hasSameName &&
    !isAssertion(call) &&
    !holderOf(candidate.unit)
  )
    return { ceiling: CEILING.doubtful, reason: 'the test used a control, and this is not one' };
  if (isSameLabel || (texts.length && !lost.length && !label?.conflict)) return undefined;

  if (label && lost.length && (assertsPresence(call) || !isControlKind(remembered.kind)))
    return doubtFact(label, remembered, hasSameName);
  // A badge's count is not the control's name, unless the locator says so.
  const isCount = label?.conflict === 'a different number' && !lost.length && hasSameShape(label);
  if (label && isControlKind(remembered.kind) && !isCount) {
    // An icon's hidden label is reworded freely, as long as the icon and the verb stay.
    const isSameIcon =
      !shownText(candidate.unit) &&
      !shownText(remembered.unit) &&
      textWords(label.before)[0] === textWords(label.after)[0] &&
      styleSimilarity(remembered, candidate) >= 0.45;
    if (
      !label.conflict &&
      !shownText(candidate.unit) &&
      !shownText(remembered.unit) &&
      sharesOwnClass(element, candidate)
    )
      return { ceiling: CEILING.likely, reason: 'its label was reworded' };
    const keepsName = hasSameName || isSameIcon || (names?.relation === 'extended' && !names.conflict);
    return doubtControl(label, candidate, hasSameName, keepsName, names?.similarity);
  }
  if (label?.conflict && label.conflict !== 'a different number' && !isExpected) return changedFact(label);
  const isReworded = !!label && !label.conflict && label.similarity >= 0.5;
  // Many elements contain a given text, but few consist of it.
  const isWholeValue = isExpected && !call.expectedText?.some(({ mode }) => mode === 'contains');
  const isSameSentence = isCount && isExpected && /\p{L}{3}/u.test(label.after);
  if (
    hasSameName ||
    isWholeValue ||
    isSameSentence ||
    (isReworded && !assertsPresence(call) && candidate.kind === remembered.kind)
  )
    return undefined;

  const kept = keptWords(remembered, candidate);
  const looksAlike =
    styleSimilarity(remembered, candidate) >= 0.45 &&
    (kept > 0 || !hasTellingMarkup(remembered)) &&
    (!!label || !hasOtherPurpose(candidate, remembered));
  // It never had a name of its own: the locator has always found it by the text beside it.
  const isAnchored =
    isAnchoredByText &&
    !remembered.labels.length &&
    isControlKind(candidate.kind) &&
    styleSimilarity(remembered, candidate) >= 0.2;
  const isStyledAlike =
    looksAlike ||
    isAnchored ||
    kept >= 0.5 ||
    (names?.similarity ?? 0) >= 0.6 ||
    (isExpected && isReworded && candidate.kind === remembered.kind);
  // A notice that says something else is another notice, whatever it looks like.
  if (label && !isReworded && !isCount && assertsPresence(call))
    return { ceiling: CEILING.doubtful, reason: `it reads ${quote(label.after)}, not ${quote(label.before)}` };
  return isStyledAlike
    ? undefined
    : { ceiling: CEILING.doubtful, reason: 'nothing but its place ties it to the element that the test used' };
}

/** The locator's text is what the test asserts, so only a change that keeps the meaning is a repair. */
function doubtFact(label: LabelMatch, { kind }: Fingerprint, hasSameName: boolean): Doubt | undefined {
  if (label.conflict) return changedFact(label);
  const isCaption = kind !== 'other';
  if (label.relation === 'paraphrased') return { ceiling: CEILING.likely, reason: 'its wording has changed' };
  if (isCaption && label.similarity >= 0.5 && label.relation !== 'reworded') return undefined;
  if (isControlKind(kind) && hasSameName) return undefined;
  return {
    ceiling: CEILING.doubtful,
    reason: `the test asserts ${quote(label.before)}, and the page now says ${quote(label.after)}`,
  };
}

function doubtControl(
  label: LabelMatch,
  { kind }: Fingerprint,
  hasSameName: boolean,
  keepsName: boolean,
  nameSimilarity: number | undefined,
): Doubt | undefined {
  const isField = kind === 'field' || kind === 'choice';
  // "Describe the problem" asks for something; it does not report it.
  if (label.conflict && !(isField && label.conflict === 'a failure')) return changedFact(label);
  if (hasSameName || (label.relation !== 'reworded' && label.relation !== 'unrelated')) return undefined;
  // A field's caption is reworded freely. A button with a new verb or object is as likely a new button.
  if (label.relation === 'reworded' && (keepsName || (isField && nameSimilarity !== 0)))
    return { ceiling: CEILING.likely, reason: 'its label was reworded' };
  return {
    ceiling: label.relation === 'unrelated' ? CEILING.tossUp : CEILING.doubtful,
    reason: `${quote(label.after)} may be a new control in the place of ${quote(label.before)}`,
  };
}

/** A class that says what the element is for, and that nothing else has on either page. */
function sharesOwnClass(element: PageElement, { unit }: Fingerprint): boolean {
  const isUnique = (name: string, { page }: PageElement): boolean =>
    page.elements.filter(({ classes }) => classes.includes(name)).length === 1;
  return element.classes.some(
    (name) =>
      partsOf(unit).some(({ classes }) => classes.includes(name)) &&
      !isUtilityClass(name) &&
      nameWords(name)
        .slice(1)
        .some((word) => !isGeneric(word)) &&
      isUnique(name, element) &&
      isUnique(name, unit),
  );
}

/** With no label to go by: its classes end in a telling word that the remembered element never had. */
function hasOtherPurpose({ unit }: Fingerprint, { styleWords, labels }: Fingerprint): boolean {
  const purposes = partsOf(unit)
    .flatMap(({ classes }) => classes.slice(0, 1))
    .filter((name) => !isUtilityClass(name))
    .flatMap((name) => nameWords(name).slice(1).slice(-1))
    .filter((word) => !isGeneric(word));
  return (
    purposes.length > 0 && !purposes.some((word) => styleWords.has(word) || labels.flatMap(textWords).includes(word))
  );
}

function isNamed({ attrs }: PageElement): boolean {
  return Object.keys(attrs).some((name) => isNamingKey(`${name}=`));
}

function changedFact({ before, after, conflict }: LabelMatch): Doubt {
  return {
    ceiling: 0,
    reason: `it read ${quote(before)} and now reads ${quote(after)}, which is ${conflict}`,
    isChangedFact: true,
  };
}
