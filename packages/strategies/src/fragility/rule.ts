import type { Subject } from './subject';
import type { RuleId } from './weights';

export interface Rule {
  id: RuleId;
  /** What is wrong, as the end of a sentence that starts with the evidence. */
  problem: string;
  /** What to write in its place. */
  instead: string;
  /** The evidence: one short piece of text for each place where the rule applies. */
  find: (subject: Subject) => string[];
}
