// Pairs the units of an old page with those of a new one, one to one. As in GumTree, the sure pairs come first, and
// their containers and neighbours follow. As in similarity-based flexible tree matching, only units that share a rare
// trait are ever compared, which keeps the time near-linear.
import { memo } from '../cache';
import { fingerprintOf, unitsOf } from '../fingerprint/fingerprint';
import { isControlKind } from '../fingerprint/kind';
import { unitOf } from '../fingerprint/unit';
import type { Page, PageElement } from '../snapshot/page';
import { aspectOf, shared, sharedKeys, suitorsOf, type Aspect } from './aspect';
import { chancesInOrder, type Chances } from './sequence';
import { leavesOf, oddsInOrder, ownTraitsOf, placeOf, placeTraitsOf, sortOf } from './traits';

export interface Likeness {
  /** By what the two say and are made of. */
  own: number;
  /** By where they stand and what they hold. */
  place: number;
  /** The chance that they are a pair, by the order of the page's leaves. */
  order: number;
  total: number;
}

export interface Alignment {
  /** Old unit to new unit. */
  pairs: Map<PageElement, PageElement>;
  /** What an element of the old page has become. */
  counterpartOf: (old: PageElement) => PageElement | undefined;
  /** What an element of the new page used to be. */
  originOf: (now: PageElement) => PageElement | undefined;
  likeness: (old: PageElement, now: PageElement) => Likeness;
  /** The sorts of place trait that the two share, such as `in`, `after` and `seat`. */
  sharedPlaces: (old: PageElement, now: PageElement) => string[];
}

/** A phase pairs the units that are at least this alike, and that each lead their other suitors by this much. */
const PHASES = [
  { uses: 'own', least: 2.5, lead: 0.5 },
  { uses: 'place', least: 3.5, lead: 0.5, leastOwn: 1.2 },
  { uses: 'order', least: 3, lead: 0.3 },
  { uses: 'place', least: 1.5, lead: 0 },
];
/** A pair that is this alike in itself tells its neighbours where they are. */
const ANCHOR = 1.8;
const MOST_SUITORS = 4;
/** What it is worth that order alone leaves no doubt. */
const ORDER = 4;

interface Suit {
  old: PageElement;
  now: PageElement;
  total: number;
}

// An alignment holds both pages, so it is kept only while both are alive.
const alignments = memo((old: Page) =>
  memo((now: Page): { turns: Generator<void, Alignment>; result?: Alignment } => ({ turns: alignAfresh(old, now) })),
);

export function align(old: Page, now: Page): Alignment {
  let result: Alignment | undefined;
  while (!result) result = takeTurn(old, now);
  return result;
}

/** Does the work of `align` a little at a time. */
export function* alignInTurns(old: Page, now: Page): Generator<void> {
  while (!takeTurn(old, now)) yield;
}

function takeTurn(old: Page, now: Page): Alignment | undefined {
  const work = alignments(old)(now);
  if (work.result) return work.result;
  const { done, value } = work.turns.next();
  if (done && !value) throw new Error('An earlier alignment of these pages failed.');
  return (work.result = value ?? undefined);
}

