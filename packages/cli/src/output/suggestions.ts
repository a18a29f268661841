// Edits as a review takes them. GitHub and GitLab both replace whole lines, one stretch to a comment.
import type { TextEdit } from '@pw-heal/reporter/files/text';

export interface Suggestion<Edit extends TextEdit> {
  /** From 1, and both are replaced. */
  firstLine: number;
  lastLine: number;
  /** Without a line end after it. Empty deletes the lines. */
  text: string;
  edits: Edit[];
}

export interface Position {
  line: number;
  /** From 1, in bytes of UTF-8. */
  column: number;
}

/** Edits that share a line become one suggestion, since taking one of two would overwrite the other. */
export function suggestionsFor<Edit extends TextEdit>(source: string, edits: Edit[]): Suggestion<Edit>[] {
  const stretches: { start: number; end: number; edits: Edit[] }[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const [start, end] = [lineStart(source, edit.start), source.indexOf('\n', edit.end) + 1 || source.length];
    const last = stretches.at(-1);
    if (last && start < last.end) Object.assign(last, { end: Math.max(end, last.end), edits: [...last.edits, edit] });
    else stretches.push({ start, end, edits: [edit] });
  }
  return stretches.map(({ start, end, edits }) => {
    let [edited, at] = ['', start];
    for (const [index, edit] of edits.entries()) {
      const before = edits[index - 1];
      if (before?.start === edit.start && before.end === edit.end && before.text === edit.text) continue;
      edited += source.slice(at, edit.start) + edit.text;
      at = edit.end;
    }
    const [old, next] = [linesOf(source.slice(start, end)), linesOf(edited + source.slice(at, end))];
    let firstLine = positionAt(source, start).line;
    // A line that stays is left out, unless the suggestion needs it to stand on.
    while (old.length > 1 && old.at(-1) === next.at(-1)) [old, next].forEach((lines) => lines.pop());
    for (; old.length > 1 && old[0] === next[0]; firstLine++) [old, next].forEach((lines) => lines.shift());
    return { firstLine, lastLine: firstLine + old.length - 1, text: next.join('').replace(/\r?\n$/, ''), edits };
  });
}

export function positionAt(source: string, offset: number): Position {
  const lines = source.slice(0, offset).split('\n');
  return { line: lines.length, column: Buffer.byteLength(lines.at(-1) ?? '') + 1 };
}

function lineStart(source: string, offset: number): number {
  return source.slice(0, offset).lastIndexOf('\n') + 1;
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
