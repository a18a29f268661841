import { diffArrays } from 'diff';
import type { Finding } from '../types';

export interface DiffLine {
  mark: '-' | '+' | ' ';
  text: string;
}

/** A finding's code, line by line. A line that a repair keeps stands once, however its indentation changes. */
export function diffLines({ before, after }: Pick<Finding, 'before' | 'after'>): DiffLine[] {
  const [old, next] = [linesOf(before), linesOf(after ?? before)];
  return diffArrays(old, next, { comparator: (a, b) => a.trim() === b.trim() }).flatMap(({ added, removed, value }) =>
    value.map((text): DiffLine => ({ mark: added ? '+' : removed ? '-' : ' ', text })),
  );
}

function linesOf(code: string | null): string[] {
  return code ? code.split(/\r?\n/) : [];
}
