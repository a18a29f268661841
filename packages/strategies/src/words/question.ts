// Reads a question that an app asks before it acts: whether it is a plain "are you sure", and which answer says yes.
import { quote } from '../fingerprint/describe';
import { areNearSynonyms } from './compare';
import { AGREEMENTS, CHARGES, LOSSES, OBSTACLES, REFUSALS, TROUBLE } from './lexicon';
import { gistOf, isConsequential, isNumber, stem, textWords } from './words';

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
  /\b(this (action )?)?(can ?not|can.t|won.t) be (undone|reversed|reverted|recovered)\b|\bno undo\b/gi;

/** Why the dialog must not be clicked away, if it must not. */
export function objectionTo({ statements, action, known, record }: Asking): string | undefined {
  const said = textWords(statements.join('. ').replace(BOILERPLATE, ''));
  const meant = action.flatMap(textWords);
  const onPage = new Set(known.flatMap(textWords));
  const isMeant = (word: string): boolean => meant.some((own) => areKin(own, word));
  const takesAway = meant.some((word) => isConsequential(word) || LOSSES.has(word));

  const trouble = said.find(
    (word) => (TROUBLE.has(word) || OBSTACLES.has(word)) && !isMeant(word) && !isPartOfName(word),
  );
  if (trouble) return `it reports a problem: ${quote(trouble)}`;
  const consequence = said.find(
    (word) =>
      !isMeant(word) &&
      (word === 'also' ||
        ((isNumber(word) || /^[\p{Sc}%]$/u.test(word)) && !onPage.has(word)) ||
        (CHARGES.has(word) && !onPage.has(word)) ||
        (LOSSES.has(word) && !takesAway)),
  );
  if (consequence) return `it warns of more than the step did: ${quote(consequence)}`;
  const topic = gistOf([...meant, ...textWords(record ?? '')]).filter(({ length }) => length > 2);
  const isAboutIt = said.some(
    (word) => /^(sure|confirm|confirmation|really)$/.test(word) || topic.some((own) => areKin(own, word)),
  );
  return isAboutIt || gistOf(said).every((word) => AGREEMENTS.has(word)) ? undefined : 'it is about something else';

  function isPartOfName(word: string): boolean {
    return textWords(record ?? '').includes(word);
  }
}

/** The one answer that goes ahead. A question has a way out too: what offers none is a notice. */
export function rankAnswers(labels: string[], { action }: Asking): number | undefined {
  const [verb = ''] = gistOf(textWords(action[0] ?? ''));
  const scores = labels.map((label): number => {
    const words = textWords(label);
    const [first = ''] = words;
    // "Cancel order" goes ahead with a cancellation, and "Cancel" does not.
    if (first === 'yes' || (first === verb && (words.length > 1 || !REFUSALS.has(first)))) return 3;
    if (!words.length || words.some((word) => REFUSALS.has(word))) return 0;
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