function* alignAfresh(oldPage: Page, newPage: Page): Generator<void, Alignment> {
  const own = aspectOf(unitsOf(oldPage), unitsOf(newPage), ownTraitsOf);
  const pairs = new Map<PageElement, PageElement>();
  const origins = new Map<PageElement, PageElement>();
  let place: Aspect<number> | undefined;
  let chances: Chances | undefined;
  const likeness = (old: PageElement, now: PageElement): Likeness => {
    const a = unitOf(old);
    const b = unitOf(now);
    const itself = shared(own, a, b);
    const around = place ? shared(place, a, b) : 0;
    const order = chances?.has(a) ? (chances.get(a)?.get(b) ?? 0) : Number(pairs.get(a) === b);
    return { own: itself, place: around, order, total: (itself + around + ORDER * order) * kinship(a, b) };
  };

  for (const { uses, least, lead, leastOwn = 0 } of PHASES) {
    yield;
    if (uses === 'place') place = placesAmong(oldPage, newPage, pairs, own);
    if (uses === 'order')
      chances = chancesInOrder(leavesOf(oldPage), leavesOf(newPage), pairs, (a, b) =>
        oddsInOrder(a, b, shared(own, a, b)),
      );
    yield;
    const aspects = uses === 'order' ? [] : place ? [own, place] : [own];
    const suits: Suit[] = [];
    for (const old of unitsOf(oldPage).filter((unit) => !pairs.has(unit))) {
      const suitors = suitorsOf(old, aspects, origins).slice(0, MOST_SUITORS);
      for (const now of chances?.get(old)?.keys() ?? [])
        if (!origins.has(now) && !suitors.includes(now)) suitors.push(now);
      for (const now of suitors) {
        const { own: itself, total } = likeness(old, now);
        // A container has little of its own, and is known by what it holds.
        if (itself >= leastOwn || sortOf(old) === 'box') suits.push({ old, now, total });
      }
    }
    suits.sort((a, b) => b.total - a.total);
    for (const { old, now } of clearSuits(suits, least, lead))
      if (!pairs.has(old) && !origins.has(now)) {
        pairs.set(old, now);
        origins.set(now, old);
      }
  }
  return {
    pairs,
    counterpartOf: (old) => pairs.get(unitOf(old)),
    originOf: (now) => origins.get(unitOf(now)),
    likeness,
    sharedPlaces: (old, now) => (place ? sharedKeys(place, unitOf(old), unitOf(now)).map(placeOf) : []),
  };
}

function placesAmong(oldPage: Page, newPage: Page, pairs: Map<PageElement, PageElement>, own: Aspect): Aspect<number> {
  const isLeaf = (unit: PageElement): boolean =>
    fingerprintOf(unit).kind !== 'other' || unit.children.every((child) => unitOf(child) === unit);
  const numbers = new Map<PageElement, number>();
  const anchors = new Set<PageElement>();
  [...pairs].forEach(([old, now], number) => {
    numbers.set(old, number).set(now, number);
    if (isLeaf(old) && isLeaf(now) && shared(own, old, now) >= ANCHOR) anchors.add(old).add(now);
  });
  const [old, now] = [oldPage, newPage].map((page) => placeTraitsOf(unitsOf(page), numbers, anchors));
  return aspectOf(
    unitsOf(oldPage),
    unitsOf(newPage),
    ({ page, order }) => (page === oldPage ? old : now)?.[order] ?? [],
  );
}

/** `suits` are sorted, best first. */
function clearSuits(suits: Suit[], least: number, lead: number): Suit[] {
  const bestTwo = new Map<PageElement, Suit[]>();
  const note = (unit: PageElement, suit: Suit): void => {
    const best = bestTwo.get(unit);
    if (!best) bestTwo.set(unit, [suit]);
    else if (best.length < 2) best.push(suit);
  };
  for (const suit of lead ? suits : []) {
    note(suit.old, suit);
    note(suit.now, suit);
  }
  const leads = (suit: Suit, unit: PageElement): boolean =>
    !bestTwo.get(unit)?.some((other) => other !== suit && other.total > suit.total - lead);
  return suits.filter((suit) => suit.total >= least && leads(suit, suit.old) && leads(suit, suit.now));
}

/** Markup often gains or loses its semantics, but a field seldom becomes a link. */
function kinship(old: PageElement, now: PageElement): number {
  const a = fingerprintOf(old).kind;
  const b = fingerprintOf(now).kind;
  if (a === b) return 1;
  return (a === 'field' || b === 'field') && a !== 'choice' && b !== 'choice'
    ? 0.4
    : isControlKind(a) === isControlKind(b)
      ? 0.85
      : 0.75;
}
