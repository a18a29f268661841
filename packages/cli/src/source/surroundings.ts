import type { Locator, Site } from '@pw-heal/strategies/locator/link';
import { ts } from 'ts-morph';
import { chainOf, isLinkCall, isMethodCall, nextCall, nodesAt, receiverOf } from './calls';
import type { Modules } from './modules';
import {
  contains,
  functionName,
  isAssignment,
  isCallTo,
  isFunction,
  isInvocation,
  isWrapper,
  nameOf,
  unwrap,
} from './syntax';
import type { Tracer } from './trace';
import { allValues } from './value';

const RACES = ['Promise.race', 'Promise.any', 'Promise.allSettled'];

/** The code that a locator, a constant or an argument is shown in. */
export function shownAround(node: ts.Node): ts.Node {
  for (let at = node; !ts.isSourceFile(at.parent); at = at.parent) {
    if (isLinkCall(at)) return chainOf(at);
    if (isInvocation(at) && at !== node && !isCallTo(at, 'RegExp') && !isCallTo(at, 'String')) return at;
    if (ts.isVariableDeclaration(at))
      return ts.isVariableDeclarationList(at.parent) && at.parent.declarations.length === 1 ? at.parent : at;
    if (ts.isPropertyAssignment(at) && !isInvocation(at.parent.parent)) return at;
    if (
      ts.isEnumMember(at) ||
      ts.isPropertyDeclaration(at) ||
      ts.isParameter(at) ||
      isAssignment(at) ||
      ts.isStatement(at)
    )
      return at;
  }
  return node;
}

/** From the last link back: the names of its constants and of what holds it; then the names at the use. */
export function namesOf(locator: Locator, stack: Site[], modules: Modules, trace: Tracer): string[] {
  const given = locator.toReversed().flatMap((link) => {
    const traced = trace(link);
    if (!traced) return [];
    const constants = traced.slots
      .flatMap(({ value }) => allValues(value))
      .map((value) =>
        value.kind === 'reference' && value.target.kind === 'literal' ? holderName(value.target.node) : undefined,
      );
    return [holderName(chainOf(traced.call)), ...constants];
  });
  const used = stack.slice(0, 1).flatMap((site) => {
    const call = nodesAt(modules, site)
      .map(({ node }) => node)
      .find(isMethodCall);
    if (!call) return [];
    const receiver = receiverOf(call);
    const subject = isCallTo(receiver, 'expect') ? receiver.arguments?.[0] : receiver;
    const fn = ts.findAncestor(call, isFunction);
    const named =
      subject && unwrap(ts.isCallExpression(subject) && !isLinkCall(subject) ? subject.expression : subject);
    return [named && nameOf(named), fn && !ts.isConstructorDeclaration(fn) ? functionName(fn) : undefined];
  });
  return [...new Set([...given, ...used])]
    .filter((name) => name !== undefined)
    .filter((name) => !/^(page|not)$/.test(name));
}

function holderName(node: ts.Node): string | undefined {
  const { parent } = node;
  if (isWrapper(parent) || ts.isConditionalExpression(parent)) return holderName(parent);
  if (isAssignment(parent)) return nameOf(parent.left);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const fn = ts.findAncestor(parent, isFunction);
    return fn && functionName(fn);
  }
  const isOption = ts.isPropertyAssignment(parent) && isLinkCall(parent.parent.parent);
  return !isOption && 'initializer' in parent && parent.initializer === node ? nameOf(parent) : undefined;
}

export function isOptional(stack: Site[], modules: Modules): boolean {
  return stack.some((site) => {
    const node = nodesAt(modules, site)[0]?.node;
    // The function that a frame is in may be called from anywhere, and the next frame says from where.
    const guard =
      node &&
      ts.findAncestor(node, (one) => (isFunction(one) && !isInvocation(one.parent) ? 'quit' : swallows(one, node)));
    return guard !== undefined;
  });
}

function swallows(outer: ts.Node, node: ts.Node): boolean {
  if (ts.isTryStatement(outer)) {
    const last = outer.catchClause?.block.statements.at(-1);
    return outer.catchClause !== undefined && contains(outer.tryBlock, node) && !(last && ts.isThrowStatement(last));
  }
  if (RACES.some((race) => isCallTo(outer, race))) return true;
  const next = ts.isCallExpression(outer) ? nextCall(outer) : undefined;
  const method = next && nameOf(next.expression);
  return method === 'catch' || (method === 'then' && next?.arguments.length === 2);
}
