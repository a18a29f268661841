// One sort of traits on both pages, linked so that comparing two units takes no look-up by key.
import type { PageElement } from '../snapshot/page';
import type { Trait } from './traits';

/** A trait that more unpaired units than this have makes no one a suitor. */
const MOST_SHARERS = 16;
/** The share of a trait's worth that is left however common it is. */
const COMMON = 0.35;

/** A trait, with how many units of the old page have it, and which of the new. */
interface Entry<Key> {
  key: Key;
  oldCount: number;
  sharers: PageElement[];
}

interface Held<Key> {
  entry: Entry<Key>;
  worth: number;
}

/** The traits of a unit of each page. */
export interface Aspect<Key = unknown> {
  ofOld: (unit: PageElement) => Held<Key>[];
  ofNew: (unit: PageElement) => Held<Key>[];
}

export function aspectOf<Key>(
  oldUnits: PageElement[],
  newUnits: PageElement[],
  traitsOf: (unit: PageElement) => Trait<Key>[],
): Aspect<Key> {
  const entries = new Map<Key, Entry<Key>>();
  const link = ({ key, worth }: Trait<Key>): Held<Key> => {
    let entry = entries.get(key);
    if (!entry) entries.set(key, (entry = { key, oldCount: 0, sharers: [] }));
    return { entry, worth };
  };
  const [old, now]: [Held<Key>[][], Held<Key>[][]] = [[], []];
  const ofOld = (unit: PageElement): Held<Key>[] => (old[unit.order] ??= traitsOf(unit).map(link));
  const ofNew = (unit: PageElement): Held<Key>[] => (now[unit.order] ??= traitsOf(unit).map(link));
  for (const unit of oldUnits) for (const { entry } of ofOld(unit)) entry.oldCount++;
  for (const unit of newUnits) for (const { entry } of ofNew(unit)) entry.sharers.push(unit);
  return { ofOld, ofNew };
}

/** What the traits that two units have in common are worth. */
export function shared(aspect: Aspect, old: PageElement, now: PageElement): number {
  const others = aspect.ofNew(now);
  let sum = 0;
  for (const { entry, worth } of aspect.ofOld(old))
    for (const other of others)
      if (other.entry === entry)
        sum += Math.min(worth, other.worth) * rarity(Math.max(1, entry.oldCount, entry.sharers.length));
  return sum;
}

export function sharedKeys<Key>({ ofOld, ofNew }: Aspect<Key>, old: PageElement, now: PageElement): Key[] {
  return ofOld(old)
    .filter(({ entry }) => ofNew(now).some((other) => other.entry === entry))
    .map(({ entry }) => entry.key);
}

/** The units of the new page that share rare traits with this one, best first. */
export function suitorsOf(old: PageElement, aspects: Aspect[], taken: Map<PageElement, unknown>): PageElement[] {
  const votes = new Map<PageElement, number>();
  for (const aspect of aspects)
    for (const { entry, worth } of aspect.ofOld(old))
      if (entry.sharers.length <= MOST_SHARERS)
        for (const now of entry.sharers)
          if (!taken.has(now)) votes.set(now, (votes.get(now) ?? 0) + worth * rarity(entry.sharers.length));
  return [...votes.keys()].sort((a, b) => (votes.get(b) ?? 0) - (votes.get(a) ?? 0));
}

function rarity(sharers: number): number {
  return COMMON + (1 - COMMON) / sharers;
}
