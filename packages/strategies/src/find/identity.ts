// With a baseline: is a close match the same element, or a new one that has taken the old one's place?
import { assertsPresence, isAssertion, takesList, usesPointer, type Call } from '../call';
import { quote } from '../fingerprint/describe';
import { censusOf, isNamingKey, toneOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControl, isControlKind, isNamedAsControl, kindOf, looksClickable } from '../fingerprint/kind';
import { marksInside, marksOf, sectionOf } from '../fingerprint/surroundings';
import { compareRanks, hasSameSeat } from '../fingerprint/twins';
import { controlCount, controlOf, holderOf, partsOf, shownText } from '../fingerprint/unit';
import { isPattern } from '../locator/link';
import type { TextRule } from '../locator/step';
import { ancestors, descendants, isVisible, textOf, type PageElement } from '../snapshot/page';
import { compareNames, hasTellingMarkup, keptWords, sharedUniqueKey } from '../strategies/attribute';
import type { Doubt } from '../strategies/strategy';
import { styleSimilarity } from '../strategies/structural';
import { compareOwnLabels, hasSameShape, stillReads, type LabelMatch } from '../strategies/text';
import { CEILING } from '../strategies/weights';
import { compareText, swappedThing, type Comparison } from '../words/compare';
import { textWords } from '../words/words';
import { plainText, type Clues } from './clues';
import { hasOtherPurpose, isReclassed, keepsPlace, sharesOwnClass, standsOutOtherwise } from './looks';
import { isRow, recordEvidence } from './records';
import { changedFact, doubtControl, doubtFact, answersSameDialog } from './rewording';
import { expectsText } from './suits';

const ALIKE_IN_STYLE = 0.45;

interface Pair {
  /** The very element that the test used, and its unit. */
  element: PageElement;
  remembered: Fingerprint;
  candidate: Fingerprint;
  /** The candidate has the value that the assertion expects. */
  isExpected: boolean;
  isAnchoredByText: boolean;
  /** It is one of several that the locator matches now. */
  isMatched: boolean;
}

/** What the rules go by. */
interface Facts extends Pair {
  call: Call;
  label: LabelMatch | undefined;
  isSameLabel: boolean;
  names: Comparison | undefined;
  hasSameName: boolean;
  /** Whether the candidate still has the locator's own texts; undefined when the locator has none. */
  keepsTexts: boolean | undefined;
  /** Only a badge's count has changed, which is not the element's name unless the locator says so. */
  isRecounted: boolean;
  isReworded: boolean;
  /** It is the expected value, to the letter. Many elements contain a given text, but few consist of it. */
  isWholeValue: boolean;
  isPositional: boolean;
}

/** A rule doubts the candidate, accepts it, or leaves it to the next. */
type Rule = (facts: Facts) => Doubt | 'accepted' | undefined;

const RULES: Rule[] = [
  changedTone,
  holdsControls,
  lostItsControl,
  becameControl,
  lostTwin,
  sameWords,
  lostWords,
  otherField,
  otherRow,
  otherSection,
  assertedText,
  relabelledControl,
  changedMeaning,
  sameNameOrValue,
  otherNotice,
  otherContent,
  sameLooks,
  sameSeat,
  onlyOfItsKind,
];

export function doubtIdentity(pair: Pair, clues: Clues, call: Call): Doubt | undefined {
  const facts = factsOf(pair, clues, call);
  for (const rule of RULES) {
    const ruling = rule(facts);
    if (ruling) return ruling === 'accepted' ? undefined : ruling;
  }
  return { ceiling: CEILING.doubtful, reason: 'nothing but its place ties it to the element that the test used' };
}

function factsOf(pair: Pair, clues: Clues, call: Call): Facts {
  const { element, remembered, candidate } = pair;
  const label = compareOwnLabels(remembered, candidate);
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
  const isAboutOtherThing = !!label && !!swappedThing(textWords(label.before), textWords(label.after));
  const texts = clues.all.filter(({ text, place }) => text && (place === 'target' || place === 'inside'));
  const keepsTexts = texts.length ? texts.every((clue) => stillReads(clue, candidate)) : undefined;
  return {
    ...pair,
    call,
    label,
    isSameLabel: label?.relation === 'same' && !label.conflict,
    names,
    hasSameName:
      (!!key && (isNamingKey(key) || isControlKind(remembered.kind))) ||
      (names?.relation === 'same' && !names.conflict && isNameUnique && !isAboutOtherThing),
    keepsTexts,
    isRecounted: label?.conflict === 'a different number' && keepsTexts !== false && hasSameShape(label),
    isReworded: !!label && !label.conflict && label.similarity >= 0.5,
    isWholeValue: pair.isExpected && !call.expectedText?.some((rule) => isLoose(rule, candidate)),
    isPositional: clues.isPositional,
  };
}

