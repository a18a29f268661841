import { ts } from 'ts-morph';
import { isLinkCall, receiverOf, type MethodCall } from './calls';
import { memberOf } from './follow';
import { newTrail, TOP } from './place';
import { lookUp } from './names';
import { contains, isFunction } from './syntax';

/** The first link call of the expression that `call` is in. */
export function firstCallOf(call: MethodCall): MethodCall {
  const receiver = receiverOf(call);
  return isLinkCall(receiver) ? firstCallOf(receiver) : call;
}

/** `page` or `this.page`, when one of them can be written at a node. */
export function pageInScope(node: ts.Node): string | undefined {
  const declaration = lookUp('page', node);
  if (declaration && !isFunction(declaration) && !ts.isClassLike(declaration)) return 'page';
  const owner = ts.findAncestor(node, ts.isClassLike);
  const fn = ts.findAncestor(node, (one) => isFunction(one) && !ts.isArrowFunction(one));
  const hasThis = owner && (!fn || fn.parent === owner || contains(fn, owner));
  return hasThis && memberOf({ node: owner, scope: TOP }, 'page', newTrail()) ? 'this.page' : undefined;
}
