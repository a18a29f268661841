// With a baseline: how far an element's wording may change while it stays the same element.
import { quote } from '../fingerprint/describe';
import { fingerprintOf, unitsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControlKind, kindOf } from '../fingerprint/kind';
import { controlOf, partsOf } from '../fingerprint/unit';
import { isVisible } from '../snapshot/page';
import type { Doubt } from '../strategies/strategy';
import type { LabelMatch } from '../strategies/text';
import { CEILING } from '../strategies/weights';
import { DESTRUCTIVE } from '../words/lexicon';
import { gistOf, textWords } from '../words/words';

/** The locator's text is what the test asserts, so only a change that keeps the meaning is a repair. */
export function doubtFact(label: LabelMatch, { kind, unit }: Fingerprint, hasSameName: boolean): Doubt | undefined {
  if (label.conflict) return changedFact(label);
  const isCaption = kind !== 'other' || partsOf(unit).some(({ attrs }) => attrs['aria-label'] === label.before);
  if (label.relation === 'paraphrased') return { ceiling: CEILING.likely, reason: 'its wording has changed' };
  if (isCaption && label.similarity >= 0.5 && label.relation !== 'reworded') return undefined;
  if (isControlKind(kind) && hasSameName) return undefined;
  return {
    ceiling: CEILING.doubtful,
    reason: `the test asserts ${quote(label.before)}, and the page now says ${quote(label.after)}`,
  };
}

export function doubtControl(
  label: LabelMatch,
  candidate: Fingerprint,
  hasSameName: boolean,
  keepsName: boolean,
  nameSimilarity: number | undefined,
): Doubt | undefined {
  const { kind } = candidate;
  const isField = kind === 'field' || kind === 'choice';
  // "Describe the problem" asks for something; it does not report it.
  if (label.conflict && !(isField && label.conflict === 'a failure')) return changedFact(label);
  // Whatever its markup says, a person would not press "Terminate" to copy something.
  if (kind === 'action' && destroys(label.after) && !destroys(label.before))
    return {
      ceiling: CEILING.tossUp,
      reason: `${quote(label.after)} destroys something, and ${quote(label.before)} did not`,
    };
  if (hasSameName || (label.relation !== 'reworded' && label.relation !== 'unrelated')) return undefined;
  // A field's caption is reworded freely. A button with a new verb or object is as likely a new button.
  const isCaptioned = isField || (kind === 'toggle' && label.similarity >= 0.6 && textWords(label.before).length > 4);
  if (
    label.relation === 'reworded' &&
    (keepsName || (isCaptioned && nameSimilarity !== 0 && !fitsOtherField(label, candidate)))
  )
    return { ceiling: CEILING.likely, reason: 'its label was reworded' };
  return {
    ceiling: label.relation === 'unrelated' ? CEILING.tossUp : CEILING.doubtful,
    reason: `${quote(label.after)} may be a new control in the place of ${quote(label.before)}`,
  };
}

/** "Image alt" is as much like "Image link" as like "Image source": the word that is left is the whole form's. */
function fitsOtherField({ before, after }: LabelMatch, { kind, unit }: Fingerprint): boolean {
  const kept = gistOf(textWords(before)).filter((word) => textWords(after).includes(word));
  return (
    kept.length > 0 &&
    unitsOf(unit.page)
      .filter((other) => other !== unit && isVisible(other) && kindOf(controlOf(other) ?? other) === kind)
      .some((other) =>
        fingerprintOf(other).labels.some(
          (label) => label !== after && kept.every((word) => textWords(label).includes(word)),
        ),
      )
  );
}

function destroys(label: string): boolean {
  return textWords(label).some((word) => DESTRUCTIVE.has(word));
}

export function changedFact({ before, after, conflict }: LabelMatch): Doubt {
  return {
    ceiling: 0,
    reason: `it read ${quote(before)} and now reads ${quote(after)}, which is ${conflict}`,
    isChangedFact: true,
  };
}
