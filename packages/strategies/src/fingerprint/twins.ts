// Controls that read and look the same, and that only their order tells apart.
import { memo, remember } from '../cache';
import { isVisible, type Page, type PageElement } from '../snapshot/page';
import { fingerprintOf, unitsOf, type Fingerprint } from './fingerprint';
import { controlOf, shownText } from './unit';

interface Rank {
  place: number;
  count: number;
}

const MOST_SEATS = 30;

const ranksOn = memo((page: Page): Map<PageElement, Rank> => {
  const families = new Map<string, PageElement[]>();
  for (const { unit, kind, labels } of unitsOf(page).map(fingerprintOf)) {
    const control = controlOf(unit);
    if (control && isVisible(control))
      remember(families, `${kind} ${labels[0] ?? control.attrs.class}`, () => []).push(unit);
  }
  return new Map(
    [...families.values()].flatMap((family) => family.map((unit, place) => [unit, { place, count: family.length }])),
  );
});

/** Undefined unless the remembered control had twins, and the candidate could be one of them. */
export function compareRanks(remembered: Fingerprint, candidate: Fingerprint): 'same' | 'fewer' | undefined {
  const old = ranksOn(remembered.unit.page).get(remembered.unit);
  const readsAlike = remembered.labels[0] === candidate.labels[0] || !remembered.labels.length;
  if (!old || old.count < 2 || !readsAlike || remembered.kind !== candidate.kind) return undefined;
  const now = ranksOn(candidate.unit.page).get(candidate.unit);
  if (now && now.count < old.count) return 'fewer';
  return now?.count === old.count && now.place === old.place ? 'same' : undefined;
}

/** Whether both are the same one of as many siblings, and the remembered one had nothing but that to go by. */
export function hasSameSeat(remembered: Fingerprint, candidate: Fingerprint): boolean {
  if (remembered.labels.length || shownText(candidate.unit)) return false;
  const [old, now] = [seatOf(remembered.unit), seatOf(candidate.unit)];
  const [before = [], after = []] = [remembered, candidate].map(({ unit }) => unit.parent?.classes);
  const isSameHolder = before.some((name) => after.includes(name)) || before.length + after.length === 0;
  return isSameHolder && old.count > 1 && old.count === now.count && old.place === now.place;
}

const seatsIn = memo((parent: PageElement): PageElement[] => parent.children.filter(isSeated));

function isSeated(element: PageElement): boolean {
  // Dividers come and go.
  return isVisible(element) && (element.box?.[2] ?? 0) > 2;
}

const seatOf = memo((unit: PageElement): Rank => {
  const seats = unit.parent ? seatsIn(unit.parent) : [];
  const place = seats.length > MOST_SEATS ? -1 : seats.indexOf(unit);
  return { place, count: place < 0 ? 0 : seats.length };
});
