import type { Locator } from '../locator/link';
import { RULES } from './rules';
import { HOLE, toSubject } from './subject';
import { MAX_REPEATS, WEIGHTS, type RuleId, type Weight } from './weights';

const MAX_EVIDENCE_LENGTH = 60;

export interface RuleHit {
  id: RuleId;
  /** The score that the locator would have if it broke this rule alone. */
  points: number;
  why: string;
  instead: string;
}

export interface Fragility {
  /** From 0, sturdy, to 100. */
  score: number;
  /** The heaviest first. */
  rules: RuleHit[];
}

/** How likely a harmless change to the app is to break the locator. */
export function scoreFragility(locator: Locator, testIdAttribute?: string): Fragility {
  const subject = toSubject(locator, testIdAttribute);
  const rules: RuleHit[] = [];
  for (const { id, problem, instead, find } of RULES) {
    const evidence = find(subject);
    if (!evidence.length) continue;
    const { points, repeat = 0 }: Weight = WEIGHTS[id];
    const repeats = Math.min(evidence.length - 1, MAX_REPEATS);
    rules.push({ id, points: points + repeat * repeats, why: `${list(evidence)}: ${problem}`, instead });
  }
  rules.sort((a, b) => b.points - a.points);
  // Combined as independent risks. A plain sum would tie every bad locator at 100 and leave nothing to sort by.
  const survives = rules.reduce((share, { points }) => share * (1 - points / 100), 1);
  return { score: Math.round(100 * (1 - survives)), rules };
}

function list(evidence: string[]): string {
  const text = [...new Set(evidence)].join(', ').replaceAll(HOLE, '…');
  if (text.length <= MAX_EVIDENCE_LENGTH) return text;
  return `${[...text].slice(0, MAX_EVIDENCE_LENGTH - 1).join('')}…`;
}
