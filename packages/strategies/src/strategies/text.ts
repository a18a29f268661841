import { memo } from '../cache';
import { plainText, stillReads, type Clue, type Clues } from '../find/clues';
import { readOwnNames } from '../find/reading';
import type { Search } from '../find/search';
import { expectsText, expectsValue, expectsWholeText, firstItemOf, meetsExpectation } from '../find/suits';
import { isNamedAfter, tellingWordsOf } from '../find/telling';
import { contextWordsOf, findWords, regionOf } from '../find/vocabulary';
import { quote } from '../fingerprint/describe';
import { dialogAnsweredBy } from '../fingerprint/dialog';
import { censusOf, fingerprintOf, keyValue, unitsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControlKind } from '../fingerprint/kind';
import { marksInside } from '../fingerprint/surroundings';
import { controlOf, partsOf, unitOf } from '../fingerprint/unit';
import { holds } from '../locator/resolve';
import { isVisible, type Page, type PageElement } from '../snapshot/page';
import { areKindredVerbs, swappedThing, type Relation } from '../words/compare';
import { compareLabels, compareOwnLabels, hasSameShape, type LabelMatch } from '../words/labels';
import { bestLikeness, countIn, letterPairsOf, shareIn } from '../words/likeness';
import { gistOf, isGeneric, nameWords, textWords } from '../words/words';
import { warm, type Strategy, type View } from './strategy';

/** From the farthest to the closest. The English word lists decide which it is. */
const RELATIONS: Relation[] = ['unrelated', 'reworded', 'shortened', 'extended', 'paraphrased', 'same'];

