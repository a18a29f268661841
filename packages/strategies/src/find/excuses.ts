// Without a baseline: when an element may lack the words of a class, since something else identifies it.
import { usesPointer, type Call } from '../call';
import type { Fingerprint } from '../fingerprint/fingerprint';
import { controlOf, partsOf, unitOf } from '../fingerprint/unit';
import { isGeneratedClass, stablePart } from '../fragility/generated';
import { isUtilityClass } from '../fragility/utility';
import { holds } from '../locator/resolve';
import { ancestors, areNested, contains, descendants, isVisible } from '../snapshot/page';
import type { Doubt } from '../strategies/strategy';
import { nameWords } from '../words/words';
import type { Search } from './assess';
import { isStateWord, plainText } from './clues';
import { expectsText, expectsWholeText, meetsExpectation } from './suits';
import { isDescribedWell, isLibraryClass, isTelling } from './telling';
import { namesOverlay } from './word-doubts';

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
export function isOnlyValueInPlace({ clues, anchorTexts, problem: { call } }: Search, candidate: Fingerprint): boolean {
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
