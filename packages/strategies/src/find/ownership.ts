// An element that was already on the old page as something else is not the answer, however alike it looks.
import { censusOf, fingerprintOf, unitsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControlKind } from '../fingerprint/kind';
import { areOneThing, controlCount, controlOf, partsOf } from '../fingerprint/unit';
import { stablePart } from '../fragility/generated';
import { ancestors, areNested, contains, type Page, type PageElement } from '../snapshot/page';
import { sharedUniqueKey } from '../strategies/attribute';
import { STRATEGIES } from '../strategies/order';
import { total } from '../strategies/strategy';
import { compareOwnLabels } from '../strategies/text';
import { recordEvidence } from './records';

// A small page is searched whole. On a large one, only elements that share a feature can be rivals.
const SMALL_PAGE = 150;
const MOST_PER_FEATURE = 60;
const MOST_RIVALS = 12;
/** A rival this close to the remembered element's score has an equal claim. */
const EQUAL_CLAIM = 0.25;
const NAMESAKE = 5;

/** The ways in which a rival can resemble the candidate without ever having been it. */
const NO_CLAIM = [haveMerged, isPartOrHolder, isTextBesideField, isHint, isAlikeOnlyInBuild];

export function likeness(remembered: Fingerprint, candidate: Fingerprint): number {
  let sum = 0;
  for (const strategy of STRATEGIES) sum += total(strategy.recognise(remembered, candidate));
  return sum;
}

/** The element of the old page that the candidate really is, when that is not one of the remembered ones. */
export function previousSelf(
  candidate: Fingerprint,
  remembered: Fingerprint,
  exempt: PageElement[] = [remembered.unit],
): Fingerprint | undefined {
  const own = likeness(remembered, candidate);
  const rivals = relativesOn(remembered.unit.page, candidate)
    .filter((rival) => !exempt.some((one) => areOneThing(one, rival.unit)))
    .filter((rival) => !NO_CLAIM.some((rule) => rule(rival, remembered, candidate)))
    // Two controls of one name are one control, whatever their styles say.
    .map((rival) => ({
      rival,
      claim: likeness(rival, candidate) + (isNamesake(rival, remembered, candidate) ? NAMESAKE : 0),
    }))
    // Wrappers come and go, so an element's own wrapper or part has to be clearly the better match.
    .filter(({ rival, claim }) => claim > own + (areNested(rival.unit, remembered.unit) ? 2 : -EQUAL_CLAIM))
    .sort((a, b) => b.claim - a.claim)
    .slice(0, MOST_RIVALS)
    // A twin from another record has no claim on an element that is still in the remembered one.
    .filter(
      ({ rival }) => !recordEvidence(rival, candidate).doubt || recordEvidence(remembered, candidate).weight <= 0,
    );
  // Two copies of one thing have both survived, and are paired in the way that suits the two together.
  const isBetterPairing = (rival: Fingerprint, claim: number, other: Fingerprint): boolean =>
    [remembered, rival, other].every(({ labels }) => labels.length > 0 && labels.join() === candidate.labels.join()) &&
    own + likeness(rival, other) > claim + likeness(remembered, other) &&
    countReading(candidate) >= countReading(remembered);
  // A rival that lives on elsewhere has no claim on the candidate.
  const livesElsewhere = ({ rival, claim }: (typeof rivals)[number]): boolean =>
    relativesOn(candidate.unit.page, rival).some((other) =>
      areNested(other.unit, candidate.unit)
        ? other !== candidate &&
          contains(rival.unit, remembered.unit) &&
          contains(other.unit, candidate.unit) &&
          likeness(rival, other) > claim - 1
        : likeness(rival, other) > claim + 1 || isBetterPairing(rival, claim, other),
    );
  return rivals.find((entry) => !livesElsewhere(entry))?.rival;
}

function readsAs(old: Fingerprint, candidate: Fingerprint): boolean {
  return compareOwnLabels(old, candidate)?.relation === 'same';
}

