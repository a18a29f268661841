// Without a baseline: the ways in which an element that fits a locator's words is known to be the wrong one.
import { takesList, usesPointer, type Call } from '../call';
import { markupWordsOf, toneOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControl, isNamedAsControl } from '../fingerprint/kind';
import { marksInside } from '../fingerprint/surroundings';
import { controlCount, controlOf, holderOf, partsOf, unitOf } from '../fingerprint/unit';
import { isGeneratedClass, stablePart } from '../fragility/generated';
import { isUtilityClass } from '../fragility/utility';
import { holds } from '../locator/resolve';
import { ancestors, areNested, contains, descendants, isVisible, type PageElement } from '../snapshot/page';
import { isHiddenFromAria, roleOf } from '../snapshot/role';
import type { Doubt } from '../strategies/strategy';
import { CEILING } from '../strategies/weights';
import { compareText } from '../words/compare';
import { CONTROL_NAMES, TROUBLE } from '../words/lexicon';
import { isGeneric, nameWords, textWords } from '../words/words';
import type { Search } from './assess';
import { isStateWord, plainText, wordsIn, type Clue } from './clues';
import { expectsText, expectsWholeText, meetsExpectation } from './suits';
import { hasRoleAsked, isDescribedWell, isLibraryClass, isNamedAfter, isTelling } from './telling';
import { contraryOf, namesOverlay } from './word-doubts';

const FIELD_WORD = /^(input|field|search|select|dropdown|picker|editor|textbox|textarea)$/;

export function doubtUnremembered(
  search: Search,
  candidate: Fingerprint,
  element: PageElement,
  isExpected: boolean,
): Doubt | undefined {
  return (
    doubtTone(search, candidate, isExpected) ??
    doubtPosition(search, candidate, element, isExpected) ??
    doubtName(search, candidate) ??
    doubtClick(search, candidate, element)
  );
}

/** Why the words of one of the locator's classes need not turn up on this candidate, when something else identifies it. */
export function excuseForClass(
  { place, isSlight }: NonNullable<Doubt['aboutClass']>,
  search: Search,
  candidate: Fingerprint,
  hasExpectedText: boolean,
): string | undefined {
  const { clues } = search;
  const { call } = search.problem;
  const { unit } = candidate;
  const expected = hasExpectedText ? (call.expectedText ?? []).map(({ value }) => plainText(value)) : [];
  if (isSlight)
    return expected.some((text) => /[\p{L}\d]\W+\p{L}{2}/u.test(text)) ? 'its name is not quite the same' : undefined;
  const [scope, other] = clues.scope ?? [];
  if (usesPointer(call) && scope && !other && controlOf(unit) && unitOf(scope) === unit)
    return 'the part of the control that the locator named has changed';

  const isWorded = expected.some((text) => /\p{L}{3}/u.test(text));
  if (isWorded && place === 'above' && isDescribedWell(clues)) return 'the markup around it has changed';
  if (hasExpectedText && makesExpectedStatement(candidate, call))
    return 'only the expected text ties the locator to it';

  if (hasExpectedText && isOnlyValueInPlace(search, candidate)) return 'its class has another name';

  // Where every class is a utility or a hash, the page has been restyled and there are no words left to look for.
  const classes = [unit, ...ancestors(unit).slice(0, 2)].flatMap((element) => element.classes);
  const isRestyled =
    unit.classes.length > 0 &&
    classes.every((name) => isUtilityClass(name) || (isGeneratedClass(name) && !stablePart(name)));
  const readsAsWritten = clues.all.some(
    (clue) => clue.text && clue.place === 'target' && candidate.labels.includes(clue.text.plain),
  );
  return isRestyled && (isWorded || readsAsWritten) ? 'its classes no longer say what it is' : undefined;
}

