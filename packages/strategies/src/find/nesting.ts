// Wrappers and parts share an element's text and place. What tells them from it is how it is built.
import { markupWordsOf } from '../fingerprint/fingerprint';
import { isControl } from '../fingerprint/kind';
import { controlCount } from '../fingerprint/unit';
import { areNested, ownTexts, type PageElement } from '../snapshot/page';
import { CEILING } from '../strategies/weights';
import { doubtsOf, type Assessment, type Search } from './assess';
import { statesIn, type Clues } from './clues';
import { meetsExpectation } from './suits';

const NEARLY_AS_GOOD = { remembered: 2, read: 1 };

/** Whether `other` is inside or around `one`, fits nearly as well, and is built more like the element that was meant. */
export function isBetterPart(
  other: Assessment,
  one: Assessment,
  { remembered: [old], clues, problem }: Search,
): boolean {
  const likeness = (assessment: Assessment): number => {
    const { element } = assessment;
    return old
      ? likenessOfBuild(old, element)
      : partsNamed(clues, element) + Number(!doubtsOf(assessment).length) / 2 + Number(holdsText(clues, element)) / 4;
  };
  return (
    areNested(one.element, other.element) &&
    other.score > one.score - NEARLY_AS_GOOD[old ? 'remembered' : 'read'] &&
    likeness(other) > likeness(one) &&
    (!isDoubted(other) || isDoubted(one)) &&
    meetsExpectation(problem.call, [other.element]) !== false
  );
}

function isDoubted(assessment: Assessment): boolean {
  return doubtsOf(assessment).some(({ ceiling }) => ceiling <= CEILING.doubtful);
}

function likenessOfBuild(old: PageElement, element: PageElement): number {
  const both = (is: (subject: PageElement) => boolean): number => Number(is(old) && is(element));
  return (
    Number(element.tag === old.tag && !/^(div|span)$/.test(old.tag)) +
    both(isControl) +
    both((subject) => !isControl(subject) && controlCount(subject) > 0) +
    both((subject) => ownTexts(subject).length > 0) / 2
  );
}

/** The last word of a class says which part it is: `.tab-content`, `.tab-title`. */
function partsNamed({ all }: Clues, element: PageElement): number {
  return all.filter(
    (clue) =>
      clue.place === 'target' &&
      clue.condition.kind === 'class' &&
      !statesIn(clue).length &&
      markupWordsOf(element).has(clue.words.at(-1) ?? ''),
  ).length;
}

/** Whatever is around the locator's text contains it too, but only one element holds it. */
function holdsText({ all }: Clues, element: PageElement): boolean {
  return all.some(({ place, text }) => place === 'target' && !!text && ownTexts(element).includes(text.plain));
}
