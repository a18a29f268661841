import { ts } from 'ts-morph';
import type { TextEdit } from '@pw-heal/reporter/files/text';
import { descendants } from './modules';

export function lineEndOf(text: string): string {
  return /\r?\n/.exec(text)?.[0] ?? '\n';
}

export function insertion(at: number, text: string): TextEdit {
  return { start: at, end: at, text };
}

/** `code`, which is written with single quotes, in the quotes that most of the file's strings have. */
export function inQuotesOf(source: ts.SourceFile, code: string): string {
  const strings = descendants(source).filter(ts.isStringLiteral);
  const doubles = strings.filter((string) => string.getText().startsWith('"'));
  return doubles.length * 2 > strings.length ? code.replaceAll("'", '"') : code;
}

/** Adds a last element, on a line of its own if the list has one a line, and with a trailing comma if it has one. */
export function appendElement(list: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression, code: string): TextEdit[] {
  const elements: ts.NodeArray<ts.Node> = ts.isArrayLiteralExpression(list) ? list.elements : list.properties;
  const { text } = list.getSourceFile();
  const last = elements.at(-1);
  if (!last) return [insertion(list.getStart() + 1, code)];
  const indent = indentOf(last);
  if (indent === undefined || !text.slice(last.end, list.end).includes('\n')) return [insertion(last.end, `, ${code}`)];
  const line = lineEndOf(text) + indent + code;
  const at = afterComments(text, elements.end);
  if (elements.hasTrailingComma) return [insertion(at, `${line},`)];
  return at === last.end ? [insertion(at, `,${line}`)] : [insertion(last.end, ','), insertion(at, line)];
}

/** Adds a first property, so that whatever the object spreads in still wins. */
export function prependProperty(object: ts.ObjectLiteralExpression, code: string): TextEdit {
  const { text } = object.getSourceFile();
  const inside = object.getStart() + 1;
  const [first] = object.properties;
  if (!first) return insertion(inside, ` ${code}${/\s/.test(text.charAt(inside)) ? '' : ' '}`);
  const indent = indentOf(first);
  if (indent === undefined) return insertion(first.getStart(), `${code}, `);
  return insertion(afterComments(text, inside), `${lineEndOf(text)}${indent}${code},`);
}

/** Undefined unless the node is the first thing on its line. */
function indentOf(node: ts.Node): string | undefined {
  return /\n([ \t]*)$/.exec(node.getSourceFile().text.slice(node.pos, node.getStart()))?.[1];
}

/** A comment at the end of a line stays with that line. */
function afterComments(text: string, position: number): number {
  return ts.getTrailingCommentRanges(text, position)?.at(-1)?.end ?? position;
}