/** The rest of the locator still leads to one place, and nothing else there has the value that the test spells out. */
function isOnlyValueInPlace({ clues, anchorTexts, problem: { call } }: Search, candidate: Fingerprint): boolean {
  const { unit } = candidate;
  const rules = call.expectedText ?? [];
  if (!expectsText(call) || !expectsWholeText(call, unit) || !partsOf(unit).some(isVisible)) return false;
  // A library renames its blocks more often than their parts: `.kit-toolbar__title`, `.kit-top-bar__title`.
  const keepsPart = clues.all.some(
    (clue) =>
      clue.place === 'target' &&
      isLibraryClass(clue, clues.page) &&
      !namesOverlay({ ...clue, place: 'above' }) &&
      partsOf(unit).some(({ classes }) => classes.some((name) => nameWords(name).at(-1) === clue.words.at(-1))),
  );
  const keepsName = clues.all.some(
    (clue) =>
      clue.place === 'target' &&
      clue.words.some((word) => isTelling(word, clue) && !isStateWord(word)) &&
      partsOf(unit).some((part) => holds(clue.condition, part)),
  );
  const isDistinctive = rules.some(({ value }) => /\p{L}{3}|\d{3}|\d%/u.test(plainText(value)));
  if (rules.length > 2)
    return (
      isDistinctive &&
      clues.all.some((clue) => clue.place === 'target' && partsOf(unit).some((part) => holds(clue.condition, part)))
    );
  const place = clues.scope?.find((scope) => contains(scope, unit));
  const isPlaced = !!place || anchorTexts.length > 0 || keepsPart;
  const rivals = place ? descendants(place) : unit.page.elements;
  return (
    (keepsName || (isPlaced && isDistinctive)) &&
    rivals.every(
      (other) => !other.parent || areNested(other, unit) || !isVisible(other) || !meetsExpectation(call, [other]),
    )
  );
}

/** A name, a title or an amount is often shown in two places. A sentence, or a figure with its words, seldom is. */
export function makesExpectedStatement({ unit, kind }: Fingerprint, call: Call): boolean {
  const [rule, more] = call.expectedText ?? [];
  const text = rule && !more && expectsText(call) ? plainText(rule.value) : '';
  const words = text.split(/\s+/);
  const hasFigure = words.some((word) => /^\W?\d/.test(word)) && /\b\p{Ll}{2}/u.test(text);
  return (
    kind !== 'action' &&
    (words.length >= 5 || hasFigure) &&
    unit.page.elements.every((other) => !other.parent || areNested(other, unit) || !meetsExpectation(call, [other]))
  );
}

/** A check for a message must not be pointed at an error that stands in its place. */
function doubtTone(
  { clues, problem }: Search,
  { unit, labels, kind }: Fingerprint,
  isExpected: boolean,
): Doubt | undefined {
  if ((kind !== 'other' && kind !== 'heading') || isExpected || takesList(problem.call)) return undefined;
  // A panel of settings may mention failures without reporting one.
  const said = controlCount(unit) > 1 ? [] : labels.flatMap(textWords);
  const isTrouble = toneOf(unit) === 'trouble' || said.some((word) => TROUBLE.has(word) || word === 'not');
  const asked = wordsIn(clues);
  if (asked.some((word) => TROUBLE.has(word)) || clues.all.some(({ text, place }) => text && place === 'target'))
    return undefined;
  if (isTrouble)
    return { ceiling: 0, reason: 'it reports a problem, and the locator does not ask for one', isChangedFact: true };
  // Errors are alerts, in whatever words or language.
  const wantsStatus = clues.all.some(
    ({ condition, name }) => (condition.kind === 'role' ? condition.role : name) === 'status',
  );
  return wantsStatus && partsOf(unit).some((part) => roleOf(part) === 'alert')
    ? { ceiling: CEILING.doubtful, reason: 'it is an alert, and the locator asks for a status' }
    : undefined;
}

