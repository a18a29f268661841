import type { RepairFinding } from '../../types';

export type Decision =
  | { kind: 'accept' }
  | { kind: 'skip' }
  | { kind: 'reject' }
  /** `index` is into the `candidates` of the finding that `decide` returned last. */
  | { kind: 'candidate'; index: number }
  | { kind: 'edit'; code: string };

export interface ReviewItem {
  finding: RepairFinding;
  /** The whole locator as it runs, to start an edit from. Default: the finding's `after`. */
  locatorCode?: () => string;
  decide(decision: Decision): Promise<{ ok: true; finding: RepairFinding } | { ok: false; reason: string }>;
}

export type Reviewer = (items: ReviewItem[]) => Promise<void>;
