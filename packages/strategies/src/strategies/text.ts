import { keepsMeaning, outlastsLabel } from '../find/relabelling';
import { isNamedAfter } from '../find/telling';
import { regionOf } from '../find/vocabulary';
import { quote } from '../fingerprint/describe';
import type { Fingerprint } from '../fingerprint/fingerprint';
import { isControlKind } from '../fingerprint/kind';
import type { Clue } from '../find/clues';
import { holds, satisfies } from '../locator/resolve';
import { compareText, type Comparison } from '../words/compare';
import { textWords } from '../words/words';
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
  const outlasts = !match?.conflict && outlastsLabel(plain, candidate);
  if (outlasts && (match?.similarity ?? 0) < 0.9)
    return {
      weight: READ.sameText * 0.8,
      reason: () => outlasts,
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
  if (keepsMeaning(clue, match, candidate))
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
