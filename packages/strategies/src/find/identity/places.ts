// The candidate may be the element's like from another row, field or section.
import { takesList } from '../../call';
import { quote } from '../../fingerprint/describe';
import { censusOf, type Fingerprint } from '../../fingerprint/fingerprint';
import { kindOf } from '../../fingerprint/kind';
import { marksInside, marksOf, sectionOf } from '../../fingerprint/surroundings';
import { compareRanks } from '../../fingerprint/twins';
import { shownText } from '../../fingerprint/unit';
import { ancestors, descendants, isVisible, textOf } from '../../snapshot/page';
import { CEILING } from '../../strategies/weights';
import { compareText } from '../../words/compare';
import { isRow, recordEvidence } from '../records';
import { expectsText } from '../suits';
import type { Facts, Rule } from './facts';

/** When the first of two is removed, the second takes its place. */
export function lostTwin({ remembered, candidate, isPositional, hasSameName }: Facts): ReturnType<Rule> {
  const isUnsure =
    isPositional && !hasSameName && remembered.labels.length > 0 && compareRanks(remembered, candidate) === 'fewer';
  return isUnsure && recordEvidence(remembered, candidate).weight <= 0
    ? { ceiling: CEILING.doubtful, reason: 'there were more like it, and it may be one of the others' }
    : undefined;
}

/** Its label was on the old page too, and was not the caption of the field that the test used. */
export function otherField({ remembered, candidate, label, hasSameName }: Facts): ReturnType<Rule> {
  if (label || hasSameName || !remembered.isLabelImplied || candidate.isLabelImplied) return undefined;
  const around = [...remembered.before.slice(0, 1), ...remembered.after.slice(0, 1)];
  const known = marksOf(remembered.unit.page).find(
    ({ text }) => candidate.labels.includes(text) && !around.includes(text),
  );
  return known && { ceiling: CEILING.doubtful, reason: `${quote(known.text)} was the caption of something else` };
}

/** Rows share their captions and buttons, and are named by what they start with. */
export function otherRow({ element, candidate, call, isExpected, isPositional }: Facts): ReturnType<Rule> {
  if (!isRow(element) || isPositional || (isExpected && expectsText(call)) || takesList(call)) return undefined;
  const [first, second, ...rest] = marksInside(element).map(({ text }) => text);
  const isKept = (text: string = ''): boolean => textOf(candidate.unit).includes(text);
  return rest.length && !isKept(first) && !isKept(second)
    ? { ceiling: CEILING.doubtful, reason: `the row that the test used began with ${quote(first ?? '')}` }
    : undefined;
}

/** Its heading is still on the page, and this is under another. */
export function otherSection({ remembered, candidate, hasSameName }: Facts): ReturnType<Rule> {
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
