// Compares what two elements are called.
import type { Fingerprint } from '../fingerprint/fingerprint';
import { compareText, type Comparison } from './compare';

export interface LabelMatch extends Comparison {
  before: string;
  after: string;
}

// Shortcuts, hints and counts hang off a label after one of these: "Library — 0", "Email (optional)".
const SEPARATOR = /\s+[-–—|·]\s+|\s*[(:]\s*/;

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