function isNamesake(rival: Fingerprint, remembered: Fingerprint, candidate: Fingerprint): boolean {
  return (
    isControlKind(candidate.kind) &&
    rival.kind === candidate.kind &&
    !!controlOf(rival.unit) &&
    !rival.isLabelImplied &&
    readsAs(rival, candidate) &&
    !readsAs(remembered, candidate)
  );
}

/** What was inside a control, or the plain box around it, is not another control. */
function isPartOrHolder(rival: Fingerprint, remembered: Fingerprint, candidate: Fingerprint): boolean {
  if (!isControlKind(remembered.kind)) return false;
  return (
    contains(remembered.unit, rival.unit) ||
    (isControlKind(candidate.kind) && rival.kind === 'other' && contains(rival.unit, remembered.unit))
  );
}

/** Text does not turn into a field. */
function isTextBesideField(rival: Fingerprint, remembered: Fingerprint, candidate: Fingerprint): boolean {
  return (
    isInput(remembered) &&
    isInput(candidate) &&
    candidate.isLabelImplied &&
    rival.kind === 'other' &&
    !contains(rival.unit, remembered.unit) &&
    !controlCount(rival.unit)
  );
}

/** A hint or a caption has the words of a control without being it. */
function isHint(rival: Fingerprint, remembered: Fingerprint, candidate: Fingerprint): boolean {
  return (
    readsAs(remembered, candidate) &&
    isControlKind(remembered.kind) &&
    remembered.kind === candidate.kind &&
    !isControlKind(rival.kind) &&
    !readsAs(rival, candidate)
  );
}

/** The candidate reads as the remembered element did, and the rival was only its wrapper, or said something else. */
function isAlikeOnlyInBuild(rival: Fingerprint, remembered: Fingerprint, candidate: Fingerprint): boolean {
  if (!readsAs(remembered, candidate) || sharedUniqueKey(rival, candidate)) return false;
  const wording = compareOwnLabels(rival, candidate);
  return (
    contains(rival.unit, remembered.unit) ||
    !wording?.similarity ||
    (remembered.kind === 'action' && wording.relation === 'reworded')
  );
}

function countReading({ unit, labels }: Fingerprint): number {
  return censusOf(unit.page).get(`"${labels[0]}`)?.length ?? 0;
}

function isInput({ kind }: Fingerprint): boolean {
  return isControlKind(kind) && kind !== 'action';
}

/** The candidate may be the rival and yet hold the remembered element too, when a redesign has folded two into one. */
function haveMerged(rival: Fingerprint, remembered: Fingerprint, candidate: Fingerprint): boolean {
  const isClose = [rival.unit, ...ancestors(rival.unit).slice(0, 2)].some((above) => contains(above, remembered.unit));
  if (!isClose) return false;
  const isCaptionPair =
    [rival, remembered].some(isInput) && [rival, remembered].every((one) => isInput(one) || one.kind === 'other');
  if (isCaptionPair && rival.labels.some((label) => remembered.labels.includes(label))) return true;
  const marksOf = ({ unit }: Fingerprint): string[] =>
    partsOf(unit).flatMap(({ classes: [name] }) => (name && (stablePart(name) ?? name)) ?? []);
  return marksOf(remembered).some((mark) => marksOf(candidate).includes(mark) && !marksOf(rival).includes(mark));
}

/** The units of `page` that might be the same as a unit of the other page. */
function relativesOn(page: Page, { unit, keys, labels, styleWords }: Fingerprint): Fingerprint[] {
  if (unitsOf(page).length <= SMALL_PAGE) return unitsOf(page).map(fingerprintOf);
  const place = (unit.order / unit.page.elements.length) * page.elements.length;
  const nearest = (units: PageElement[]): PageElement[] => {
    const middle = units.length > MOST_PER_FEATURE ? units.findLastIndex(({ order }) => order <= place) : 0;
    const start = Math.max(0, middle - MOST_PER_FEATURE / 2);
    return units.slice(start, start + MOST_PER_FEATURE);
  };
  const features = [...keys, ...labels.map((label) => `"${label}`), ...[...styleWords].map((word) => `.${word}`)];
  return [
    ...new Set([...features.map((feature) => censusOf(page).get(feature) ?? []), unitsOf(page)].flatMap(nearest)),
  ].map(fingerprintOf);
}
