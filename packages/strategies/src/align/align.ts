// Pairs the units of an old page with those of a new one, one to one. As in GumTree, the sure pairs come first, and
// their containers and neighbours follow. As in similarity-based flexible tree matching, only units that share a rare
// trait are ever compared, which keeps the time near-linear.
import { memo } from '../cache';
import { fingerprintOf, unitsOf } from '../fingerprint/fingerprint';
import { isControlKind } from '../fingerprint/kind';
import { unitOf } from '../fingerprint/unit';
import type { Page, PageElement } from '../snapshot/page';
import { chancesInOrder, type Chances } from './sequence';
import { leavesOf, oddsInOrder, ownTraitsOf, placeTraitsOf, sortOf, type Traits } from './traits';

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
/** A trait that more unpaired units than this have makes no one a suitor. */
const MOST_SHARERS = 16;
const MOST_SUITORS = 4;
/** What it is worth that order alone leaves no doubt. */
const ORDER = 4;
/** The share of a trait's worth that is left however common it is. */
const COMMON = 0.35;

type Index = Map<string, PageElement[]>;

interface Suit {
  old: PageElement;
  now: PageElement;
  total: number;
}

/** One sort of traits, on both pages. */
interface Aspect {
  traitsOf: (unit: PageElement) => Traits;
  indexes: [old: Index, now: Index];
}

const ownIndexOf = memo((page: Page): Index => indexOf(unitsOf(page), ownTraitsOf));
// An alignment holds both pages, so it is kept only while both are alive.
const alignments = memo((old: Page) => memo((now: Page) => alignAfresh(old, now)));

export function align(old: Page, now: Page): Alignment {
  return alignments(old)(now);
}

function alignAfresh(oldPage: Page, newPage: Page): Alignment {
  const own: Aspect = { traitsOf: ownTraitsOf, indexes: [ownIndexOf(oldPage), ownIndexOf(newPage)] };
  const pairs = new Map<PageElement, PageElement>();
  const origins = new Map<PageElement, PageElement>();
  let place: Aspect | undefined;
  let chances: Chances | undefined;
  const likeness = (old: PageElement, now: PageElement): Likeness => {
    const [a, b] = [unitOf(old), unitOf(now)];
    const [itself, around] = [shared(own, a, b), place ? shared(place, a, b) : 0];
    const order = chances?.has(a) ? (chances.get(a)?.get(b) ?? 0) : Number(pairs.get(a) === b);
    return { own: itself, place: around, order, total: (itself + around + ORDER * order) * kinship(a, b) };
  };

  for (const { uses, least, lead, leastOwn = 0 } of PHASES) {
    if (uses === 'place') place = placesAmong(oldPage, newPage, pairs, own);
    if (uses === 'order')
      chances = chancesInOrder(leavesOf(oldPage), leavesOf(newPage), pairs, (a, b) =>
        oddsInOrder(a, b, shared(own, a, b)),
      );
    const suits = unitsOf(oldPage)
      .filter((old) => !pairs.has(old))
      .flatMap((old) =>
        [
          ...new Set([
            ...(uses === 'order' ? [] : suitorsOf(old, place ? [own, place] : [own], origins)),
            ...(chances?.get(old)?.keys() ?? []),
          ]),
        ]
          .filter((now) => !origins.has(now))
          .map((now) => ({ old, now, ...likeness(old, now) })),
      )
      // A container has little of its own, and is known by what it holds.
      .filter((suit) => suit.own >= leastOwn || sortOf(suit.old) === 'box')
      .sort((a, b) => b.total - a.total);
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
    sharedPlaces: (old, now) =>
      [...(place?.traitsOf(unitOf(old)).keys() ?? [])]
        .filter((trait) => place?.traitsOf(unitOf(now)).has(trait))
        .map((trait) => trait.slice(0, trait.indexOf(' '))),
  };
}

function placesAmong(oldPage: Page, newPage: Page, pairs: Map<PageElement, PageElement>, own: Aspect): Aspect {
  const numbers = new Map([...pairs].flatMap((pair, i) => pair.map((unit) => [unit, i] as const)));
  const isLeaf = (unit: PageElement): boolean =>
    fingerprintOf(unit).kind !== 'other' || unit.children.every((child) => unitOf(child) === unit);
  const anchors = new Set([...pairs].filter((pair) => pair.every(isLeaf) && shared(own, ...pair) >= ANCHOR).flat());
  const [old, now] = [oldPage, newPage].map((page) => placeTraitsOf(unitsOf(page), numbers, anchors));
  const traitsOf = (unit: PageElement): Traits => old?.get(unit) ?? now?.get(unit) ?? new Map<string, number>();
  return { traitsOf, indexes: [indexOf(unitsOf(oldPage), traitsOf), indexOf(unitsOf(newPage), traitsOf)] };
}

/** The unpaired units of the new page that share the most rare traits with this one. */
function suitorsOf(old: PageElement, aspects: Aspect[], taken: Map<PageElement, PageElement>): PageElement[] {
  const votes = new Map<PageElement, number>();
  for (const { traitsOf, indexes } of aspects)
    for (const [trait, worth] of traitsOf(old)) {
      const sharers = indexes[1].get(trait);
      if (sharers && sharers.length <= MOST_SHARERS)
        for (const now of sharers)
          if (!taken.has(now)) votes.set(now, (votes.get(now) ?? 0) + worth * rarity(sharers.length));
    }
  return [...votes]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_SUITORS)
    .map(([now]) => now);
}

/** `suits` are sorted, best first. */
function clearSuits(suits: Suit[], least: number, lead: number): Suit[] {
  const bestTwo = new Map<PageElement, Suit[]>();
  for (const suit of suits)
    for (const unit of [suit.old, suit.now]) bestTwo.set(unit, [...(bestTwo.get(unit) ?? []), suit].slice(0, 2));
  const leads = (suit: Suit, unit: PageElement): boolean =>
    !lead || !bestTwo.get(unit)?.some((other) => other !== suit && other.total > suit.total - lead);
  return suits.filter((suit) => suit.total >= least && leads(suit, suit.old) && leads(suit, suit.now));
}

function shared({ traitsOf, indexes }: Aspect, old: PageElement, now: PageElement): number {
  const others = traitsOf(now);
  let sum = 0;
  for (const [trait, worth] of traitsOf(old)) {
    const other = others.get(trait);
    if (other !== undefined)
      sum +=
        Math.min(worth, other) *
        rarity(Math.max(indexes[0].get(trait)?.length ?? 1, indexes[1].get(trait)?.length ?? 1));
  }
  return sum;
}

function rarity(sharers: number): number {
  return COMMON + (1 - COMMON) / sharers;
}

/** Markup often gains or loses its semantics, but a field seldom becomes a link. */
function kinship(old: PageElement, now: PageElement): number {
  const [a, b] = [fingerprintOf(old).kind, fingerprintOf(now).kind];
  if (a === b) return 1;
  return (a === 'field' || b === 'field') && a !== 'choice' && b !== 'choice'
    ? 0.4
    : isControlKind(a) === isControlKind(b)
      ? 0.85
      : 0.75;
}

function indexOf(units: PageElement[], traitsOf: Aspect['traitsOf']): Index {
  const index: Index = new Map();
  for (const unit of units)
    for (const trait of traitsOf(unit).keys()) if (!index.get(trait)?.push(unit)) index.set(trait, [unit]);
  return index;
}
