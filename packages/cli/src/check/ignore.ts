import type * as t from '@babel/types';
import { parentOf, type Module } from './module';

const MARK = /^[\s*]*pw-heal-ignore(?![\w-])/;

/** A comment covers the code on its own line or, when it stands alone, the whole of what starts after it. */
export function hasIgnoreComment({ comments, text }: Module, node: t.Node): boolean {
  return comments.some(({ value, start = 0, end = 0, loc }) => {
    if (!MARK.test(value) || !loc || !node.loc) return false;
    const standsAlone = !text.slice(start - loc.start.column, start).trim();
    const isOnItsLines = loc.start.line >= node.loc.start.line && loc.start.line <= node.loc.end.line;
    if (isOnItsLines || !standsAlone) return isOnItsLines;
    const next = nextCode(text, end);
    for (let outer: t.Node | undefined = node; outer; outer = parentOf(outer)) if (outer.start === next) return true;
    return false;
  });
}

function nextCode(text: string, from: number): number {
  const blank = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
  blank.lastIndex = from;
  return from + (blank.exec(text)?.[0].length ?? 0);
}