function isLoose({ mode, value }: TextRule, { unit }: Fingerprint): boolean {
  const said = lettersAndDigits(plainText(value));
  return mode === 'contains' ? said !== lettersAndDigits(shownText(unit)) : isPattern(value) && said.length < 3;
}

function lettersAndDigits(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, '');
}

function changedTone({ remembered, candidate, isSameLabel }: Facts): ReturnType<Rule> {
  const [before, after] = [toneOf(remembered.unit), toneOf(candidate.unit)];
  if (!after || before === after || isSameLabel || (after !== 'trouble' && before !== 'trouble')) return undefined;
  return {
    ceiling: 0,
    reason: `it reports ${after === 'trouble' ? 'a problem' : 'success'}, and the one that the test used did not`,
    isChangedFact: true,
  };
}

/** A click on a bar of buttons lands on whichever is in the middle, or on none. */
function holdsControls({ remembered, candidate, call, isSameLabel }: Facts): ReturnType<Rule> {
  return usesPointer(call) &&
    !isSameLabel &&
    !controlOf(candidate.unit) &&
    controlCount(candidate.unit) > controlCount(remembered.unit)
    ? { ceiling: CEILING.unlikely, reason: 'it holds controls that the clicked element did not' }
    : undefined;
}

function lostItsControl({ remembered, candidate, call, isSameLabel, hasSameName }: Facts): ReturnType<Rule> {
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
function becameControl({ remembered, candidate, call, hasSameName }: Facts): ReturnType<Rule> {
  const wasText = !isControlKind(remembered.kind) && !holderOf(remembered.unit) && isAssertion(call);
  return wasText && candidate.kind === 'action' && !hasSameName && !keepsPlace(remembered, candidate)
    ? { ceiling: CEILING.doubtful, reason: 'it is a control somewhere else that says the same' }
    : undefined;
}

/** When the first of two is removed, the second takes its place. */
function lostTwin({ remembered, candidate, isPositional, hasSameName }: Facts): ReturnType<Rule> {
  const isUnsure =
    isPositional && !hasSameName && remembered.labels.length > 0 && compareRanks(remembered, candidate) === 'fewer';
  return isUnsure && recordEvidence(remembered, candidate).weight <= 0
    ? { ceiling: CEILING.doubtful, reason: 'there were more like it, and it may be one of the others' }
    : undefined;
}

function sameWords({ isSameLabel, keepsTexts, label }: Facts): ReturnType<Rule> {
  return isSameLabel || (keepsTexts && !label?.conflict) ? 'accepted' : undefined;
}

/** A text that the test looks for is not found in an element that says nothing. */
function lostWords({ candidate, remembered, keepsTexts, hasSameName }: Facts): ReturnType<Rule> {
  return keepsTexts === false && !candidate.labels.length && !isControlKind(remembered.kind) && !hasSameName
    ? { ceiling: CEILING.unlikely, reason: 'it has no text' }
    : undefined;
}

/** Its label was on the old page too, and was not the caption of the field that the test used. */
function otherField({ remembered, candidate, label, hasSameName }: Facts): ReturnType<Rule> {
  if (label || hasSameName || !remembered.isLabelImplied || candidate.isLabelImplied) return undefined;
  const around = [...remembered.before.slice(0, 1), ...remembered.after.slice(0, 1)];
  const known = marksOf(remembered.unit.page).find(
    ({ text }) => candidate.labels.includes(text) && !around.includes(text),
  );
  return known && { ceiling: CEILING.doubtful, reason: `${quote(known.text)} was the caption of something else` };
}

/** Rows share their captions and buttons, and are named by what they start with. */
function otherRow({ element, candidate, call, isExpected, isPositional }: Facts): ReturnType<Rule> {
  if (!isRow(element) || isPositional || (isExpected && expectsText(call)) || takesList(call)) return undefined;
  const [first, second, ...rest] = marksInside(element).map(({ text }) => text);
  const isKept = (text: string = ''): boolean => textOf(candidate.unit).includes(text);
  return rest.length && !isKept(first) && !isKept(second)
    ? { ceiling: CEILING.doubtful, reason: `the row that the test used began with ${quote(first ?? '')}` }
    : undefined;
}

/** Its heading is still on the page, and this is under another. */
function otherSection({ remembered, candidate, hasSameName }: Facts): ReturnType<Rule> {
  const { section } = remembered;
  const hasMoved =
    !!section &&
    !!candidate.section &&
    !compareText(section, candidate.section).similarity &&
    // A region that is new may have been put around it.
    !(
      isNewName(candidate.section, remembered) &&
      ancestors(candidate.unit).some((above) => sectionOf(above) === section)
    ) &&
    candidate.unit.page.elements.some(
      (one) => kindOf(one) === 'heading' && isVisible(one) && shownText(one) === section,
    );
  return hasMoved && !hasSameName && !descendants(remembered.unit).some((one) => kindOf(one) === 'heading')
    ? { ceiling: CEILING.doubtful, reason: `it is under ${quote(candidate.section)}, not ${quote(section)}` }
    : undefined;
}

function isNewName(name: string, { unit }: Fingerprint): boolean {
  return !censusOf(unit.page).has(`"${name}`);
}

function assertedText(facts: Facts): ReturnType<Rule> {
  const { label, keepsTexts, call, remembered, candidate, hasSameName, isExpected, isReworded } = facts;
  if (!label || keepsTexts !== false || (!assertsPresence(call) && isControlKind(remembered.kind))) return undefined;
  // The locator's text is only a caption here: the fact is the expected value, and that holds.
  if (isExpected && expectsText(call) && isReworded && keepsPlace(remembered, candidate))
    return { ceiling: CEILING.likely, reason: 'its wording has changed' };
  return doubtFact(label, remembered, hasSameName) ?? 'accepted';
}

function relabelledControl(facts: Facts): ReturnType<Rule> {
  const { element, remembered, candidate, label, names, hasSameName, isRecounted } = facts;
  if (!label || !isControlKind(remembered.kind) || isRecounted) return undefined;
  // An icon's hidden label is reworded freely, as long as the icon stays.
  const areIcons = !shownText(candidate.unit) && !shownText(remembered.unit);
  if (areIcons && !label.conflict && sharesOwnClass(element, candidate))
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
      answersSameDialog(label, remembered, candidate))
  )
    return { ceiling: CEILING.likely, reason: 'its label was reworded' };
  return doubtControl(label, candidate, hasSameName, keepsName, names?.similarity) ?? 'accepted';
}

