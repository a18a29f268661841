// Many suites wrap Playwright: `click(selector) { return this.page.click(selector) }`. The selector is then written at
// the call of the helper, and that is the place to score.
import type * as t from '@babel/types';
import { selectorCount, selectorMethod } from '../code/methods';
import type { Importer } from './imports';
import { isMethodCall, lookUp, unwrap, type Call, type Module } from './module';
import { methodOf, readReceivers } from './receivers';
import { evaluate } from './values/evaluate';
import { startTrail } from './values/value';

/** Which parameters of each function are selectors. */
type Positions = WeakMap<t.Function, number[]>;

const settled: Positions = new WeakMap();

/** The arguments that one of the user's own functions passes on, unchanged, as selectors. */
export function selectorArguments(call: Call, module: Module, importer: Importer, seen?: Positions): t.Node[] {
  const callee = call.arguments.length ? evaluate(call.callee, startTrail(module, importer)) : undefined;
  if (callee?.kind !== 'function') return [];
  const positions =
    settled.get(callee.node) ?? selectorPositions(callee.node, callee.module, importer, seen ?? new WeakMap());
  // Among helpers that call each other, only the answer for the one that was asked about is complete.
  if (!seen) settled.set(callee.node, positions);
  return call.arguments.filter((_, index) => positions.includes(index));
}

function selectorPositions(helper: t.Function, module: Module, importer: Importer, seen: Positions): number[] {
  const known = seen.get(helper);
  if (known) return known;
  // Stored before it is filled, so that helpers which call each other come to an end.
  const positions: number[] = [];
  seen.set(helper, positions);
  const parameters = helper.params.map((one): t.Node => (one.type === 'AssignmentPattern' ? one.left : one));
  const positionOf = (argument: t.Node): number => {
    const node = unwrap(argument);
    const declaration = node.type === 'Identifier' && lookUp(node, node.name);
    return declaration ? parameters.indexOf(declaration) : -1;
  };
  for (const call of module.calls)
    if (
      (call.start ?? 0) >= (helper.start ?? 0) &&
      (call.end ?? 0) <= (helper.end ?? 0) &&
      call.arguments.some((one) => positionOf(one) >= 0)
    )
      positions.push(...selectorsOf(call, module, importer, seen).map(positionOf));
  return positions;
}

function selectorsOf(call: Call, module: Module, importer: Importer, seen: Positions): t.Node[] {
  if (isMethodCall(call)) {
    const { ofChain, ofSelectorCall } = readReceivers(module, importer);
    const method = methodOf(call);
    const searches = method === 'locator' || method === 'frameLocator';
    if (searches ? ofChain(call, call) : selectorMethod(method) && ofSelectorCall(call))
      return call.arguments.slice(0, selectorCount(method));
  }
  return selectorArguments(call, module, importer, seen);
}
