import type * as t from '@babel/types';
import { isMarked } from '../code/ignore';
import { closest, parentOf, type Module } from './module';

export function hasIgnoreComment({ marks }: Module, node: t.Node): boolean {
  if (!marks.length || !node.loc) return false;
  const outerStarts: number[] = [];
  for (let outer = parentOf(node); outer?.loc && outer.type !== 'Program'; outer = parentOf(outer))
    outerStarts.push(outer.loc.start.line);
  const { start, end } = node.loc;
  return isMarked(marks, {
    first: start.line,
    last: end.line,
    unitEnd: closest(node, isUnit)?.loc?.end.line,
    outerStarts,
  });
}

function isUnit(node: t.Node): node is t.Node {
  return /(?:Statement|Declaration|Property|Method|EnumMember)$/.test(node.type);
}
