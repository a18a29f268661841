// What is left to go by when an element has no label: its classes and its place.
import { fingerprintOf, type Fingerprint } from '../fingerprint/fingerprint';
import { partsOf } from '../fingerprint/unit';
import { isUtilityClass } from '../fragility/utility';
import { siblings, type PageElement } from '../snapshot/page';
import { boxSimilarity } from '../strategies/structural';
import { nameSamePart } from '../words/compare';
import { isGeneric, nameWords, textWords } from '../words/words';
import { vocabularyOf } from './vocabulary';

/** A class that says what the element is for, and that nothing else has on either page. */
export function sharesOwnClass(element: PageElement, { unit }: Fingerprint): boolean {
  const isUnique = (name: string, { page }: PageElement): boolean =>
    page.elements.filter(({ classes }) => classes.includes(name)).length === 1;
  return element.classes.some(
    (name) =>
      partsOf(unit).some(({ classes }) => classes.includes(name)) &&
      !isUtilityClass(name) &&
      nameWords(name).some((word, i) => !isGeneric(word) && (i > 0 || !vocabularyOf(unit.page).namespaces.has(word))) &&
      isUnique(name, element) &&
      isUnique(name, unit),
  );
}

/** With no label to go by: its classes end in a telling word that the remembered element never had. */
export function hasOtherPurpose({ unit }: Fingerprint, { styleWords, labels }: Fingerprint): boolean {
  const purposes = partsOf(unit)
    .flatMap(({ classes }) => classes.slice(0, 1))
    .filter((name) => !isUtilityClass(name))
    .flatMap((name) => nameWords(name).slice(1).slice(-1))
    .filter((word) => !isGeneric(word));
  return (
    purposes.length > 0 && !purposes.some((word) => styleWords.has(word) || labels.flatMap(textWords).includes(word))
  );
}

/** Icon buttons all look alike, so looks count only beside the same text as before, or on the same spot. */
export function keepsPlace(remembered: Fingerprint, candidate: Fingerprint): boolean {
  const isBeside = (side: 'before' | 'after'): boolean =>
    !remembered[side].length || remembered[side].slice(0, 2).some((text) => candidate[side].slice(0, 2).includes(text));
  return isBeside('before') || isBeside('after') || boxSimilarity(remembered.unit, candidate.unit) > 0.8;
}

/** What tells it from its siblings is a label or a word that the remembered element had nothing like. */
export function standsOutOtherwise({ unit, styleWords, labels }: Fingerprint, remembered: Fingerprint): boolean {
  const others = siblings(unit).flatMap((other) => (other === unit ? [] : [...fingerprintOf(other).styleWords]));
  const own = [...styleWords, ...labels.flatMap(textWords)].filter(
    (word) => !isGeneric(word) && !others.includes(word),
  );
  const known = [...remembered.styleWords];
  return !own.every((word) => known.some((other) => other === word || nameSamePart(other, word)));
}

/** The element's classes said what it was for, and the candidate's say none of that. */
export function isReclassed({ classes }: PageElement, { styleWords }: Fingerprint): boolean {
  const telling = classes
    .filter((name) => !isUtilityClass(name))
    .flatMap(nameWords)
    .filter((word) => !isGeneric(word));
  return telling.length > 0 && !telling.some((word) => styleWords.has(word));
}