/** When "the second button" is gone, the first is not its repair; nor is the subtotal when the total is. */
function doubtPosition(
  search: Search,
  candidate: Fingerprint,
  element: PageElement,
  isExpected: boolean,
): Doubt | undefined {
  const { clues, matched, anchorTexts, problem } = search;
  if (matched.includes(element) || isDescribedWell(clues) || isNamedAfter(clues, candidate)) return undefined;
  const expected = problem.call.expectedText?.flatMap(({ value }) => textWords(plainText(value))) ?? [];
  const isCaptioned = [...candidate.labels, ...candidate.before.slice(0, 1)]
    .flatMap(textWords)
    .some((word) => !isGeneric(word) && clues.sourceWords.includes(word));
  if (
    isExpected &&
    (isCaptioned || anchorTexts.length > 0 || expected.filter((word) => /\p{L}{2}/u.test(word)).length > 1)
  )
    return undefined;

  const isPositional = clues.all.some(
    ({ condition }) =>
      condition.kind === 'sibling-position' || (condition.kind === 'position' && condition.among !== 'all'),
  );
  if (isPositional)
    return { ceiling: CEILING.unlikely, reason: 'the locator picks its element by a position that no longer holds' };
  const isAnchored =
    anchorTexts.length > 0 ||
    clues.all.some(
      ({ words, condition }) =>
        !(condition.kind === 'class' && isUtilityClass(condition.value)) && words.some((word) => !isGeneric(word)),
    );
  return isExpected && !isAnchored && !isOnlyValueInPlace(search, candidate)
    ? { ceiling: CEILING.doubtful, reason: 'only a value that other elements may share ties it to the locator' }
    : undefined;
}

/** A locator that the source calls `undo` does not mean "Redo". */
function doubtName({ clues }: Search, { labels, kind }: Fingerprint): Doubt | undefined {
  const contrary = kind === 'action' && contraryOf(clues.sourceName, new Set(labels.flatMap(textWords)));
  return contrary
    ? { ceiling: CEILING.doubtful, reason: `the source calls the locator "${contrary}", and it says the opposite` }
    : undefined;
}

/** `select-arrow` and `search-wrapper` are about a field without being it. */
function namesPartOfField(words: string[]): boolean {
  return (
    words.slice(0, -1).some((word) => FIELD_WORD.test(word)) &&
    !/^(input|field|textbox|textarea|box|search|editor)$/.test(words.at(-1) ?? '')
  );
}

/** A container shares the words of a control that it has lost, and a click on it passes without doing anything. */
function doubtClick(
  { clues, problem, matched }: Search,
  { kind, unit, labels }: Fingerprint,
  element: PageElement,
): Doubt | undefined {
  if (!usesPointer(problem.call) || problem.call.action === 'dragAndDrop' || matched.includes(element))
    return undefined;
  if (
    !controlOf(unit) &&
    clues.scope?.some((scope) => unitOf(scope) === unit) &&
    !clues.all.some(({ text, place }) => text && place === 'target')
  )
    return { ceiling: CEILING.doubtful, reason: 'the locator asks for something inside it' };
  // Fields are filled, as a rule. A locator that is clicked means one only if it says so.
  const own = clues.all.filter(({ place }) => place === 'target');
  const namesField =
    own.some(({ text, condition }) => text ?? holds(condition, element)) ||
    (wordsIn(clues).some((word) => FIELD_WORD.test(word)) &&
      !(isControl(element) && own.some(({ words }) => namesPartOfField(words))));
  if (kind === 'field' && !namesField)
    return { ceiling: CEILING.doubtful, reason: 'it is a field, and nothing says that the locator meant one' };
  if (isControl(element) && isHiddenFromAria(element) && !holderOf(element))
    return { ceiling: CEILING.doubtful, reason: 'it is hidden behind another control' };
  if ((kind !== 'other' && kind !== 'heading') || holderOf(unit)) return undefined;
  const stillHolds = ({ condition, place, text, words }: Clue): boolean => {
    const stable = condition.kind === 'class' && stablePart(condition.value);
    if (stable) return element.classes.some((name) => stablePart(name) === stable);
    if (text && place === 'target' && labels.some((label) => compareText(text.plain, label).relation === 'same'))
      return true;
    // Whatever is around an entry contains its text too.
    if (text && marksInside(element).length > 3) return false;
    return place === 'target' && (!!text || words.length > 0) && holds(condition, element);
  };
  // The test chose to click something that is no control, such as a cell.
  const isAskedFor = hasRoleAsked(clues, element);
  const isControlAsked =
    isNamedAsControl(element) &&
    own.some(({ words }) => words.some((word) => CONTROL_NAMES.has(word) && markupWordsOf(element).has(word)));
  const isKnown = (clues.all.some(stillHolds) || isAskedFor || isControlAsked) && !descendants(element).some(isControl);
  return isKnown ? undefined : { ceiling: CEILING.doubtful, reason: 'nothing shows that it can be clicked' };
}
