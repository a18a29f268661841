// Reads a question that an app asks before it acts: whether it is a plain "are you sure", and which answer says yes.
import { quote } from '../fingerprint/describe';
import { areNearSynonyms } from '../words/compare';
import { DESTRUCTIVE, TROUBLE } from '../words/lexicon';
import { gistOf, isNumber, stem, textWords } from '../words/words';
import { AGREEMENTS, CHARGES, LOSSES, OBSTACLES, WAYS_OUT, WIDENINGS } from './lexicon';

export interface Asking {
  /** What the dialog says. */
  statements: string[];
  /** What the step's control was called, and the requests that it made. */
  action: string[];
  /** What the page said already. */
  known: string[];
  record?: string;
}

/** What any confirmation says, whatever it confirms. */
const BOILERPLATE =
  /\b(and )?(this (action )?|it |you )?(can ?not|can.t|won.t|will not)( be able to| be)? (undo|revers|revert|recover|restor)\w*/gi;
const REFUSED = /\b(can ?not|can.t|could ?n.t|could not|not allowed|no longer (exists|available)|out of)\b/i;

/** Why the dialog must not be clicked away, if it must not. */
export function objectionTo({ statements, action, known, record = '' }: Asking): string | undefined {
  const text = statements.join('. ').replace(BOILERPLATE, '');
  const meant = action.flatMap(textWords);
  const said = textWords(text).filter((word) => !textWords(record).includes(word));
  const isMeant = (word: string): boolean => meant.some((own) => areKin(own, word));
  const onPage = new Set(known.flatMap(textWords));
  const destroys = meant.some((word) => DESTRUCTIVE.has(word));

  const trouble =
    REFUSED.exec(text)?.[0] ?? said.find((word) => (TROUBLE.has(word) || OBSTACLES.has(word)) && !isMeant(word));
  if (trouble) return `it reports a problem: ${quote(trouble)}`;
  const isNews = (word: string): boolean =>
    word === 'also' ||
    ((isNumber(word) || /^[\p{Sc}%]$/u.test(word) || CHARGES.has(word)) && !onPage.has(word)) ||
    (LOSSES.has(word) && !(destroys && /^los[et]$/.test(word)));
  const isWider = (sentence: string): boolean =>
    textWords(sentence).some((word) => LOSSES.has(word)) &&
    WIDENINGS.test(sentence.replace(record, '')) &&
    !WIDENINGS.test(action[0] ?? '');
  const consequence = said.find((word) => !isMeant(word) && isNews(word)) ?? text.split(/[.?!]\s/).find(isWider);
  if (consequence) return `it warns of more than the step did: ${quote(consequence)}`;

  const topic = gistOf([...meant, ...textWords(record)]).filter(({ length }) => length > 2);
  const isAboutIt = textWords(text).some(
    (word) => /^(sure|confirm|confirmation|really)$/.test(word) || topic.some((own) => areKin(own, word)),
  );
  return isAboutIt || gistOf(said).every((word) => AGREEMENTS.has(word)) ? undefined : 'it is about something else';
}

/** The one answer that goes ahead. A question has a way out too: what offers none is a notice. */
export function answerAmong(labels: string[], { action }: Asking): number | undefined {
  const [verb = ''] = gistOf(textWords(action[0] ?? ''));
  const scores = labels.map((label): number => {
    const words = textWords(label);
    const [first = ''] = words;
    // "Cancel order" goes ahead with a cancellation, and "Cancel" does not.
    if (first === 'yes' || (first === verb && (words.length > 1 || !WAYS_OUT.has(first)))) return 3;
    if (!words.length || words.some((word) => WAYS_OUT.has(word))) return 0;
    return AGREEMENTS.has(first) ? 2 : 1;
  });
  const best = Math.max(...scores);
  const hasWayOut =
    scores.includes(0) ||
    (labels.length === 1 && textWords(labels[0] ?? '').some((word) => /^(sure|really|confirm)$/.test(word)));
  return best > 0 && hasWayOut && scores.indexOf(best) === scores.lastIndexOf(best) ? scores.indexOf(best) : undefined;
}

function areKin(a: string, b: string): boolean {
  return stem(a) === stem(b) || (a.length > 4 && b.startsWith(a.slice(0, -1))) || areNearSynonyms(a, b);
}
