import type { Replacement } from '../edit/replace';

/** One part of the set-up, worked out but not yet written. */
export type Step =
  | { status: 'changed'; file: string; message: string; replacements: Replacement[] }
  | { status: 'unchanged' | 'skipped'; file: string | null; message: string }
  /** `line` is what the user has to add. */
  | { status: 'manual'; file: string; message: string; line: string };
