// Puts statements before, after or in place of one, laid out as the code around it is.
import { ts } from 'ts-morph';
import { moduleOf } from '../modules';
import { findAll, hasModifier } from '../syntax';
import type { Edit } from '../types';
import type { Statement } from './statement';

/** Expressions, each with its `await` if it needs one. Without `keeps`, they take the statement's place. */
export interface Splice {
  before: string[];
  keeps: boolean;
  after: string[];
}

/** Undefined when the statement's shape does not allow it. */
export function spliceAround(statement: Statement, { before, keeps, after }: Splice): Edit[] | undefined {
  const { node, fn, isWhole, call } = statement;
  if (keeps && !before.length && !after.length) return [];
  if (!isWhole && (after.length || !keeps)) return undefined;
  const { text } = node.getSourceFile();
  const edit = (start: number, end: number, code: string): Edit => ({
    file: moduleOf(node).file,
    start,
    end,
    text: code,
  });
  const [start, isBody] = [node.getStart(), node === fn.body];
  const lineStart = text.lastIndexOf('\n', start - 1) + 1;
  const indent = /^[ \t]*/.exec(text.slice(lineStart))?.[0] ?? '';
  const eol = text.includes('\r\n') ? '\r\n' : '\n';
  const isOnOwnLine = lineStart + indent.length === start;
  const model = isBody
    ? findAll(node.getSourceFile(), ts.isStatement).find(
        (one) => ts.isImportDeclaration(one) || ts.isExpressionStatement(one),
      )
    : node;
  const stop = model?.getText().endsWith(';') !== false || !(isOnOwnLine || isBody) ? ';' : '';
  const gap = isBody ? eol + indent + unitOf(text) : isOnOwnLine ? eol + indent : ' ';
  const asAsync = hasModifier(fn, ts.SyntaxKind.AsyncKeyword)
    ? []
    : makeAsync(statement)?.map((at) => edit(at, at, 'async '));
  if (!asAsync) return undefined;

  const lead = before.map((code) => code + stop + gap).join('');
  const tail = after.map((code) => gap + code + stop).join('');
  if (!keeps) {
    const all = [...before, ...after].map((code) => code + stop).join(gap);
    if (isBody) return all ? [...asAsync, edit(start, node.end, `{${gap}${all}${eol}${indent}}`)] : undefined;
    if (all) return [...asAsync, edit(start, node.end, all)];
    const rest = /^[ \t]*(\/\/.*)?\r?\n/.exec(text.slice(node.end))?.[0];
    return [isOnOwnLine && rest ? edit(lineStart, node.end + rest.length, '') : edit(start, node.end, '')];
  }
  const awaited = ts.isAwaitExpression(call.parent) ? '' : 'await ';
  if (isBody) {
    const open = `{${gap}${lead}${isWhole ? awaited : 'return '}`;
    return [...asAsync, edit(start, start, open), edit(node.end, node.end, `${stop}${tail}${eol}${indent}}`)];
  }
  // A comment at the end of the line stays with its statement.
  const end = node.end + (isOnOwnLine ? (/^[ \t]*\/\/[^\r\n]*/.exec(text.slice(node.end))?.[0].length ?? 0) : 0);
  const opening =
    ts.isReturnStatement(node) && after.length
      ? edit(start, node.expression?.getStart() ?? start, lead + awaited)
      : edit(start, start, lead);
  const closing = edit(end, end, (stop && !node.getText().endsWith(';') ? ';' : '') + tail);
  return [...asAsync, ...(opening.text || opening.end > start ? [opening] : []), ...(tail ? [closing] : [])];
}

/** Where `async` goes, for a function that returns the step's promise. */
function makeAsync({ node, fn }: Statement): number[] | undefined {
  if (node !== fn.body && !ts.isReturnStatement(node)) return undefined;
  if (ts.isMethodDeclaration(fn)) return [fn.name.getStart()];
  if (ts.isArrowFunction(fn)) return [fn.getStart()];
  const keyword = fn.getChildren().find(({ kind }) => kind === ts.SyntaxKind.FunctionKeyword);
  return keyword && [keyword.getStart()];
}

function unitOf(text: string): string {
  return /^(\t| {2,4})(?=\S)/m.exec(text)?.[0] ?? '  ';
}
