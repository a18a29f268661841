// Many suites wrap Playwright: `click(selector) { return this.page.click(selector) }`. The selector is then written at
// the call of the helper, and that is the place to score.
import { ts } from 'ts-morph';
import { isLinkCall, isMethodCall, receiverOf } from '../source/calls';
import { selectorCount, selectorMethod } from '../source/methods';
import { declarationOf } from '../source/names';
import { findAll, isCallTo, isFunction, unwrap } from '../source/syntax';
import { chainReceiver, methodOf, selectorReceiver } from './receivers';
import { isWritten, knownAt } from './resolve';

/** Which parameters of each function are selectors. */
type Positions = WeakMap<ts.Node, number[]>;

const settled: Positions = new WeakMap();

/** The arguments that one of the user's own functions passes on, unchanged, as selectors. */
export function selectorArguments(call: ts.CallExpression, seen?: Positions): ts.Node[] {
  const callee = mayPassSelector(call) ? knownAt(call.expression) : undefined;
  if (!isWritten(callee) || !isFunction(callee.node)) return [];
  const positions = settled.get(callee.node) ?? selectorPositions(callee.node, seen ?? new WeakMap());
  // Among helpers that call each other, only the answer for the one that was asked about is complete.
  if (!seen) settled.set(callee.node, positions);
  return call.arguments.filter((_, index) => positions.includes(index));
}

/** Rules out most of a test's calls without looking a name up. */
function mayPassSelector(call: ts.CallExpression): boolean {
  const receiver = isMethodCall(call) ? receiverOf(call) : call.expression;
  return call.arguments.length > 0 && !isLinkCall(receiver) && !isCallTo(receiver, 'expect');
}

function selectorPositions(helper: ts.FunctionLikeDeclaration, seen: Positions): number[] {
  const known = seen.get(helper);
  if (known) return known;
  // Stored before it is filled, so that helpers which call each other come to an end.
  const positions: number[] = [];
  seen.set(helper, positions);
  const positionOf = (argument: ts.Node): number => {
    const node = unwrap(argument);
    const declaration = ts.isIdentifier(node) && declarationOf(node);
    return helper.parameters.findIndex((parameter) => parameter === declaration);
  };
  for (const call of findAll(helper, ts.isCallExpression))
    if (call.arguments.some((one) => positionOf(one) >= 0)) positions.push(...selectorsOf(call, seen).map(positionOf));
  return positions;
}

function selectorsOf(call: ts.CallExpression, seen: Positions): ts.Node[] {
  if (isMethodCall(call)) {
    const method = methodOf(call);
    const searches = method === 'locator' || method === 'frameLocator';
    if (searches ? chainReceiver(call, call) : selectorMethod(method) && selectorReceiver(call))
      return call.arguments.slice(0, selectorCount(method));
  }
  return selectorArguments(call, seen);
}
