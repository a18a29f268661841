// Without a baseline: the few changes of label that leave no room for a lookalike.
import { quote } from '../fingerprint/describe';
import { dialogAnsweredBy } from '../fingerprint/dialog';
import { isNamingKey, keyValue, markupWordsOf, toneOf, type Fingerprint } from '../fingerprint/fingerprint';
import { isControlKind } from '../fingerprint/kind';
import { partsOf, shownText } from '../fingerprint/unit';
import type { LabelMatch } from '../strategies/text';
import { areKindredVerbs, swappedThing } from '../words/compare';
import { LIGHT_VERBS, TROUBLE } from '../words/lexicon';
import { gistOf, isFiller, nameWords, textWords } from '../words/words';
import type { Clue } from './clues';
import { contextWordsOf } from './vocabulary';

const SEARCHES = /^(search|filter)$/;

/** Why the candidate is the element whatever its label now says, if it is. */
export function outlastsLabel(label: string, candidate: Fingerprint): string | undefined {
  const words = textWords(label);
  if (isField(candidate) && keepsLabelAsName(words, candidate)) return `its markup still calls it ${quote(label)}`;
  if (isField(candidate) && isPlainSearch(words, candidate))
    return 'it still searches, and says nothing of searching something else';
  const dialog = words.join() === 'ok' ? dialogAnsweredBy(candidate) : undefined;
  const isCalm =
    dialog && toneOf(dialog) !== 'trouble' && !textWords(shownText(dialog)).some((word) => TROUBLE.has(word));
  return isCalm ? 'it is the only button that goes ahead with the dialog' : undefined;
}

export function keepsMeaning(clue: Clue, match: LabelMatch, candidate: Fingerprint): boolean {
  const [before, after] = [textWords(match.before), textWords(match.after)];
  const isHintChange = match.relation === 'paraphrased' && match.similarity === 0.85;
  if (isHintChange || !isControlKind(candidate.kind)) return isHintChange;
  return (
    haveSameGist(before, after) ||
    isCrossWithObject(clue, after, candidate) ||
    (isField(candidate) && isSameField(match, candidate)) ||
    (match.relation === 'extended' && addsNothingToMarkup(before, after, candidate))
  );
}

function isField({ kind }: Fingerprint): boolean {
  return kind === 'field' || kind === 'choice';
}

/** A field's `name` is its contract with the server, and outlasts its label: "Page slug" on `name="slug"`. */
function keepsLabelAsName(words: string[], { keys, labels }: Fingerprint): boolean {
  const said = gistOf(words);
  return keys.filter(isNamingKey).some((key) => {
    const name = gistOf(nameWords(keyValue(key)));
    // "Guest email" is not "Owner email", though both may be called `email`.
    const isOtherOfItsKind = labels.some(
      (label) => name.length < said.length && name.every((word) => textWords(label).includes(word)),
    );
    return (
      name.length > 0 &&
      name.join() === said.slice(-name.length).join() &&
      said.length - name.length < 2 &&
      !isOtherOfItsKind
    );
  });
}

/** "Search by name" says how it searches, and so does not say that it searches something else. */
function isPlainSearch([verb = '']: string[], { labels }: Fingerprint): boolean {
  return (
    SEARCHES.test(verb) && labels.map(textWords).some(([first = '', second]) => SEARCHES.test(first) && second === 'by')
  );
}

/** A field's label is no command: a word more, or one less that its heading still says, leaves it the same field. */
function isSameField({ before, after, relation }: LabelMatch, candidate: Fingerprint): boolean {
  const said = gistOf(textWords(before));
  const dropped = said.filter((word) => !textWords(after).includes(word));
  return (
    relation === 'extended' ||
    (relation === 'paraphrased' && dropped.length < said.length) ||
    (relation === 'shortened' && dropped.every((word) => contextWordsOf(candidate).has(word)))
  );
}

/** "Previous month" on `.prev-button`: its developers call it by the old label, and by none of the new words. */
function addsNothingToMarkup(before: string[], after: string[], { unit }: Fingerprint): boolean {
  const isInMarkup = (word: string): boolean => partsOf(unit).some((part) => markupWordsOf(part).has(word));
  return (
    gistOf(after).length - gistOf(before).length < 2 &&
    gistOf(after).every((word) => isInMarkup(word) === before.includes(word))
  );
}

/** A cross has been given a name, such as "Close tour". */
function isCrossWithObject({ text }: Clue, [verb]: string[], { unit }: Fingerprint): boolean {
  const isCross = text?.plain === 'Close' && typeof text.rule.value === 'string' && text.rule.value.length === 1;
  return isCross && verb === 'close' && shownText(unit).length < 2;
}

/** Two labels that differ only in a word for the sort of control, a light verb, or a verb for its like. */
function haveSameGist(before: string[], after: string[]): boolean {
  const [old, now] = [before, after].map((words) => words.filter((word) => !isFiller(word))) as [string[], string[]];
  const [[oldVerb = '', ...oldRest], [newVerb = '', ...newRest]] = [old, now];
  const same = (a: string[], b: string[]): boolean => a.length > 0 && a.join() === b.join();
  return (
    (!swappedThing(old, now) && same(gistOf(old), gistOf(now))) ||
    (areKindredVerbs(oldVerb, newVerb) && same(oldRest, newRest)) ||
    (LIGHT_VERBS.has(oldVerb) && now.length > 1 && same(oldRest, now)) ||
    (LIGHT_VERBS.has(newVerb) && old.length > 1 && same(old, newRest))
  );
}
