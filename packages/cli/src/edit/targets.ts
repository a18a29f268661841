import { toByteEdits, type ByteEdit } from '@pw-heal/reporter/files/text';
import type { Edit } from '../source/types';
import { realFile } from './replace';

/** Edits by the absolute path of the real file, since symbolic links can give one file several names. */
export function groupByRealFile(root: string, edits: Edit[]): Map<string, Edit[]> {
  const groups = new Map<string, Edit[]>();
  for (const edit of edits) {
    const file = realFile(root, edit.file);
    groups.set(file, [...(groups.get(file) ?? []), edit]);
  }
  return groups;
}

/** The edits in bytes, less those that would change nothing. */
export function changesOf(original: Buffer, edits: Edit[]): ByteEdit[] {
  return toByteEdits(original, edits).filter(({ start, end, bytes }) => !bytes.equals(original.subarray(start, end)));
}