/** "The van" is in "The van is on its way", and in "The van could not be found". */
function changedMeaning({ label, isWholeValue }: Facts): ReturnType<Rule> {
  return label?.conflict && label.conflict !== 'a different number' && !isWholeValue ? changedFact(label) : undefined;
}

/** A loose check passes on many texts. When the text is another, only its markup can say that the element is not. */
function otherContent(facts: Facts): ReturnType<Rule> {
  const { element, remembered, candidate, call, label, names, isReworded, isRecounted, isWholeValue } = facts;
  if (!label || isWholeValue || isReworded || isRecounted || !isAssertion(call) || isControlKind(remembered.kind))
    return undefined;
  const isNamedOtherwise = names
    ? !names.similarity
    : hasOtherPurpose(candidate, remembered) || isReclassed(element, candidate);
  return isNamedOtherwise && !label.similarity
    ? { ceiling: CEILING.doubtful, reason: `it reads ${quote(label.after)}, and its markup names something else` }
    : undefined;
}

function sameNameOrValue(facts: Facts): ReturnType<Rule> {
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
function otherNotice({ label, isReworded, isRecounted, call }: Facts): ReturnType<Rule> {
  return label && !isReworded && !isRecounted && assertsPresence(call)
    ? { ceiling: CEILING.doubtful, reason: `it reads ${quote(label.after)}, not ${quote(label.before)}` }
    : undefined;
}

function sameLooks(facts: Facts): ReturnType<Rule> {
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
  return looksAlike || isAnchored || keepsWords || isSameValue ? 'accepted' : undefined;
}

/** An icon that has lost its name is still the third of four, unless its markup now gives it another purpose. */
function sameSeat({ remembered, candidate }: Facts): ReturnType<Rule> {
  return hasSameSeat(remembered, candidate) &&
    keepsPlace(remembered, candidate) &&
    !standsOutOtherwise(candidate, remembered)
    ? { ceiling: CEILING.likely, reason: 'it had no label to know it by' }
    : undefined;
}

function isNamed({ attrs }: PageElement): boolean {
  return Object.keys(attrs).some((name) => isNamingKey(`${name}=`));
}

/** The page's one checkbox or text field, which never had a label, is still its one. */
function onlyOfItsKind({ remembered, candidate }: Facts): ReturnType<Rule> {
  const isSole = ({ unit, kind }: Fingerprint): boolean =>
    unit.page.elements.filter((one) => kindOf(one) === kind && isVisible(one)).length === 1;
  const isInput = isControlKind(remembered.kind) && remembered.kind !== 'action' && remembered.kind === candidate.kind;
  return isInput && remembered.isLabelImplied && isSole(remembered) && isSole(candidate)
    ? { ceiling: CEILING.likely, reason: 'it had no label to know it by' }
    : undefined;
}
