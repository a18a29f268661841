import { ts } from 'ts-morph';
import { isLinkCall, receiverOf, type MethodCall } from './calls';
import { memberOf } from './follow';
import { newTrail, TOP } from './place';
import { moduleOf } from './modules';
import { contains, isFunction } from './syntax';

/** The first link call of the expression that `call` is in. */
export function firstCallOf(call: MethodCall): MethodCall {
  const receiver = receiverOf(call);
  return isLinkCall(receiver) ? firstCallOf(receiver) : call;
}

/** `page` or `this.page`, when one of them can be written at a node. */
export function pageInScope(node: ts.Node): string | undefined {
  const variable = moduleOf(node).checker.resolveName('page', node, ts.SymbolFlags.Variable, true);
  if (variable) return 'page';
  const owner = ts.findAncestor(node, ts.isClassLike);
  const fn = ts.findAncestor(node, (one) => isFunction(one) && !ts.isArrowFunction(one));
  const hasThis = owner && (!fn || fn.parent === owner || contains(fn, owner));
  return hasThis && memberOf({ node: owner, scope: TOP }, 'page', newTrail()) ? 'this.page' : undefined;
}
