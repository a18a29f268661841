import { memo } from '../cache';
import { assertsPresence, isAssertion, takesList, usesPointer } from '../call';
import type { Clue } from '../find/clues';
import { asksForClass, readOwnNames, sayWordsFound } from '../find/reading';
import { expectsText } from '../find/suits';
import { regionOf } from '../find/vocabulary';
import { censusOf, unitsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControl, isControlKind, isNamedAsControl, kindOf, looksClickable, type Kind } from '../fingerprint/kind';
import { marksInside } from '../fingerprint/surroundings';
import { controlCount, controlOf, holderOf, partsOf } from '../fingerprint/unit';
import { holds } from '../locator/resolve';
import { ancestors, closest, hasFlag, isVisible, ownTexts, type Page, type PageElement } from '../snapshot/page';
import { isHiddenFromAria, roleOf } from '../snapshot/role';
import { isGeneric, stem } from '../words/words';
import { warm, type Strategy, type View } from './strategy';

const KINDS: Kind[] = ['other', 'heading', 'frame', 'action', 'toggle', 'slider', 'choice', 'field'];
// Pixels of movement at which the box counts half.
const HALF_DISTANCE = 80;

/** Classes, tag, ancestors and box, and what the step does with the element. */
export const structuralMatch: Strategy = {
  name: 'structural_match',
  features: {
    style: {
      nominates: true,
      more: 'for',
      isCompared: true,
      of: warm(({ old }, { now }) => (old.styleWords.size ? styleLikeness(old, now) : undefined)),
      pro: warm(({ old }, { now }) => styleLikeness(old, now) > 0.4 && 'much the same classes'),
    },
    path: {
      more: 'for',
      isCompared: true,
      of: warm(({ old }, { now }) => weightedOverlap(old.pathWords, now.pathWords)),
      pro: warm(
        ({ old }, { now }) => weightedOverlap(old.pathWords, now.pathWords) > 0.5 && 'in the same part of the page',
      ),
    },
    sameKind: {
      more: 'for',
      of: warm(({ old }, { now }) =>
        old.kind === now.kind ? 2 : Number(isControlKind(old.kind) === isControlKind(now.kind)),
      ),
      con: warm(
        ({ old }, { now }) =>
          isControlKind(old.kind) && !isControlKind(now.kind) && 'the test used a control, and this is not one',
      ),
    },
    sameRole: {
      more: 'for',
      of: warm(({ was }, { element }) => (roleOf(was) ? roleOf(was) === roleOf(element) : undefined)),
    },
    box: { more: 'for', isCompared: true, of: warm(({ was }, { element }) => boxLikeness(was, element)) },
    controlsGained: {
      of: warm(({ was }, { element }) => Math.log((1 + controlCount(element)) / (1 + controlCount(was)))),
    },
    wasVisible: { of: warm(({ was }) => isVisible(was)) },

    classWordsFound: {
      more: 'for',
      nominates: true,
      of: (view) => (asksForClass(view) ? readOwnNames(view)?.foundAll : undefined),
      pro: (view) => asksForClass(view) && sayWordsFound(view),
    },
    /** What the locator asks of the element holds for something just around it, so this may be only a part. */
    askedOfWrapper: {
      more: 'against',
      of: ({ clues, now, element }) =>
        clues.all.some(
          ({ place, condition }) =>
            place === 'target' &&
            (condition.kind === 'role' || (condition.kind === 'tag' && !/^(div|span)$/.test(condition.name))) &&
            !holds(condition, element) &&
            ancestors(element)
              .slice(0, 3 + partsOf(now.unit).length)
              .some((above) => holds(condition, above)),
        ),
    },
    checksPart: { of: ({ call }) => !!call.expectedText?.some(({ mode }) => mode === 'contains') },
    tagHolds: { more: 'for', of: (view) => shareHolding(view, ({ condition }) => condition.kind === 'tag') },
    seatHolds: {
      more: 'for',
      of: (view) => shareHolding(view, ({ condition }) => condition.kind === 'sibling-position'),
    },
    /** When all else that the locator says still holds, the page has not been redesigned. */
    cluesAlive: {
      of: ({ clues: { all } }) => all.filter(({ isAlive, name, text }) => isAlive && (name ?? text)).length,
    },
    isPositional: { of: ({ clues }) => clues.isPositional },

    kind: { of: ({ now }) => KINDS.indexOf(now.kind) },
    takesClicks: {
      of: ({ element, now }) =>
        isControl(element)
          ? 3
          : (holderOf(element) ?? looksClickable(element))
            ? 2
            : Number(partsOf(now.unit).some(isNamedAsControl)),
      con: ({ call, now }) => usesPointer(call) && !isControlKind(now.kind) && 'nothing shows that it can be clicked',
    },
    isShown: {
      more: 'for',
      of: ({ element }) => shownness(element),
      con: ({ element }) => shownness(element) < 2 && 'it is hidden',
    },
    controls: { of: ({ element }) => controlCount(element) },
    texts: { of: ({ element }) => marksInside(element).length },
    hasOwnText: { of: ({ now }) => partsOf(now.unit).some((part) => ownTexts(part).length > 0) },
    isInDialog: { of: ({ element }) => (showsDialog(element.page) ? !!closest(element, isDialog) : undefined) },
    /** A step can only be meant for an element that takes it, and the fewer of those, the likelier each. */
    othersOfItsKind: { of: ({ now }) => controlsOn(now.unit.page).get(now.kind) },
    items: { of: ({ call, group }) => (takesList(call) ? group.length : 0) },
    isClicked: { of: ({ call }) => usesPointer(call) },
    isChecked: { of: ({ call }) => (assertsPresence(call) ? 1 : expectsText(call) ? 3 : isAssertion(call) ? 2 : 0) },
  },
};

