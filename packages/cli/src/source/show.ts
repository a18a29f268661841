import type { ts } from 'ts-morph';
import { moduleOf } from './modules';
import { oneLine } from './one-line';
import type { Edit } from './types';

/** The node on one line, as the edits inside it would leave it. */
export function show(node: ts.Node, edits: Edit[]): string {
  const offset = node.getStart();
  const code = edits
    .filter(({ file, start, end }) => file === moduleOf(node).file && start >= offset && end <= node.end)
    .sort((a, b) => b.start - a.start)
    .reduce(
      (text, edit) => text.slice(0, edit.start - offset) + edit.text + text.slice(edit.end - offset),
      node.getText(),
    );
  return oneLine(code).replace(/;$/, '');
}
