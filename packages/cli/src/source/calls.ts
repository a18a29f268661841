import { remember } from '@pw-heal/strategies/cache';
import type { Link, Site } from '@pw-heal/strategies/locator/link';
import { ts } from 'ts-morph';
import { isLinkMethod, selectorCount, selectorMethod } from './methods';
import type { Modules } from './modules';
import { findAll, isAccess, isInvocation, nameOf, unwrap, type Access, type Invocation } from './syntax';

/** `receiver.method(...)`. */
export type MethodCall = ts.CallExpression & { expression: Access };

const lineIndexes = new WeakMap<ts.SourceFile, Map<number, { node: Invocation | Access; column: number }[]>>();

export function isMethodCall(node: ts.Node): node is MethodCall {
  return ts.isCallExpression(node) && isAccess(node.expression);
}

export function isLinkCall(node: ts.Node): node is MethodCall & { readonly link?: never } {
  return isMethodCall(node) && isLinkMethod(nameOf(node.expression));
}

export function isSelectorArgument(call: MethodCall, index: number): boolean {
  const method = nameOf(call.expression);
  const takes = selectorMethod(method);
  if (!takes || index < 0 || index >= selectorCount(method)) return false;
  if (takes !== 'action-with-value') return true;
  const second = call.arguments[1];
  if (!second) return false;
  return !ts.isObjectLiteralExpression(second) || /(page|frame)$/i.test(nameOf(receiverOf(call)) ?? '');
}

export function receiverOf(call: MethodCall): ts.Node {
  return unwrap(call.expression.expression);
}

export function methodNode({ expression }: MethodCall): ts.Node {
  return ts.isPropertyAccessExpression(expression) ? expression.name : expression.argumentExpression;
}

/** The call that is made directly on this one's result. */
export function nextCall(call: ts.Node): MethodCall | undefined {
  const next = call.parent.parent as ts.Node | undefined;
  return next && isMethodCall(next) && next.expression.expression === call ? next : undefined;
}

/** The whole chain of links that a call is written in. */
export function chainOf(call: ts.Node): ts.Node {
  const next = nextCall(call);
  return next && isLinkCall(next) ? chainOf(next) : call;
}

/**
 * The calls and property reads on a stack frame's line, nearest first. A frame points at a method's name, at `new` or
 * at `await`, but a byte-order mark or a legacy encoding shifts its column.
 */
export function nodesAt(modules: Modules, site: Site): { node: Invocation | Access; distance: number }[] {
  const module = modules.load(site.file);
  if (typeof module === 'string') return [];
  return (indexLines(module.ast).get(site.line) ?? [])
    .map(({ node, column }) => ({ node, distance: Math.abs(column - site.column) }))
    .sort((a, b) => a.distance - b.distance);
}

/** The call at a link's origin. Its method differs from the link's when an earlier plan has rewritten the link. */
export function callOf(modules: Modules, link: Link): MethodCall | undefined {
  const site = link.origin?.[0];
  const calls = (site ? nodesAt(modules, site) : []).flatMap(({ node, distance }) =>
    isMethodCall(node) && (link.bare ? isSelectorArgument(node, 0) : isLinkCall(node)) ? [{ node, distance }] : [],
  );
  return calls.find(({ node, distance }) => distance <= 1 || link.bare || nameOf(node.expression) === link.method)
    ?.node;
}

function indexLines(ast: ts.SourceFile): Map<number, { node: Invocation | Access; column: number }[]> {
  return remember(lineIndexes, ast, () => {
    const lines = new Map<number, { node: Invocation | Access; column: number }[]>();
    for (const node of findAll(ast, (one) => isInvocation(one) || isAccess(one))) {
      const named = ts.isCallExpression(node) ? node.expression : node;
      const positions = [(ts.isPropertyAccessExpression(named) ? named.name : named).getStart()];
      // Compiled to CommonJS, a call to an imported function is reported at its parenthesis.
      if (ts.isCallExpression(node) && !ts.isPropertyAccessExpression(named)) positions.push(named.end);
      if (ts.isAwaitExpression(node.parent)) positions.push(node.parent.getStart());
      for (const position of positions) {
        const { line, character } = ast.getLineAndCharacterOfPosition(position);
        remember(lines, line + 1, () => []).push({ node, column: character + 1 });
      }
    }
    return lines;
  });
}
