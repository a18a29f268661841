// Without a baseline: the ways in which an element that fits a locator's words is known to be the wrong one.
import { isAssertion, takesList, type Call } from '../call';
import { quote } from '../fingerprint/describe';
import { fingerprintOf, toneOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControl } from '../fingerprint/kind';
import { marksInside } from '../fingerprint/surroundings';
import { controlCount, controlOf, partsOf, unitOf } from '../fingerprint/unit';
import { isUtilityClass } from '../fragility/utility';
import { holds, resolveSteps } from '../locator/resolve';
import { areNested, contains, isVisible, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import type { Doubt } from '../strategies/strategy';
import { CEILING } from '../strategies/weights';
import { TROUBLE } from '../words/lexicon';
import { isGeneric, textWords } from '../words/words';
import type { Search } from './assess';
import { doubtClick } from './clicks';
import { plainText, wordsIn, type Clue, type Clues } from './clues';
import { isOnlyValueInPlace } from './excuses';
import { expectsText, expectsValue, expectsWholeText } from './suits';
import { isDescribedWell, isNamedAfter } from './telling';
import { contraryOf } from './word-doubts';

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
    doubtLongerLabel(search, candidate, element) ??
    doubtScope(search, candidate, element) ??
    doubtClick(search, candidate, element)
  );
}

/** A check for a message must not be pointed at an error that stands in its place. */
function doubtTone(
  { clues, problem }: Search,
  { unit, labels, kind }: Fingerprint,
  isExpected: boolean,
): Doubt | undefined {
  if ((kind !== 'other' && kind !== 'heading') || takesList(problem.call)) return undefined;
  // A failure may well begin with the few words that a loose check looks for.
  if (
    isExpected &&
    (expectsWholeText(problem.call, unit) ||
      marksInside(unit).length > 2 ||
      reportsTrouble(expectedWords(problem.call)))
  )
    return undefined;
  // A panel of settings may mention failures without reporting one.
  const said = controlCount(unit) > 1 ? [] : labels.flatMap(textWords);
  const isTrouble = toneOf(unit) === 'trouble' || reportsTrouble(said);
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
  const expected = expectedWords(problem.call);
  const isCaptioned = [...candidate.labels, ...candidate.before.slice(0, 1)]
    .flatMap(textWords)
    .some((word) => !isGeneric(word) && clues.sourceWords.includes(word));
  if (
    isExpected &&
    (isCaptioned || anchorTexts.length > 0 || expected.filter((word) => /\p{L}{2}/u.test(word)).length > 1)
  )
    return undefined;

  const positions = clues.all.filter(
    ({ condition }) =>
      condition.kind === 'sibling-position' || (condition.kind === 'position' && condition.among !== 'all'),
  );
  const isColumn =
    takesList(problem.call) &&
    expectsText(problem.call) &&
    positions.every(({ condition, place: where }) => where === 'target' && holds(condition, element));
  if (positions.length && (isColumn || isAloneAtPosition(clues, positions, element))) return undefined;
  if (positions.length)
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

/** The position has found its cell or item as before, and only the one control inside that has changed. */
function isAloneAtPosition({ steps, root }: Clues, positions: Clue[], element: PageElement): boolean {
  if (!positions.every(({ condition }) => steps.at(-2)?.conditions.includes(condition))) return false;
  const [place, other] = resolveSteps(steps.slice(0, -1), [root]);
  return !!place && !other && contains(place, element) && controlCount(place) === 1 && isControl(element);
}

function expectedWords({ expectedText = [] }: Call): string[] {
  return expectedText.flatMap(({ value }) => textWords(plainText(value)));
}

function reportsTrouble(words: string[]): boolean {
  return words.some((word) => TROUBLE.has(word) || word === 'not');
}

/** A dialog is still visible, and still takes a click, when the icon that the test wanted in it is gone. */
function doubtScope(
  { clues, matched, problem }: Search,
  { unit }: Fingerprint,
  element: PageElement,
): Doubt | undefined {
  if (expectsValue(problem.call) || controlOf(unit) || matched.includes(element)) return undefined;
  const isScope = clues.scope?.some((scope) => unitOf(scope) === unit);
  return isScope && !clues.all.some(({ text, place }) => text && place === 'target')
    ? { ceiling: CEILING.doubtful, reason: 'the locator asks for something inside it' }
    : undefined;
}

/** A locator that the source calls `undo` does not mean "Redo". */
function doubtName({ clues }: Search, { labels, kind }: Fingerprint): Doubt | undefined {
  const contrary = kind === 'action' && contraryOf(clues.sourceName, new Set(labels.flatMap(textWords)));
  return contrary
    ? { ceiling: CEILING.doubtful, reason: `the source calls the locator "${contrary}", and it says the opposite` }
    : undefined;
}

/** Of "Clear" and "Clear response", either may be the one that the test used: a label grows when a namesake arrives. */
function doubtLongerLabel(
  { clues, matched, problem }: Search,
  { kind, labels }: Fingerprint,
  element: PageElement,
): Doubt | undefined {
  if (kind !== 'action' || isAssertion(problem.call) || !matched.includes(element)) return undefined;
  if (!clues.all.some(({ text, place }) => text && place === 'target')) return undefined;
  const other = matched
    .filter((match) => isVisible(match) && roleOf(match) === roleOf(element) && !areNested(match, element))
    .map((match) => fingerprintOf(match).labels[0])
    .find((label) => label && !labels.includes(label));
  return other === undefined
    ? undefined
    : { ceiling: CEILING.doubtful, reason: `without a baseline, nothing shows that it was not ${quote(other)}` };
}
