// What the rules about identity go by, worked out once for each candidate.
import type { Call } from '../../call';
import { isNamingKey, type Fingerprint } from '../../fingerprint/fingerprint';
import { isControlKind } from '../../fingerprint/kind';
import { descendants, type PageElement } from '../../snapshot/page';
import { compareNames, sharedUniqueKey } from '../../strategies/attribute';
import type { Doubt } from '../../strategies/strategy';
import { compareOwnLabels, hasSameShape, stillReads, type LabelMatch } from '../../strategies/text';
import { swappedThing, type Comparison } from '../../words/compare';
import { isNumber, nameWords, textWords } from '../../words/words';
import type { Clue, Clues } from '../clues';
import { expectsWholeText } from '../suits';
import { isTelling, keptOwnNames } from '../telling';
import { findWords, ownWordsOf } from '../vocabulary';

export interface Pair {
  /** The very element that the test used, and its unit. */
  element: PageElement;
  remembered: Fingerprint;
  candidate: Fingerprint;
  /** The candidate has the value that the assertion expects. */
  isExpected: boolean;
  isAnchoredByText: boolean;
  /** It is one of several that the locator matches now. */
  isMatched: boolean;
}

/** What the rules go by. */
export interface Facts extends Pair {
  call: Call;
  label: LabelMatch | undefined;
  isSameLabel: boolean;
  names: Comparison | undefined;
  hasSameName: boolean;
  /** Whether the candidate still has the locator's own texts; undefined when the locator has none. */
  keepsTexts: boolean | undefined;
  /** Only a badge's count has changed, which is not the element's name unless the locator says so. */
  isRecounted: boolean;
  isReworded: boolean;
  /** It is the expected value, to the letter. */
  isWholeValue: boolean;
  isPositional: boolean;
  /** The last telling word of each class that the locator asks of the element itself. */
  ownWords: string[];
  /** The candidate has most telling words of the locator's names for the element itself. */
  keepsOwnNames: boolean;
  /** The value of a data attribute by which the locator picks it, and of which the candidate says nothing. */
  lostValue: string | undefined;
  /** What the start of the chain still finds. */
  scope: PageElement[] | undefined;
}

/** A rule doubts the candidate, accepts it, or leaves it to the next. */
export type Rule = (facts: Facts) => Doubt | 'accepted' | undefined;

export function factsOf(pair: Pair, clues: Clues, call: Call): Facts {
  const { element, remembered, candidate } = pair;
  const label = compareOwnLabels(remembered, candidate);
  // A wrapper's name says which element it is only while it wraps the same thing.
  const isOwnName =
    [element, ...descendants(element).slice(0, 20)].some((part) => isNamed(part)) ||
    !isNamed(remembered.unit) ||
    !!label?.similarity ||
    !remembered.labels.length ||
    isControlKind(candidate.kind);
  const key = isOwnName ? sharedUniqueKey(remembered, candidate) : undefined;
  const names = isOwnName ? compareNames(remembered, candidate) : undefined;
  const isNameUnique = !remembered.keys.some((one) => isNamingKey(one) && candidate.keys.includes(one)) || !!key;
  const isAboutOtherThing = !!label && !!swappedThing(textWords(label.before), textWords(label.after));
  const texts = clues.all.filter(({ text, place }) => text && (place === 'target' || place === 'inside'));
  const keepsTexts = texts.length ? texts.every((clue) => stillReads(clue, candidate)) : undefined;
  return {
    ...pair,
    call,
    label,
    isSameLabel: label?.relation === 'same' && !label.conflict,
    names,
    hasSameName:
      (!!key && (isNamingKey(key) || isControlKind(remembered.kind))) ||
      (names?.relation === 'same' && !names.conflict && isNameUnique && !isAboutOtherThing),
    keepsTexts,
    isRecounted: label?.conflict === 'a different number' && keepsTexts !== false && hasSameShape(label),
    isReworded: !!label && !label.conflict && label.similarity >= 0.5,
    isWholeValue: pair.isExpected && expectsWholeText(call, candidate.unit),
    isPositional: clues.isPositional,
    keepsOwnNames: keptOwnNames(clues, candidate) >= 0.5,
    scope: clues.scope,
    lostValue: clues.all.find((clue) => clue.place === 'target' && isValueLost(clue, candidate))?.name,
    ownWords: clues.all.flatMap((clue) =>
      clue.place === 'target' && clue.condition.kind === 'class'
        ? clue.words.filter((word) => isTelling(word, clue)).slice(-1)
        : [],
    ),
  };
}

function isNamed({ attrs }: PageElement): boolean {
  return Object.keys(attrs).some((name) => isNamingKey(`${name}=`));
}

function isValueLost(clue: Clue, candidate: Fingerprint): boolean {
  const { condition, name = '' } = clue;
  if (
    condition.kind !== 'attribute' ||
    !condition.rule ||
    !condition.name.startsWith('data-') ||
    isNamingKey(`${condition.name}=`)
  )
    return false;
  const words = nameWords(name).filter((word) => isTelling(word, clue) && !isNumber(word));
  return words.length > 0 && findWords(words, ownWordsOf(candidate), true).size === 0;
}
