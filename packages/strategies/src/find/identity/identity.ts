// With a baseline: is a close match the same element, or a new one that has taken the old one's place?
import type { Call } from '../../call';
import type { Doubt } from '../../strategies/strategy';
import { CEILING } from '../../strategies/weights';
import type { Clues } from '../clues';
import { becameControl, holdsControls, lostItsControl } from './controls';
import { factsOf, type Pair, type Rule } from './facts';
import { onlyInScope, onlyOfItsKind, otherSign, otherValue, sameLooks, sameSeat } from './markup';
import { lostTwin, otherField, otherRow, otherSection } from './places';
import {
  assertedText,
  changedMeaning,
  changedTone,
  lostWords,
  otherContent,
  otherNotice,
  relabelledControl,
  sameNameOrValue,
  sameWords,
} from './wording';

const RULES: Rule[] = [
  changedTone,
  holdsControls,
  lostItsControl,
  becameControl,
  lostTwin,
  sameWords,
  lostWords,
  otherField,
  otherRow,
  otherSection,
  assertedText,
  relabelledControl,
  changedMeaning,
  sameNameOrValue,
  otherNotice,
  otherContent,
  otherSign,
  otherValue,
  sameLooks,
  sameSeat,
  onlyOfItsKind,
  onlyInScope,
];

export function doubtIdentity(pair: Pair, clues: Clues, call: Call): Doubt | undefined {
  const facts = factsOf(pair, clues, call);
  for (const rule of RULES) {
    const ruling = rule(facts);
    if (ruling) return ruling === 'accepted' ? undefined : ruling;
  }
  return { ceiling: CEILING.doubtful, reason: 'nothing but its place ties it to the element that the test used' };
}
