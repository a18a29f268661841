// Without a baseline: what speaks against a candidate once a name's words have been looked for on it.
import { quote } from '../fingerprint/describe';
import { isNamingKey, keyValue, markupWordsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControlKind, type Kind } from '../fingerprint/kind';
import { controlCount, controlOf, partsOf, trimmingsOf } from '../fingerprint/unit';
import { holds } from '../locator/resolve';
import { ancestors, areNested, type PageElement } from '../snapshot/page';
import type { Doubt } from '../strategies/strategy';
import { CEILING } from '../strategies/weights';
import { areKindredVerbs, areNearSynonyms, areOpposites, nameSamePart, swappedThing } from '../words/compare';
import { COMMANDS, SUCCESS, THINGS, TROUBLE } from '../words/lexicon';
import { gistOf, isGeneric, nameWords, textWords } from '../words/words';
import { isStateWord, wordsIn, type Clue, type Clues } from './clues';
import { isDescribedWell, isInitials, isLibraryClass, isNamedAfter, isTelling } from './telling';
import { contextWordsOf, findWords, ownWordsOf, regionOf, vocabularyOf, wordsAbout } from './vocabulary';

interface Reading {
  clue: Clue;
  clues: Clues;
  candidate: Fingerprint;
  /** The words of the elements that the clue may be about, and those of the clue's that are among them. */
  home: Set<string>;
  found: Set<string>;
  telling: string[];
  /** Telling words that are not even nearby. */
  missing: string[];
}

// The last word of a name often says what sort of control it is.
const KINDS_BY_WORD: Record<string, Kind[] | undefined> = {
  button: ['action', 'choice'],
  link: ['action'],
  input: ['field', 'choice', 'toggle', 'slider'],
};
const OVERLAYS = ['menu', 'dropdown', 'popover', 'popup', 'dialog', 'window', 'listbox', 'drawer', 'navigation'];

export function doubtWords(reading: Reading): Doubt | undefined {
  const grave = opposite(reading) ?? otherThing(reading) ?? missingWords(reading) ?? wholeForTitle(reading);
  if (grave) return grave;
  const slight =
    wrongSurroundings(reading) ??
    scatteredWords(reading) ??
    usedElsewhere(reading) ??
    otherSortOfControl(reading) ??
    otherCommand(reading) ??
    surplusDoubt(reading);
  const { clue } = reading;
  return slight && !clue.isAlive && !namesOverlay(clue)
    ? { ...slight, aboutClass: { place: clue.place, isSlight: true } }
    : slight;
}

function isLostClass(clue: Clue): boolean {
  return clue.condition.kind === 'class' && !clue.isAlive && !namesOverlay(clue);
}

function opposite({ clue, candidate, telling }: Reading): Doubt | undefined {
  if (clue.place !== 'target' || !telling.length) return undefined;
  const contrary =
    contraryOf(telling, new Set(candidate.labels.filter((label) => label.length < 40).flatMap(textWords))) ??
    contraryOf(telling, markupWordsOf(controlOf(candidate.unit) ?? candidate.unit)) ??
    contraryOf(telling, ownWordsOf(candidate));
  return contrary ? { ceiling: 0, reason: `it is the opposite of "${contrary}"` } : undefined;
}

function otherThing({ clue, candidate, found }: Reading): Doubt | undefined {
  if (clue.place !== 'target' || clue.condition.kind === 'class' || candidate.kind !== 'action') return undefined;
  const isLost = clue.words.some((word) => THINGS.has(word) && !found.has(word));
  const thing = isLost && candidate.labels.map((label) => swappedThing(clue.words, textWords(label))).find(Boolean);
  return thing ? { ceiling: CEILING.doubtful, reason: `it is about a ${thing}, and "${clue.name}" is not` } : undefined;
}

function missingWords({ clue, clues, candidate, home, missing }: Reading): Doubt | undefined {
  if (!missing.length) return undefined;
  const isExcusable = !missing.some(isStateWord) && !isOutsideOverlay(clue, home);
  // A value such as `[value="large"]` picks one of several, which the source's name may cover alike.
  const isValue = clue.condition.kind === 'attribute' && clue.condition.name === 'value';
  if (isExcusable && !isValue && clue.place === 'target' && isNamedAfter(clues, candidate))
    return { ceiling: CEILING.likely, reason: 'only its name in the source ties the locator to it' };
  // A library's own wrappers come and go, and their names say nothing of the app.
  if (isExcusable && clue.place === 'above' && isLibraryClass(clue, clues.page) && isPinnedDown(clues, candidate))
    return { ceiling: CEILING.likely, reason: `it is no longer inside "${clue.name}"` };
  return {
    ceiling: CEILING.unlikely,
    reason: `nothing on it or around it says "${missing.join(' ')}"`,
    // What an element says can stand for an outcome, but not for a state that moves from one element to another.
    aboutClass: isLostClass(clue) && !missing.some(isMovingState) ? { place: clue.place } : undefined,
  };
}

