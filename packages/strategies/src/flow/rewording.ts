// Whether a text that the app has rewritten still says the same. When in doubt, it does not.
import { quote } from '../fingerprint/describe';
import { areNearSynonyms, compareText } from '../words/compare';
import { NEGATIONS, OPPOSITES, STATES, TROUBLE } from '../words/lexicon';
import { gistOf, isFiller, isNumber, stem, textWords } from '../words/words';
import { LIGHT_WORDS, NUMBER_WORDS, OUTCOMES, UNITS } from './lexicon';

const OPPOSED = new Set(OPPOSITES.flat().filter(({ length }) => length > 3));
/** Each names one outcome: the change has been kept, or the message has gone out. */
const SAME_OUTCOMES = [/^(saved|updated|changed|applied)$/, /^(sent|emailed|mailed)$/];

/** What differs besides the wording: "a number". Undefined when nothing does. */
export function changeOfSense(before: string, after: string): string | undefined {
  const [old, now] = [textWords(before), textWords(after)];
  if (figuresIn(old).join() !== figuresIn(now).join()) return 'a number';
  if (old.filter(isNegation).length !== now.filter(isNegation).length) return 'a negation';
  const name = lostName(before, now) ?? lostName(after, old);
  if (name) return `a name, ${quote(name)}`;

  const without = (words: string[], others: string[]): string[] =>
    gistOf(words).filter(
      (word) => !isNegation(word) && !LIGHT_WORDS.has(word) && !others.some((other) => saySame(word, other)),
    );
  const [lost, gained] = [without(old, now), without(now, old)];
  const outcome = [...lost, ...gained].find(isOutcome);
  if (outcome ?? compareText(before, after).conflict) return `an outcome${outcome ? `, ${quote(outcome)}` : ''}`;
  // Words may come, or go. One that takes another's place names another thing.
  const hasStayed = lost.length < without(old, []).length || !lost.length;
  return (lost.length > 0 && gained.length > 0) || !hasStayed ? 'what it speaks of' : undefined;
}

/** Each number with its unit: "30 days" is not "30 weeks". */
function figuresIn(words: string[]): string[] {
  return words.flatMap((word, i) => {
    const spelt = NUMBER_WORDS.indexOf(word);
    if (/^[\p{Sc}%]$/u.test(word) || UNITS.has(word)) return word;
    return isNumber(word) ? word : spelt >= 0 && words[i - 1] !== 'no' ? String(spelt) : [];
  });
}

function isNegation(word: string): boolean {
  return NEGATIONS.has(word);
}

/** A capitalised word inside a sentence, an address, or a quotation, that the other text lacks. */
function lostName(text: string, other: string[]): string | undefined {
  const names = text.match(/(?<=[\p{L}\p{N},] )\p{Lu}[\p{L}\p{N}]+|\S+[@/]\S+|(?<=["“«])[^"”»]+(?=["”»])/gu) ?? [];
  return names.find((name) =>
    textWords(name).some((word) => !isFiller(word) && !other.some((one) => stem(one) === stem(word))),
  );
}

function saySame(a: string, b: string): boolean {
  if (a === b || SAME_OUTCOMES.some((one) => one.test(a) && one.test(b))) return true;
  // "Saving" is not "saved".
  return (
    !isOutcome(a) &&
    !isOutcome(b) &&
    (stem(a) === stem(b) || stem(a) === b.replace(/e?s$/, '') || areNearSynonyms(a, b))
  );
}

function isOutcome(word: string): boolean {
  const isParticiple =
    word.length > 4 && /[^e]ed$|ing$/.test(word) && !/^(matching|booking|listing|meeting|setting|.*thing)$/.test(word);
  return isParticiple || [OUTCOMES, STATES, TROUBLE, OPPOSED].some((words) => words.has(word));
}
