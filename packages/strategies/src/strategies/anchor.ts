import type { Alignment, Likeness } from '../align/align';
import { leavesOf, sortOf } from '../align/traits';
import { memo } from '../cache';
import { isWithinScope, wordsIn, type Clue } from '../find/clues';
import { peersOf } from '../find/lists';
import { readOuterNames } from '../find/reading';
import { bondWith, isRow, keepsRecord } from '../find/records';
import type { Search } from '../find/search';
import { fitOf } from '../find/shortlist';
import { findWords, regionOf } from '../find/vocabulary';
import { describeElement, quote } from '../fingerprint/describe';
import { fingerprintOf, unitsOf } from '../fingerprint/fingerprint';
import { areOneThing, controlCount, controlOf, unitOf } from '../fingerprint/unit';
import { holds, resolveLocator } from '../locator/resolve';
import { ancestors, areNested, contains, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { letterLikeness } from '../words/likeness';
import { isGeneric, textWords } from '../words/words';
import { areKindredRoles } from './kinds';
import { warm, type Past, type Strategy, type View } from './strategy';

const LARGEST_GROUP = 200;

/** Place among the things around it: what the alignment of the pages says, and what the start of the chain does. */
export const anchorMatch: Strategy = {
  name: 'anchor_match',
  features: {
    likeness: { more: 'for', isCompared: true, of: (view) => likenessOf(view)?.total },
    ownLikeness: { more: 'for', isCompared: true, of: (view) => likenessOf(view)?.own },
    placeLikeness: { more: 'for', isCompared: true, of: (view) => likenessOf(view)?.place },
    inOrder: { more: 'for', isCompared: true, of: (view) => likenessOf(view)?.order },
    isCounterpart: {
      more: 'for',
      of: warm(isCounterpart),
      pro: warm((past, view) => isCounterpart(past, view) && 'the rest of the page lines up around it'),
    },
    /** How alike in itself it is to whatever else it used to be. */
    wasOther: { more: 'against', of: warm((_, view) => formerSelf(view)?.likeness.own ?? 0), con: sayFormerSelf },
    wasOtherByFar: {
      more: 'against',
      of: warm((_, view) => (formerSelf(view)?.likeness.total ?? 0) - (likenessOf(view)?.total ?? 0)),
      con: sayFormerSelf,
    },
    wasRelative: { of: warm(({ was }, view) => relation(formerSelf(view)?.unit, unitOf(was))) },
    livesInRelative: { of: warm((_, view) => relation(elsewhere(view), view.now.unit)) },
    sameSeat: {
      more: 'for',
      of: (view) => placesShared(view, /^(seat|back)$/),
      pro: (view) => placesShared(view, /^(seat|back)$/) === 2 && 'in the same place among its like',
    },
    sameNeighbours: { more: 'for', of: (view) => placesShared(view, /^(after|before)$/) },
    sameContainer: { more: 'for', of: (view) => placesShared(view, /^in$/) },
    /** In the part of the page around it, against what that part held before. */
    peersGained: { of: (view) => surroundingsOf(view)?.gained },
    peersUnexplained: { of: (view) => surroundingsOf(view)?.unexplained },
    isInItsRegion: { more: 'for', of: (view) => surroundingsOf(view)?.isInside },
    sameCount: { of: warm(({ was }, { element }) => groupSizeOf(unitOf(element)) - groupSizeOf(unitOf(was))) },
    textBefore: {
      more: 'for',
      isCompared: true,
      of: warm(({ old }, { now }) => sideLikeness(old.before, now.before)),
      pro: warm(
        ({ old }, { now }) =>
          !!old.before[0] && old.before[0] === now.before[0] && `still after ${quote(old.before[0])}`,
      ),
    },
    textAfter: {
      more: 'for',
      isCompared: true,
      of: warm(({ old }, { now }) => sideLikeness(old.after, now.after)),
      pro: warm(
        ({ old }, { now }) => !!old.after[0] && old.after[0] === now.after[0] && `still before ${quote(old.after[0])}`,
      ),
    },
    sameRecord: { more: 'for', of: warm(({ old }, { now }) => keepsRecord(old, now)?.isKept) },

    bond: {
      more: 'for',
      isCompared: true,
      of: ({ search: { anchorTexts }, element }) =>
        anchorTexts.length ? Math.min(...anchorTexts.map((clue) => bondWith(clue, element) ?? -1)) : undefined,
      pro: ({
        search: {
          anchorTexts: [clue],
        },
        element,
      }) => clue?.text && bondWith(clue, element) !== undefined && `still goes with ${quote(clue.text.plain)}`,
      con: ({
        search: {
          anchorTexts: [clue],
        },
        element,
      }) => clue?.text && bondWith(clue, element) === undefined && `it does not go with ${quote(clue.text.plain)}`,
    },
    /** A value has no label of its own, and goes by the text in front of it. */
    captionWords: {
      more: 'for',
      isCompared: true,
      of: ({ clues, now }) => {
        const words = new Set(wordsIn(clues).filter((word) => !isGeneric(word)));
        return words.size
          ? findWords([...words], new Set(textWords(now.before[0] ?? '')), false).size / words.size
          : undefined;
      },
    },
    fit: { more: 'for', isCompared: true, of: ({ search, element }) => fitOf(search, element) },
    isInScope: {
      more: 'for',
      of: ({ clues, element }) => clues.scope && isWithinScope(clues, element),
      pro: ({ clues, element }) => isWithinScope(clues, element) && 'inside the part of the locator that still matches',
      con: ({ clues, element }) =>
        clues.scope && !isWithinScope(clues, element) && 'it is outside the part of the locator that still matches',
    },
    isTheScope: { of: ({ clues, now }) => clues.scope?.some((one) => unitOf(one) === now.unit) },
    controlsInScope: {
      of: ({ clues, element }) => clues.scope?.filter((one) => contains(one, element)).map(controlCount)[0],
    },
    isAmongMatches: {
      more: 'for',
      of: ({ search: { matched }, element }) => (matched.length > 1 ? matched.includes(element) : undefined),
    },
    outerHolds: { more: 'for', isCompared: true, of: (view) => readOuterNames(view)?.holding },
    outerHoldsElsewhere: { more: 'against', of: (view) => readOuterNames(view)?.elsewhere },
    outerWordsFound: {
      more: 'for',
      isCompared: true,
      of: (view) => readOuterNames(view)?.kindred,
      pro: (view) =>
        (readOuterNames(view)?.kindred ?? 0) >= 0.5 &&
        `its surroundings carry the words of ${quote(readOuterNames(view)?.clues[0]?.name ?? '')}`,
    },
    allOuterWordsFound: { more: 'for', isCompared: true, of: (view) => readOuterNames(view)?.foundAll },
    outerWordsMissing: { more: 'against', of: (view) => readOuterNames(view)?.missing.length },
    outerSpelledAlike: { more: 'for', isCompared: true, of: (view) => readOuterNames(view)?.likeness },
    outerShapeHolds: { more: 'for', of: fitOfSurroundings },
    isAtPosition: {
      more: 'for',
      of: ({ clues, element }) =>
        clues.position === undefined ? undefined : peersOf(element, clues).at(clues.position) === element,
    },
    peers: { of: ({ clues, element, group }) => peersOf(element, clues).length - group.length },
    isUsedByOther: { more: 'against', of: ({ search, element }) => isUsedByOther(search, element) },
  },
};

const likenessOf = memo(warm(({ was, alignment }, { element }) => alignment.likeness(was, element)));

function isCounterpart({ was, alignment }: Past, { element }: View): boolean {
  const counterpart = alignment.counterpartOf(was);
  return !!counterpart && areOneThing(counterpart, element);
}

interface Partner {
  unit: PageElement;
  likeness: Likeness;
}

/** What the candidate was on the old page, when that is not the element that the test used. */
export const formerSelf = memo(
  warm(({ was, alignment }, { element, search }): Partner | undefined => {
    const unit = alignment.originOf(element);
    const isOwn = !unit || areOneThing(unit, was) || search.remembered.some((one) => unitOf(one) === unit);
    return isOwn ? undefined : { unit, likeness: alignment.likeness(unit, element) };
  }),
);

/** What the test's element has become, when that is not the candidate. */
const elsewhere = memo(
  warm(({ was, alignment }, { element, group }): PageElement | undefined => {
    const unit = alignment.counterpartOf(was);
    const isOwn = !unit || areOneThing(unit, element) || group.some((one) => unitOf(one) === unit);
    return isOwn ? undefined : unit;
  }),
);

export function sayFormerSelf(view: View): string | undefined {
  const { unit } = formerSelf(view) ?? {};
  const isSameLabel = unit && fingerprintOf(unit).labels[0] === view.now.labels[0];
  return unit && `it was there before too${isSameLabel ? '' : `, as ${describeElement(unit)}`}`;
}

/** 1 for a wrapper of the element, -1 for a part of it. */
function relation(other: PageElement | undefined, element: PageElement): number | undefined {
  return other && (areNested(other, element) ? (contains(other, element) ? 1 : -1) : 0);
}

const sharedPlaces = memo(warm(({ was, alignment }, { element }) => alignment.sharedPlaces(was, element)));

function placesShared(view: View, sort: RegExp): number | undefined {
  return sharedPlaces(view)?.filter((place) => sort.test(place)).length;
}

/** The units of the element's sort in the nearest container that both pages have, then and now. */
const regionsOf = memo((was: PageElement) =>
  memo((alignment: Alignment) => {
    const old = ancestors(unitOf(was)).find((above) => unitOf(above) === above && alignment.pairs.has(above));
    const now = old && alignment.pairs.get(old);
    const peersIn = (region: PageElement): PageElement[] =>
      unitsOf(region.page).filter((unit) => contains(region, unit) && sortOf(unit) === sortOf(unitOf(was)));
    return old && now && { now, before: peersIn(old), after: peersIn(now) };
  }),
);

const surroundingsOf = memo(
  warm(({ was, alignment }, { element }) => {
    const region = regionsOf(was)(alignment);
    const isNew = (unit: PageElement): boolean => {
      const origin = alignment.originOf(unit);
      return !origin || fingerprintOf(origin).labels[0] !== fingerprintOf(unit).labels[0];
    };
    return (
      region && {
        isInside: contains(region.now, element),
        gained: region.after.length - region.before.length,
        unexplained: region.after.filter(isNew).length,
      }
    );
  }),
);

/** How many of its sort share its bar, row or form. */
const groupSizeOf = memo((unit: PageElement): number => {
  const peers = leavesOf(unit.page).filter((leaf) => sortOf(leaf) === sortOf(unit));
  const isGroup = (above: PageElement): boolean =>
    above.end - above.order > LARGEST_GROUP ||
    isRow(above) ||
    peers.some((one) => one !== unit && contains(above, one));
  const group = ancestors(unit).find((above) => /^(form|dialog)$/.test(above.tag) || isGroup(above));
  return peers.filter((one) => group && contains(group, one)).length;
});

/** Each old neighbour counts by how near it was, and by how little it has moved along. */
function sideLikeness(old: string[], now: string[]): number | undefined {
  if (!old.length) return undefined;
  const worth = (i: number): number => 1 / (i + 1) ** 1.5;
  const kept = old.map(
    (text, i) => worth(i) * Math.max(0, ...now.map((other, j) => letterLikeness(text, other) / (1 + Math.abs(i - j)))),
  );
  return kept.reduce((sum, one) => sum + one) / old.reduce((sum, _, i) => sum + worth(i), 0);
}

/** The share of the tags and roles in the start of the chain that are still around it. */
function fitOfSurroundings({ clues, now }: View): number | undefined {
  const asked = clues.all.filter(
    ({ place, condition, name }) => place !== 'target' && !name && /^(tag|role|sibling-position)$/.test(condition.kind),
  );
  const fits = ({ condition }: Clue, at: PageElement): boolean =>
    holds(condition, at) || (condition.kind === 'role' && areKindredRoles(condition.role, roleOf(at)));
  return asked.length
    ? asked.filter((clue) => regionOf(clue, now).some((at) => fits(clue, at))).length / asked.length
    : undefined;
}

const usedByOthers = memo(({ problem, clues }: Search): Set<PageElement> => {
  const found = (problem.working ?? []).map((locator) => resolveLocator(locator, clues.root, problem.testIdAttribute));
  return new Set(found.flatMap(([only, more]) => (only && !more ? (controlOf(unitOf(only)) ?? unitOf(only)) : [])));
});

export function isUsedByOther(search: Search, element: PageElement): boolean {
  return usedByOthers(search).has(controlOf(unitOf(element)) ?? unitOf(element));
}
