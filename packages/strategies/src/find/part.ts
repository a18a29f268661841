// Which element of a unit the repair should point at.
import { needsVisible, takesList, usesPointer, type Call } from '../call';
import { isNamingKey, markupWordsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isEditable, looksClickable } from '../fingerprint/kind';
import { controlOf, partsOf, shownText, unitOf } from '../fingerprint/unit';
import { holds } from '../locator/resolve';
import { labelElements } from '../snapshot/name';
import {
  ancestors,
  closest,
  contains,
  descendants,
  hasFlag,
  isVisible,
  ownTexts,
  type PageElement,
} from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { boxLikeness } from '../strategies/structural';
import { isGeneric, stem } from '../words/words';
import type { Clues } from './clues';
import { expectsText, firstItemOf, meetsExpectation, supports } from './suits';

/** The unit's elements that support the call, best first. */
export function rankParts(candidate: Fingerprint, call: Call, clues: Clues, remembered?: PageElement): PageElement[] {
  const control = controlOf(candidate.unit);
  const targetClues = clues.all.filter(({ place }) => place === 'target');
  const wanted = new Set(
    (remembered ? [...markupWordsOf(remembered)] : targetClues.flatMap(({ words }) => words)).map(stem),
  );
  const wasInput = remembered
    ? remembered.tag === 'input'
    : targetClues.some(
        ({ condition }) => condition.kind === 'role' || (condition.kind === 'tag' && condition.name === 'input'),
      );
  // Styled checkboxes keep their real input out of the pointer's reach, behind the label.
  const isCovered = call.action === 'click' && control?.tag === 'input' && candidate.kind === 'toggle' && !wasInput;

  const testIds = targetClues.flatMap(({ condition }) =>
    condition.kind === 'attribute' && condition.name.startsWith('data-') && isNamingKey(`${condition.name}=`)
      ? condition.name
      : [],
  );

  // A component may keep an empty button for the keyboard alone, under the content that takes the clicks.
  const host = control?.scope?.shadow && usesPointer(call) ? control.scope : undefined;
  const isBlank =
    !!host &&
    candidate.kind === 'action' &&
    control?.end === control?.order &&
    !control?.content.length &&
    shownText(host) !== '';

  // A check of a control's caption stays with the caption.
  const wasCaption =
    expectsText(call) &&
    (remembered
      ? !roleOf(remembered) && ownTexts(remembered).length > 0
      : targetClues.some(
          ({ condition }) => condition.kind === 'tag' && /^(span|p|small|strong|em)$/.test(condition.name),
        ));
  const isFoundByText = (part: PageElement): boolean =>
    targetClues.some(
      ({ condition }) => condition.kind === 'text' && condition.source === 'innermost' && holds(condition, part),
    );

  // An icon that was clicked beside a text has a click of its own, even if the two have since become one control.
  const isBesideText = remembered
    ? !shownText(unitOf(remembered)) && !controlOf(unitOf(remembered))
    : clues.all.some(({ place, text }) => place === 'beside' && text && candidate.labels.includes(text.plain));
  const wasIcon = isBesideText && usesPointer(call) && candidate.kind === 'action' && shownText(candidate.unit) !== '';
  // A select's arrow is not the select, however little else the select holds.
  const carriesName = (part: PageElement): boolean =>
    targetClues.some(
      ({ words }) => words.some((word) => !isGeneric(word)) && words.every((word) => markupWordsOf(part).has(word)),
    );
  const hasNamedPart = usesPointer(call) && candidate.kind === 'choice' && !!control && !carriesName(control);
  const isByClass = !remembered && targetClues.some(({ condition }) => condition.kind === 'class');

  const merit = (part: PageElement): number => {
    const words = [...markupWordsOf(part)];
    const shared = words
      .filter((word) => wanted.has(stem(word)))
      .reduce((sum, word) => sum + (isGeneric(word) ? 0.25 : 1), 0);
    const role = roleOf(part);
    return (
      (meetsExpectation(firstItemOf(call), [part]) === false ? -20 : 0) +
      (isVisible(part) ? 0 : needsVisible(call) ? -10 : -1) +
      (closest(part, (at) => at.tag === 'svg' && at !== part) || part.tag === 'slot' ? -6 : 0) +
      Math.min(2, shared / Math.max(1, wanted.size / 2)) +
      targetClues.filter(({ condition, text }) => !text && condition.kind !== 'position' && holds(condition, part))
        .length +
      (part === control
        ? isCovered
          ? -3
          : expectsText(call) || (takesList(call) && !remembered)
            ? Number(!wasCaption)
            : 4
        : 0) +
      (part.tag === 'label' && isCovered ? 3 : 0) +
      (isCovered && isFoundByText(part) ? 4 : 0) +
      (isBlank && part === host ? 8 : 0) +
      (wasIcon && !shownText(part) && part.order > candidate.unit.order + 1 ? 6 : 0) +
      (hasNamedPart && contains(control, part) && carriesName(part) ? 6 : 0) +
      (isByClass && part.classes.length && ownTexts(part).length ? 1 : 0) +
      (remembered?.classes.some((name) => part.classes.includes(name)) ? 1.5 : 0) +
      // A test id that was only renamed should stay a test id.
      (testIds.some((name) => name in part.attrs) ? 5 : 0) +
      (role && role !== 'img' && role !== 'listitem' && !wasCaption ? 0.75 : 0) +
      ((wasCaption || (expectsText(call) && !remembered?.children.length)) && ownTexts(part).length ? 1 : 0) +
      (remembered
        ? (part.tag === remembered.tag && part.tag !== 'div' ? 1 : 0) +
          (role && role === roleOf(remembered) ? 1 : 0) +
          (boxLikeness(remembered, part) ?? 0)
        : 0) +
      (remembered && !usesPointer(call) && shownText(part) === shownText(remembered) ? 3 : 0) +
      // With nothing else to go by, a click goes to the whole and a check to the innermost holder of the text.
      (usesPointer(call)
        ? looksClickable(part)
          ? 0.6
          : part === candidate.unit
            ? 0.3
            : shownText(part)
              ? 0.2
              : 0
        : part.end === part.order
          ? 0.1
          : 0)
    );
  };
  const labels = isCovered && control ? labelElements(control) : [];
  return [
    ...new Set([
      ...partsOf(candidate.unit),
      ...(control && !expectsText(call) && call.check !== 'to.have.class' ? [control] : []),
      ...labels,
      ...(isBlank ? [host] : []),
    ]),
  ]
    .filter((part) => supports(call, part))
    .map((part) => ({ part, merit: merit(part) }))
    .sort((a, b) => b.merit - a.merit)
    .map(({ part }) => (call.action === 'click' && isEditable(part) ? uncovered(part) : part));
}

/** Styled selects lay their placeholder over their input, and then only what holds both can be clicked. */
function uncovered(input: PageElement): PageElement {
  const [x = 0, y = 0, width = 0, height = 0] = input.box ?? [];
  const covers = (other: PageElement): boolean => {
    const [left = 0, top = 0, across = 0, down = 0] = other.box ?? [];
    const isOver =
      left <= x + width / 2 && x + width / 2 < left + across && top <= y + height / 2 && y + height / 2 < top + down;
    return (
      isOver &&
      down > 1 &&
      other.order > input.end &&
      other.tag !== 'label' &&
      shownText(other) !== '' &&
      isVisible(other) &&
      !hasFlag(other, 'untouchable')
    );
  };
  return (
    ancestors(input)
      .slice(0, 4)
      .find((above) => isVisible(above) && above.end - above.order < 20 && descendants(above).some(covers)) ?? input
  );
}