/** Visible text, accessible name, label, placeholder and title. */
export const textMatch: Strategy = {
  name: 'text_match',
  features: {
    labelLikeness: {
      more: 'for',
      isCompared: true,
      of: (view) => bestLikeness(formerLabels(view), view.now.labels),
      pro: sayLabel,
      con: doubtLabel,
    },
    labelWordsKept: {
      nominates: true,
      more: 'for',
      isCompared: true,
      of: (view) => matchOf(view)?.similarity,
      pro: sayLabel,
      con: doubtLabel,
    },
    labelRelation: {
      more: 'for',
      of: onMatch(({ relation }) => RELATIONS.indexOf(relation)),
      pro: sayLabel,
      con: doubtLabel,
    },
    labelContained: {
      more: 'for',
      of: onMatch(({ before, after }) => shareIn(letterPairsOf(before), letterPairsOf(after))),
    },
    wordsAdded: { more: 'against', of: onMatch(({ before, after }, { now }) => unexplained(after, before, now)) },
    kindredVerb: { more: 'for', of: onMatch(hasKindredVerb) },
    otherThing: {
      more: 'against',
      of: onMatch(({ before, after }) => !!swappedThing(textWords(before), textWords(after))),
    },
    sameShape: { more: 'for', of: onMatch(hasSameShape) },
    labelLength: { of: ({ now }) => now.labels[0]?.length ?? 0 },
    formerLength: { of: (view) => formerLabels(view)[0]?.length ?? 0 },
    isLabelImplied: { of: ({ now, past }) => now.isLabelImplied || !!past?.old.isLabelImplied },
    labelInMarkup: { more: 'for', isCompared: true, of: labelInMarkup },
    labelSpelledInMarkup: {
      more: 'for',
      isCompared: true,
      of: (view) =>
        bestLikeness(
          formerLabels(view).slice(0, 1),
          view.now.keys.map((key) => nameWords(keyValue(key)).join(' ')),
        ),
    },
    goesAhead: {
      more: 'for',
      of: ({ now, past }) => !!dialogAnsweredBy(now) && (!past || !!dialogAnsweredBy(past.old)),
    },

    /** It says what the element said, and on neither page does anything else. */
    keepsSoleLabel: { more: 'for', of: (view) => keepsSoleLabel(view) },
    /** The same, and it is the same sort of element in the same place: its markup is all that changed. */
    onlyMarkupChanged: {
      more: 'for',
      of: warm(
        ({ old, was, alignment }, view) =>
          !!keepsSoleLabel(view) &&
          old.kind === view.now.kind &&
          old.section === view.now.section &&
          (isControlKind(old.kind) || old.before[0] === view.now.before[0]) &&
          alignment.counterpartOf(was) === view.now.unit,
      ),
    },
    contentKept: {
      more: 'for',
      isCompared: true,
      of: warm(({ old }, { now }) => shareIn(lasting(old.unit, now.unit.page), textsIn(now.unit))),
    },
    contentKnown: {
      more: 'for',
      of: warm(({ old }, { now }) => shareIn(lasting(now.unit, old.unit.page), textsIn(old.unit))),
    },
    sharedTexts: { more: 'for', of: warm(({ old }, { now }) => countIn(textsIn(old.unit), textsIn(now.unit))) },
    /** How many fewer elements say what this one said. None, and it is still on the page somewhere. */
    readersLost: {
      of: warm(({ old }, { now }) =>
        old.labels[0] ? readers(old, old.unit.page) - readers(old, now.unit.page) : undefined,
      ),
    },
    readersGained: {
      of: warm(({ old }, { now }) =>
        now.labels[0] ? readers(now, now.unit.page) - readers(now, old.unit.page) : undefined,
      ),
    },
    /** Where much else was reworded, a new label is less of a surprise. */
    labelsLasted: { of: warm(({ was }, { clues }) => shareIn(captionsOn(was.page), captionsOn(clues.page))) },

    textHolds: {
      more: 'for',
      of: (view) =>
        ownTexts(view.clues).length ? ownTexts(view.clues).every((clue) => readsAsAsked(clue, view)) : undefined,
      pro: (view) =>
        ownTexts(view.clues).length > 0 &&
        ownTexts(view.clues).every((clue) => readsAsAsked(clue, view)) &&
        sayLabel(view),
    },
    /** `#save-btn` on "Save": the locator's name says all that the label does, and no more. */
    nameIsLabel: {
      more: 'for',
      of: (view) => {
        const words = readOwnNames(view)?.clues.flatMap((clue) => tellingWordsOf(clue, view.clues.page)) ?? [];
        const said = (some: string[]): string =>
          gistOf(some)
            .filter((word) => !isGeneric(word))
            .sort()
            .join();
        return said(words) ? view.now.labels.some((label) => said(textWords(label)) === said(words)) : undefined;
      },
    },
    textIsAlive: {
      of: ({ clues }) => (ownTexts(clues).length ? ownTexts(clues).every(({ isAlive }) => isAlive) : undefined),
    },
    namedAfter: {
      nominates: true,
      more: 'for',
      of: ({ clues, now }) => isNamedAfter(clues, now),
      pro: ({ clues, now }) =>
        isNamedAfter(clues, now) && `the source calls it just what it reads: ${quote(now.labels[0] ?? '')}`,
    },
    /** A candidate that fails the assertion is vetoed, so these say only how much passing it means. */
    expectedLength: {
      more: 'for',
      of: ({ call }) =>
        expectsValue(call) && expectsText(call)
          ? call.expectedText?.map(({ value }) => plainText(value)).join('').length
          : 0,
      pro: ({ call }) => expectsValue(call) && expectsText(call) && 'it has the value that the test expects',
    },
    isWholeValue: {
      more: 'for',
      of: ({ call, element }) =>
        expectsValue(call) && expectsText(call) ? expectsWholeText(call, element) : undefined,
    },
    holdersOfValue: { more: 'against', of: ({ search }) => holdersOfValue(search)?.size },
    isInnermostHolder: { of: ({ search, now }) => holdersOfValue(search)?.has(now.unit) },
  },
};

export function ownTexts({ all }: Clues): Clue[] {
  return all.filter(({ text, place }) => text && (place === 'target' || place === 'inside'));
}

function readsAsAsked(clue: Clue, { now }: View): boolean {
  return stillReads(clue, now) || regionOf(clue, now).some((element) => holds(clue.condition, element));
}