/** A dialog contains the text of its header, and of everything else in it. */
function wholeForTitle({ clue: { place, words, name }, candidate, found }: Reading): Doubt | undefined {
  const last = words.at(-1) ?? '';
  return place === 'target' &&
    /^(title|header|heading)$/.test(last) &&
    !found.has(last) &&
    controlCount(candidate.unit) > 1
    ? { ceiling: CEILING.doubtful, reason: `it is more than "${name}" was` }
    : undefined;
}

function wrongSurroundings({ clue, clues, candidate, home, found, telling }: Reading): Doubt | undefined {
  const outside = `it is not inside anything like "${clue.name}"`;
  if (isOutsideOverlay(clue, home)) return { ceiling: CEILING.unlikely, reason: outside };
  // The last word of a name says what the thing is, and the ones before it where it belongs.
  const last = telling.at(-1);
  if (!last || found.has(last)) return undefined;
  if (clue.place === 'target' && !isNamedAfter(clues, candidate))
    return { ceiling: CEILING.doubtful, reason: `only its surroundings resemble "${clue.name}"` };
  return clue.place === 'above' && !textWords(candidate.section).includes(last) && !isDescribedWell(clues)
    ? { ceiling: CEILING.doubtful, reason: outside }
    : undefined;
}

/** `.editor-actions .primary` does not mean the primary button of any `.actions` somewhere inside the editor. */
function scatteredWords({ clue, clues, candidate, found, telling }: Reading): Doubt | undefined {
  const asked = [...telling.slice(-1), ...clue.words.slice(-1)];
  if (clue.place !== 'above' || isDescribedWell(clues) || !asked.every((word) => found.has(word))) return undefined;
  const saysAll = (element: PageElement): boolean => {
    const said = findWords(asked, new Set(wordsAbout(element)), false);
    return asked.every((word) => said.has(word));
  };
  return regionOf(clue, candidate).some(saysAll) || candidate.kind !== 'action'
    ? undefined
    : { ceiling: CEILING.doubtful, reason: `it is not inside anything like "${clue.name}"` };
}

function usedElsewhere({ clue, clues, candidate, telling }: Reading): Doubt | undefined {
  // A library moves its helper classes about inside a control.
  const isInsideControl =
    clue.place === 'target' && isLibraryClass(clue, clues.page) && isCommandAsWritten(clues, candidate);
  return !isInsideControl && clue.isAlive && telling.length && clue.condition.kind !== 'tag'
    ? { ceiling: CEILING.doubtful, reason: `"${clue.name}" is still in use, but elsewhere` }
    : undefined;
}

function otherSortOfControl({
  clue: { place, words, name },
  candidate: { kind, unit },
  telling,
}: Reading): Doubt | undefined {
  if (place !== 'target' || !isControlKind(kind)) return undefined;
  // "Select a date" in a placeholder does not make a field a select.
  const isNoSelect =
    telling.every((word) => word === 'selection') &&
    words.includes('select') &&
    kind === 'field' &&
    !partsOf(unit).some((part) => markupWordsOf(part).has('select'));
  return isNoSelect || KINDS_BY_WORD[words.at(-1) ?? '']?.includes(kind) === false
    ? { ceiling: CEILING.doubtful, reason: `it is not the sort of control that "${name}" names` }
    : undefined;
}

function otherCommand({ clue, clues, candidate: { kind, labels }, telling }: Reading): Doubt | undefined {
  if (
    clue.place !== 'target' ||
    kind !== 'action' ||
    !telling.some((word) => !isStateWord(word)) ||
    clue.isAlive ||
    clue.condition.kind === 'class'
  )
    return undefined;
  const meant = [...wordsIn(clues), ...clues.titleWords];
  const isForeign = ([verb = '', ...object]: string[]): boolean =>
    COMMANDS.has(verb) && object.length > 0 && !meant.some((word) => word === verb || areNearSynonyms(word, verb));
  return labels.length && labels.map(textWords).every(isForeign) && !clues.all.some(({ text }) => text)
    ? { ceiling: CEILING.doubtful, reason: `"${clue.name}" says nothing of what it does: ${quote(labels[0] ?? '')}` }
    : undefined;
}

