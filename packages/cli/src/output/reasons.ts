import type { Finding } from '../types';
import { causeWords, changesTest, isRepair } from './wording';

/**
 * The reason that matters most, for output that is short. The change in the app goes with it where a person has to act.
 * A repair that changes what a test does keeps its whole proof.
 */
export function mainReasons(finding: Finding, isCauseTold: boolean = false): string[] {
  if (changesTest(finding)) return finding.reasons;
  const cause = finding.cause ? [causeWords(finding.cause)] : [];
  const others = finding.reasons.filter((reason) => reason !== cause[0]);
  if (finding.after === null) return [...others.slice(0, 1), ...cause];
  // Evidence is worded as fragments. What holds a repair back is a whole sentence, and comes last.
  const setback = others.slice(-1).filter((reason) => reason.endsWith('.'));
  if (isRepair(finding)) return [...new Set([...(isCauseTold ? [] : [...cause, ...others].slice(0, 1)), ...setback])];
  const cautions = others.filter((reason) => /^but | is written at /.test(reason));
  return [...new Set([...cautions, ...others.slice(-1), ...cause])];
}
