import { spliceBytes, type ByteEdit } from '@pw-heal/reporter/files/text';
import type { Backup } from './journal';

const NEWLINE = 0x0a;

/** How many lines above or below a change may be used to tell it from its twins. */
const MOST_CONTEXT = 8;

/**
 * `current` without the backup's changes, and with every edit that was made since. Undefined when a change cannot be
 * shown to be untouched.
 */
export function revertChanges({ original, changes, previous = [] }: Backup, current: Buffer): Buffer | undefined {
  // The larger set goes first: the smaller may be a part of it, and reverting that would leave the rest behind.
  const states = [changes, previous].filter((state) => state.length > 0).sort((a, b) => b.length - a.length);
  if (current.equals(original) || states.some((state) => spliceBytes(original, state).equals(current))) return original;
  for (const state of states) {
    const moved = follow(spliceBytes(original, state), invert(original, state), current);
    if (moved) return spliceBytes(current, moved);
  }
  const isRevertedAlready = states.every((state) => follow(original, state, current));
  return isRevertedAlready ? current : undefined;
}

/** The edits that lead back from the changed content to the original. */
function invert(original: Buffer, changes: ByteEdit[]): ByteEdit[] {
  let shift = 0;
  return changes.map(({ start, end, bytes }) => {
    const inverse = { start: start + shift, end: start + shift + bytes.length, bytes: original.subarray(start, end) };
    shift += bytes.length - (end - start);
    return inverse;
  });
}

/** Carries edits of `known` over to the same places in `current`. */
function follow(known: Buffer, edits: ByteEdit[], current: Buffer): ByteEdit[] | undefined {
  const moved: ByteEdit[] = [];
  for (const edit of edits) {
    const start = locate(known, edit, current);
    if (start === undefined) return undefined;
    moved.push({ start, end: start + edit.end - edit.start, bytes: edit.bytes });
  }
  moved.sort((a, b) => a.start - b.start);
  return moved.every((edit, index) => edit.start >= (moved[index - 1]?.end ?? 0)) ? moved : undefined;
}

/**
 * A range is the same one when its whole lines, with a neighbour, occur exactly once in both contents. A diff would
 * also give an answer, but among equal lines it picks one by chance.
 */
function locate(known: Buffer, range: ByteEdit, current: Buffer): number | undefined {
  const first = lineStart(known, range.start);
  const last = lineEnd(known, range.end);
  let [above, below] = [first, last];
  for (let lines = 1; lines <= MOST_CONTEXT; lines++) {
    above = lineStart(known, above - 1);
    below = lineEnd(known, below);
    for (const [from, to] of [
      [above, below],
      [above, last],
      [first, below],
    ] as const) {
      const passage = known.subarray(from, to);
      const found = onlyPlace(current, passage);
      if (found !== undefined && onlyPlace(known, passage) === from) return found + range.start - from;
    }
  }
  return undefined;
}

function onlyPlace(content: Buffer, passage: Buffer): number | undefined {
  const index = content.indexOf(passage);
  return index >= 0 && index === content.lastIndexOf(passage) && index === lineStart(content, index)
    ? index
    : undefined;
}

function lineStart(content: Buffer, offset: number): number {
  return offset <= 0 ? 0 : content.lastIndexOf(NEWLINE, offset - 1) + 1;
}

function lineEnd(content: Buffer, offset: number): number {
  return content.indexOf(NEWLINE, offset) + 1 || content.length;
}
