import type * as t from '@babel/types';
import { closest, parentOf, type Module } from './module';

const MARK = /^[\s*]*pw-heal-ignore\b/m;

/**
 * A comment covers whatever starts on its line, the statement or member that ends there and, when it stands alone,
 * whatever starts on the next line of code. source/ignore.ts gives `heal` the same reading of ts-morph's trees.
 */
export function hasIgnoreComment({ comments, text }: Module, node: t.Node): boolean {
  return comments.some(({ value, start = 0, end = 0, loc }) => {
    if (!MARK.test(value) || !loc || !node.loc) return false;
    const { line, column } = loc.start;
    if (line >= node.loc.start.line && line <= node.loc.end.line) return true;
    if (line === closest(node, isUnit)?.loc?.end.line) return true;
    const covered = text.slice(start - column, start).trim() ? line : loc.end.line + linesToNextCode(text, end);
    for (let outer: t.Node | undefined = node; outer && outer.type !== 'Program'; outer = parentOf(outer))
      if (outer.loc?.start.line === covered) return true;
    return false;
  });
}

function isUnit(node: t.Node): node is t.Node {
  return /(?:Statement|Declaration|Property|Method|EnumMember)$/.test(node.type);
}

function linesToNextCode(text: string, from: number): number {
  const blank = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
  blank.lastIndex = from;
  return (blank.exec(text)?.[0] ?? '').split('\n').length - 1;
}
