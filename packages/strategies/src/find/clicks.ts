// Without a baseline: a click on the wrong element passes too, so the element has to be one that takes clicks.
import { usesPointer } from '../call';
import { markupWordsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControl, isNamedAsControl } from '../fingerprint/kind';
import { marksInside } from '../fingerprint/surroundings';
import { holderOf } from '../fingerprint/unit';
import { stablePart } from '../fragility/generated';
import { holds } from '../locator/resolve';
import { descendants, type PageElement } from '../snapshot/page';
import { isHiddenFromAria } from '../snapshot/role';
import type { Doubt } from '../strategies/strategy';
import { CEILING } from '../strategies/weights';
import { compareText } from '../words/compare';
import { CONTROL_NAMES } from '../words/lexicon';
import type { Search } from './assess';
import { wordsIn, type Clue } from './clues';
import { hasRoleAsked } from './telling';

const FIELD_WORD = /^(input|field|search|select|dropdown|picker|editor|textbox|textarea)$/;

/** A container shares the words of a control that it has lost, and a click on it passes without doing anything. */
export function doubtClick(
  { clues, problem, matched }: Search,
  { kind, unit, labels, isLabelImplied }: Fingerprint,
  element: PageElement,
): Doubt | undefined {
  if (!usesPointer(problem.call) || problem.call.action === 'dragAndDrop' || matched.includes(element))
    return undefined;
  // Fields are filled, as a rule. A locator that is clicked means one only if it says so.
  const own = clues.all.filter(({ place }) => place === 'target');
  const asksForContent = ({ condition }: Clue): boolean => isControl(element) && isContent(condition);
  const namesField =
    own.some((clue) => (clue.text ? !isLabelImplied && !asksForContent(clue) : holds(clue.condition, element))) ||
    (wordsIn(clues).some((word) => FIELD_WORD.test(word)) &&
      !own.some((clue) => asksForContent(clue) || (isControl(element) && namesPartOfField(clue.words))));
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

/** A field has a label and a value, but no text inside it. */
function isContent(condition: Clue['condition']): boolean {
  return condition.kind === 'text' && condition.source !== 'label' && condition.source !== 'name';
}

/** `select-arrow` and `search-wrapper` are about a field without being it. */
function namesPartOfField(words: string[]): boolean {
  return (
    words.slice(0, -1).some((word) => FIELD_WORD.test(word)) &&
    !/^(input|field|textbox|textarea|box|search|editor)$/.test(words.at(-1) ?? '')
  );
}
