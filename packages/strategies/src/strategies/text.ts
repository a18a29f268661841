import { isNamedAfter } from '../find/telling';
import { contextWordsOf, regionOf } from '../find/vocabulary';
import { quote } from '../fingerprint/describe';
import { isNamingKey, keyValue, type Fingerprint } from '../fingerprint/fingerprint';
import { isControlKind } from '../fingerprint/kind';
import type { Clue } from '../find/clues';
import { shownText } from '../fingerprint/unit';
import { holds, satisfies } from '../locator/resolve';
import { areKindredVerbs, compareText, swappedThing, type Comparison } from '../words/compare';
import { LIGHT_VERBS } from '../words/lexicon';
import { gistOf, isFiller, nameWords, textWords } from '../words/words';
import type { Evidence, Strategy } from './strategy';
import { CEILING, READ, REMEMBERED } from './weights';

export interface LabelMatch extends Comparison {
  before: string;
  after: string;
}

// Shortcuts, hints and counts hang off a label after one of these: "Library — 0", "Email (optional)".
const SEPARATOR = /\s+[-–—|·]\s+|\s*[(:]\s*/;

/** Visible text, accessible name, label, placeholder and title. */
export const textMatch: Strategy = {
  name: 'text_match',

  recognise(remembered, candidate) {
    const match = compareOwnLabels(remembered, candidate);
    if (!match)
      return [{ weight: remembered.labels.length || candidate.labels.length ? REMEMBERED.labelOnOneSide : 0 }];
    const { before, after, similarity, conflict } = match;
    if (conflict === 'a different number' && hasSameShape(match)) return [{ weight: REMEMBERED.sameShape }];
    if (conflict) return [{ weight: similarity }];
    if (!similarity)
      return [
        {
          weight:
            isControlKind(remembered.kind) || remembered.kind === 'heading'
              ? REMEMBERED.differentLabel
              : REMEMBERED.differentData,
        },
      ];
    const reason = (): string =>
      before === after
        ? `still reads ${quote(after)}`
        : `reads ${quote(after)}, and read ${quote(before)} when it last passed`;
    return [{ weight: REMEMBERED.sameLabel * similarity, reason }];
  },

  read(clues, candidate) {
    const texts = clues.all.flatMap((clue) =>
      clue.text && (clue.place === 'target' || clue.place === 'inside') ? readText(clue, clue.text, candidate) : [],
    );
    const reason = (): string => `the source calls it just what it reads: ${quote(candidate.labels[0] ?? '')}`;
    return isNamedAfter(clues, candidate) && !texts.length ? [{ weight: READ.sourceLabel, reason }] : texts;
  },
};

/** A label that is only implied can speak for a match, but not against one. */
export function compareOwnLabels(remembered: Fingerprint, candidate: Fingerprint): LabelMatch | undefined {
  const match = compareLabels(remembered.labels, candidate.labels);
  return (remembered.isLabelImplied || candidate.isLabelImplied) && !match?.similarity ? undefined : match;
}

/** The closest pair among two sets of labels. */
export function compareLabels(old: string[], now: string[]): LabelMatch | undefined {
  let best: LabelMatch | undefined;
  for (const before of old)
    for (const after of now) {
      const whole = compareText(before, after);
      const head = whole.relation === 'same' || whole.similarity === 0 ? undefined : compareHeads(before, after);
      const comparison = head && (!whole.conflict || whole.conflict === 'a different number') ? head : whole;
      if (!best || comparison.similarity > best.similarity || (!best.similarity && comparison.conflict))
        best = { ...comparison, before, after };
    }
  return best;
}

/** The same label with a hint added or taken away. With a hint on both sides, the hint may be the point: "Total: $5". */
function compareHeads(before: string, after: string): Comparison | undefined {
  const [old, now] = [before, after].map((label) => label.split(SEPARATOR).filter(Boolean));
  if (!old?.[0] || !now?.[0] || old.length > 1 === now.length > 1) return undefined;
  return compareText(old[0], now[0]).relation === 'same' ? { relation: 'paraphrased', similarity: 0.85 } : undefined;
}

export function hasSameShape({ before, after }: LabelMatch): boolean {
  const shapeOf = (text: string): string => text.replace(/\([\d\s,/]+\)|\d[\d.,]*/g, '0');
  return shapeOf(before) === shapeOf(after);
}

/** Whether one of the candidate's labels still meets the locator's text, wherever the locator looked for it. */
export function stillReads({ text, condition }: Clue, { labels }: Fingerprint): boolean {
  if (!text) return false;
  const isLoose = condition.kind === 'text' && text.rule.mode === 'contains';
  // "Save" is in "Save draft" and in "Unsaved", so a text that moved elsewhere has to be there in whole words.
  const isWhole = (label: string): boolean =>
    ` ${textWords(label).join(' ')} `.includes(` ${textWords(text.plain).join(' ')} `);
  return labels.some(
    (label) => satisfies(label, text.rule) && (!isLoose || typeof text.rule.value !== 'string' || isWhole(label)),
  );
}

function readText(clue: Clue, { plain }: NonNullable<Clue['text']>, candidate: Fingerprint): Evidence {
  const match = compareLabels([plain], candidate.labels);
  const isSame = match?.relation === 'same' && !match.conflict;
  const holdsAsWritten = regionOf(clue, candidate).some((element) => holds(clue.condition, element));
  if (holdsAsWritten || stillReads(clue, candidate)) {
    // Among the elements that contain the text, the one that says nothing else comes first.
    const closeness = isSame ? 1 : 0.55 + 0.3 * (match?.similarity ?? 0);
    const doubt =
      holdsAsWritten || isSame ? undefined : { ceiling: CEILING.likely, reason: `it says more than ${quote(plain)}` };
    return { weight: READ.sameText * closeness, reason: () => `still reads ${quote(plain)}`, doubt };
  }
  if (!match?.similarity && !match?.conflict && keepsLabelAsName(plain, candidate))
    return {
      weight: READ.sameText * 0.7,
      reason: () => `its markup still calls it ${quote(plain)}`,
      doubt: { ceiling: CEILING.likely, reason: 'its label has changed' },
    };
  if (!match?.similarity)
    return {
      weight: -READ.sameText / 2,
      doubt: { ceiling: 0, reason: `it does not read ${quote(plain)}`, isUnrelated: true },
    };

  const reason = (): string => `reads ${quote(match.after)} where the locator has ${quote(plain)}`;
  const weight = READ.sameText * match.similarity ** 1.5;
  if (match.conflict)
    return {
      weight,
      doubt: { ceiling: 0, reason: `it reads ${quote(match.after)}, which is ${match.conflict}`, isChangedFact: true },
    };

  if (isSame) return { weight: weight * 0.8, reason };
  const isHintChange = match.relation === 'paraphrased' && match.similarity === 0.85;
  const isSameGist =
    isControlKind(candidate.kind) &&
    (haveSameGist(textWords(plain), textWords(match.after)) || isCrossWithObject(clue, match, candidate));
  // A field's label is no command: a word more, or one less that its heading still says, leaves it the same field.
  const isField = candidate.kind === 'field' || candidate.kind === 'choice';
  const dropped = gistOf(textWords(plain)).filter((word) => !textWords(match.after).includes(word));
  const isSameField =
    isField &&
    (match.relation === 'extended' ||
      (match.relation === 'paraphrased' && dropped.length < gistOf(textWords(plain)).length) ||
      (match.relation === 'shortened' && dropped.every((word) => contextWordsOf(candidate).has(word))));
  if (isHintChange || isSameGist || isSameField)
    return {
      weight: READ.sameText * 0.9,
      reason,
      doubt: { ceiling: CEILING.likely, reason: 'its wording has changed' },
    };
  return {
    weight,
    reason,
    doubt: {
      ceiling: CEILING.doubtful,
      reason: `without a baseline, nothing shows that ${quote(match.after)} was not always there`,
    },
  };
}

/** A field's `name` is its contract with the server, and outlasts its label: "Page slug" on `name="slug"`. */
function keepsLabelAsName(label: string, { kind, keys }: Fingerprint): boolean {
  const said = gistOf(textWords(label));
  return (
    (kind === 'field' || kind === 'choice') &&
    keys.filter(isNamingKey).some((key) => {
      const name = gistOf(nameWords(keyValue(key)));
      return name.length > 0 && name.join() === said.slice(-name.length).join() && said.length - name.length < 2;
    })
  );
}

/** A cross has been given a name, such as "Close tour". */
function isCrossWithObject({ text }: Clue, { after }: LabelMatch, { unit }: Fingerprint): boolean {
  const isCross = text?.plain === 'Close' && typeof text.rule.value === 'string' && text.rule.value.length === 1;
  return isCross && textWords(after)[0] === 'close' && shownText(unit).length < 2;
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