function shareHolding({ clues, now, element }: View, isWanted: (clue: Clue) => boolean): number | undefined {
  const asked = clues.all.filter((clue) => clue.place === 'target' && isWanted(clue));
  const holding = asked.filter((clue) => [element, ...regionOf(clue, now)].some((part) => holds(clue.condition, part)));
  return asked.length ? holding.length / asked.length : undefined;
}

/** Components keep copies for forms and screen readers, which Playwright calls visible and no one sees. */
function shownness(element: PageElement): number {
  const { box, parent } = element;
  if (!isVisible(element)) return 0;
  const isClipped = !!box && box[2] <= 2 && box[3] <= 2 && (parent?.box?.[2] ?? 0) > 2;
  const isAway = !!box && (box[0] + box[2] <= 0 || box[1] + box[3] <= 0);
  return isClipped || isAway || isHiddenFromAria(element) || hasFlag(element, 'transparent') ? 1 : 2;
}

function isDialog(element: PageElement): boolean {
  return roleOf(element).endsWith('dialog');
}

const showsDialog = memo((page: Page): boolean =>
  page.elements.some((element) => isDialog(element) && isVisible(element)),
);

const controlsOn = memo((page: Page): Map<Kind, number> => {
  const counts = new Map<Kind, number>();
  for (const control of new Set(unitsOf(page).flatMap((unit) => controlOf(unit) ?? [])))
    if (isVisible(control)) counts.set(kindOf(control), (counts.get(kindOf(control)) ?? 0) + 1);
  return counts;
});

const styleWeightsOf = memo(({ styleWords, unit }: Fingerprint): Map<string, number> => {
  const rarity = (word: string): number => 1 / (1 + Math.log(censusOf(unit.page).get(`.${word}`)?.length ?? 1));
  return new Map([...styleWords].map((word) => [stem(word), rarity(word) * (isGeneric(word) ? 0.5 : 1)]));
});

function styleLikeness(a: Fingerprint, b: Fingerprint): number {
  return weightedOverlap(styleWeightsOf(a), styleWeightsOf(b));
}

/** Dice's coefficient of two weighted sets. */
function weightedOverlap(a: Map<string, number>, b: Map<string, number>): number {
  let [shared, all] = [0, 0];
  for (const [word, weight] of a) {
    all += weight;
    const other = b.get(word);
    if (other !== undefined) shared += weight + other - Math.abs(weight - other) / 2;
  }
  for (const weight of b.values()) all += weight;
  return all ? shared / all : 0;
}

/** Undefined for saved HTML, which has no layout. */
export function boxLikeness(old: PageElement, now: PageElement): number | undefined {
  const [a, b, size] = [old.box, now.box, sizeLikeness(old, now)];
  if (!a || !b || size === undefined) return undefined;
  const moved = Math.hypot(a[0] + a[2] / 2 - b[0] - b[2] / 2, a[1] + a[3] / 2 - b[1] - b[3] / 2);
  return (HALF_DISTANCE / (HALF_DISTANCE + moved) + size) / 2;
}

function sizeLikeness({ box: a }: PageElement, { box: b }: PageElement): number | undefined {
  if (!a || !b || a[2] <= 1 || b[2] <= 1) return undefined;
  return Math.sqrt((Math.min(a[2], b[2]) / Math.max(a[2], b[2])) * (Math.min(a[3], b[3]) / Math.max(a[3], b[3], 1)));
}