function isOutsideOverlay(clue: Clue, home: Set<string>): boolean {
  return namesOverlay(clue) && !OVERLAYS.some((word) => home.has(word));
}

export function namesOverlay({ place, words }: Clue): boolean {
  return place === 'above' && words.some((word) => OVERLAYS.includes(word));
}

/** A word whose opposite is in the vocabulary, while it is not. */
export function contraryOf(words: string[], vocabulary: Set<string>): string | undefined {
  return words.find(
    (word) =>
      !vocabulary.has(word) && [...vocabulary].some((other) => !words.includes(other) && areOpposites(word, other)),
  );
}

/** Whether something other than its ancestors says which element it is: its own name, or its label. */
function isPinnedDown(clues: Clues, candidate: Fingerprint): boolean {
  const namesIt = ({ place, condition }: Clue): boolean =>
    place === 'target' &&
    (condition.kind === 'id' || (condition.kind === 'attribute' && isNamingKey(`${condition.name}=`))) &&
    partsOf(candidate.unit).some((part) => holds(condition, part));
  return clues.all.some(namesIt) || isNamedAfter(clues, candidate);
}

/** `#save` is gone and `#save-draft` is there: the extra word may make it another control. */
function surplusDoubt({ clue, clues, candidate, telling: asked }: Reading): Doubt | undefined {
  if (clue.place !== 'target' || !asked.length) return undefined;
  const isNamedOtherwise = clues.all.some(
    (other) =>
      other.place === 'target' &&
      (other.text ?? other.words.some((word) => isTelling(word, other))) &&
      regionOf(other, candidate).some((part) => holds(other.condition, part)),
  );
  if (isNamedOtherwise) return undefined;
  const { namespaces } = vocabularyOf(clues.page);
  const known = new Set([...wordsIn(clues), ...clues.titleWords, ...contextWordsOf(candidate)]);
  const names = [...candidate.keys.map(keyValue), ...trimmingsOf(candidate.unit).flatMap(({ classes }) => classes)].map(
    nameWords,
  );
  const telling = clue.words.filter((word) => !isGeneric(word));
  // A word that people read on a control is no mere markup: "Print list", "Minify JS".
  const spoken = /^(action|toggle)$/.test(candidate.kind)
    ? candidate.labels.flatMap((label) => gistOf(textWords(label)))
    : [];
  const surpluses = [...names, ...candidate.labels.map(textWords)]
    .filter((words) => findWords(telling, new Set(words), true).size > 0)
    .map((words) => {
      const explained = findWords(words, known, true);
      for (const word of spoken) if (isGeneric(word) && !wordsIn(clues).includes(word)) explained.delete(word);
      if (words[0] && areKindredVerbs(clue.words[0] ?? '', words[0])) explained.add(words[0]);
      return words.filter(
        (word, i) =>
          !explained.has(word) &&
          !clue.words.some((own) => nameSamePart(own, word)) &&
          (!isGeneric(word) || spoken.includes(word)) &&
          !(i === 0 && (namespaces.has(word) || isInitials(word))),
      );
    });
  // `.product-card__body` is a part of `.product-card`, not its new name.
  const blocks = ancestors(candidate.unit)
    .slice(0, 3)
    .flatMap(({ classes }) => classes)
    .filter((name) => findWords(telling, new Set(nameWords(name)), false).size === telling.length);
  const isPartName = (name: string): boolean =>
    blocks.some((block) => name !== block && name.startsWith(block)) && nameWords(name).at(-1) !== clue.words.at(-1);
  const isPart =
    !isControlKind(candidate.kind) && partsOf(candidate.unit).some(({ classes }) => classes.some(isPartName));
  if (isPart && clue.condition.kind === 'class')
    return { ceiling: CEILING.doubtful, reason: `it may be only a part of what was "${clue.name}"` };
  const least = surpluses.sort((a, b) => a.length - b.length)[0];
  return least?.length
    ? { ceiling: CEILING.doubtful, reason: `"${least.join(' ')}" in its name may make it a different thing` }
    : undefined;
}

function isMovingState(word: string): boolean {
  return isStateWord(word) && word !== 'complete' && !TROUBLE.has(word) && !SUCCESS.has(word);
}

/** The control says just what the locator does, inside the part of the locator that still matches. */
function isCommandAsWritten({ all, scope = [] }: Clues, { unit, kind, labels }: Fingerprint): boolean {
  return (
    kind === 'action' &&
    all.some(({ text, place }) => text && place === 'target' && labels.includes(text.plain)) &&
    scope.some((one) => areNested(one, unit))
  );
}