/** What the element said: in its baseline, or else by the locator. */
function formerLabels({ past, clues }: View): string[] {
  return past?.old.labels ?? ownTexts(clues).map(({ text }) => text?.plain ?? '');
}

export const matchOf = memo((view: View): LabelMatch | undefined =>
  view.past ? compareOwnLabels(view.past.old, view.now) : compareLabels(formerLabels(view), view.now.labels),
);

export const keepsSoleLabel = memo(
  warm(
    ({ old }, view) =>
      matchOf(view)?.relation === 'same' && [old, view.now].every((one) => readers(one, one.unit.page) === 1),
  ),
);

function onMatch<T>(read: (match: LabelMatch, view: View) => T): (view: View) => T | undefined {
  return (view) => {
    const match = matchOf(view);
    return match && read(match, view);
  };
}

function sayLabel(view: View): string | undefined {
  const { before = '', after = '', similarity } = matchOf(view) ?? {};
  if (!similarity) return undefined;
  if (before === after) return `still reads ${quote(after)}`;
  return view.past
    ? `reads ${quote(after)}, and read ${quote(before)} when it last passed`
    : `reads ${quote(after)} where the locator has ${quote(before)}`;
}

function doubtLabel(view: View): string | undefined {
  const match = matchOf(view);
  if (!match || match.relation === 'same') return undefined;
  if (!view.past) return `without a baseline, nothing shows that ${quote(match.after)} was not always there`;
  return `${quote(match.after)} may be a new ${isControlKind(view.now.kind) ? 'control' : 'text'} in the place of ${quote(match.before)}`;
}

/** A field's `name` is its contract with the server, and outlasts its label. */
export function labelInMarkup(view: View): number | undefined {
  const said = gistOf(textWords(formerLabels(view)[0] ?? ''));
  const markup = new Set([...view.now.keys.map(keyValue).flatMap(nameWords), ...view.now.styleWords]);
  return said.length ? findWords(said, markup, false).size / new Set(said).size : undefined;
}

/** The words of one label that neither the other nor the surroundings have. */
function unexplained(label: string, other: string, now: Fingerprint): number {
  return gistOf(textWords(label)).filter((word) => !textWords(other).includes(word) && !contextWordsOf(now).has(word))
    .length;
}

/** "Clear filters" and "Reset filters". */
export function hasKindredVerb({ before, after }: LabelMatch): boolean {
  const [[verb = '', ...rest] = [], [other = '', ...object] = []] = [before, after].map((label) =>
    gistOf(textWords(label)),
  );
  return areKindredVerbs(verb, other) && rest.join() === object.join();
}

function readers({ labels: [label] }: Fingerprint, page: Page): number {
  const units = censusOf(page).get(`"${label}`) ?? [];
  // A field and its label say the same, and are one thing.
  return units.length > 4 ? units.length : new Set(units.map((unit) => controlOf(unit) ?? unit)).size;
}

const textsIn = memo((element: PageElement): Set<string> => new Set(marksInside(element).map(({ text }) => text)));

/** Those of its texts that the other page has too. */
function lasting(element: PageElement, other: Page): Set<string> {
  return new Set([...textsIn(element)].filter((text) => textsIn(other.document).has(text)));
}

const captionsOn = memo((page: Page): Set<string> => {
  const shown = unitsOf(page).filter(isVisible).map(fingerprintOf);
  return new Set(shown.flatMap(({ kind, labels }) => (kind === 'other' ? [] : labels.slice(0, 1))));
});

/** The innermost units that have the expected text. Everything around an element contains its text too. */
export const holdersOfValue = memo(({ problem, clues }: Search): Set<PageElement> | undefined => {
  const call = firstItemOf(problem.call);
  if (!expectsValue(call) || !expectsText(call)) return undefined;
  const passes = (element: PageElement): boolean => meetsExpectation(call, [element]) === true;
  const isInnermost = (unit: PageElement): boolean =>
    !partsOf(unit).some(({ children }) => children.some((child) => unitOf(child) !== unit && passes(child)));
  return new Set(unitsOf(clues.page).filter((unit) => partsOf(unit).some(passes) && isInnermost(unit)));
});
