// Decides whether a call is Playwright's. Types and data flow settle most; for the rest, how the receiver is used does.
import type * as t from '@babel/types';
import { selectorMethod } from '../code/methods';
import type { Importer } from './imports';
import {
  isCall,
  isFunction,
  isMember,
  isMethodCall,
  lookUp,
  nameOf,
  parentOf,
  unwrap,
  type MethodCall,
  type Module,
} from './module';
import { evaluate } from './values/evaluate';
import { isLookalikePackage, isPlaywrightPackage } from './values/libraries';
import { startTrail, textOf, type Value } from './values/value';

/** Names that only a browser driver has. */
const DRIVER_METHODS = /^(?:locator|frameLocator|goto|waitFor(?:Selector|URL|LoadState|Timeout|Response)|setContent)$/;
/** What a locator has and a DOM element, which Testing Library's queries give, does not. */
const LOCATOR_METHODS = /^(?:getBy\w+|locator|first|last|nth|fill|press|check|hover|waitFor|selectOption|is[A-Z]\w+)$/;
const FILTER_OPTIONS = /^(?:has|hasNot|hasText|hasNotText|visible)$/;
const SELECTOR_SYNTAX =
  /^(?:[#.][a-z]|\/\/|(?:text|css|xpath|id|role|data-[\w-]+)=)|^[a-z]*(?:\[[\w-]+[*^$]?=|#[a-z]|:has)/i;

export interface Receivers {
  /** What a chain that starts with this call searches in; undefined when the call is not Playwright's. */
  ofChain: (first: MethodCall, last: MethodCall) => 'page' | 'locator' | undefined;
  /** The same for a call such as `page.click(selector)`. */
  ofSelectorCall: (call: MethodCall) => 'page' | 'locator' | undefined;
}

export function methodOf({ callee }: MethodCall): string {
  return nameOf(callee.property, callee.computed) ?? '';
}

export function readReceivers(module: Module, importer: Importer): Receivers {
  const valueOf = (node: t.Node | undefined): Value => evaluate(node, startTrail(module, importer));
  const importsPlaywright = module.specifiers.some(isPlaywrightPackage);
  const isLookalike = !importsPlaywright && module.specifiers.some(isLookalikePackage);

  const receiverKind = (call: MethodCall): 'page' | 'locator' | 'unknown' | undefined => {
    const value = valueOf(call.callee.object);
    if (value.kind === 'page' || value.kind === 'locator') return value.kind;
    // Something of Playwright's with no more exact kind, such as the page that `context.waitForEvent()` gives.
    return value.kind === 'playwright' || (value.kind === 'unknown' && !isLookalike) ? 'unknown' : undefined;
  };
  const showsDriver = (call: MethodCall): boolean => {
    const method = methodOf(call);
    if (DRIVER_METHODS.test(method)) return call.arguments.length > 0;
    if (!isAwaited(call)) return false;
    if (method.startsWith('getBy'))
      return LOCATOR_METHODS.test(nextMethod(call)) || nextMethod(call) === 'click' || isExpected(call);
    return !!selectorMethod(method) && SELECTOR_SYNTAX.test(textOf(valueOf(call.arguments[0])));
  };
  let drivers: MethodCall[] | undefined;
  const driverCalls = (): MethodCall[] =>
    (drivers ??= module.calls.filter(isMethodCall).filter((call) => showsDriver(call) && receiverKind(call)));
  const isUsedAsDriver = ({ callee }: MethodCall): boolean =>
    driverCalls().some((other) => isSame(other.callee.object, callee.object));
  const usesPlaywright = (): boolean => importsPlaywright || driverCalls().length > 0;

  return {
    ofChain(first, last) {
      const kind = receiverKind(first);
      const method = methodOf(first);
      const searches = /^(?:getBy|locator|frameLocator)/.test(method);
      if (kind !== 'unknown') return searches || kind === 'locator' ? kind : undefined;
      if (!searches) {
        const isPlain = method === 'filter' ? hasFilterOptions(first) : method === 'nth' || isAwaited(last);
        return isPlain && usesPlaywright() ? 'locator' : undefined;
      }
      if (!first.arguments.length) return undefined;
      // A name proves nothing by itself, but `page.getByText()` has Playwright's method too.
      if (/page$/i.test(lastName(first.callee.object))) return 'page';
      // `await books.getByTitle(title)` looks a record up.
      const isLookUp = parentOf(first)?.type === 'AwaitExpression' && !isUsedAsDriver(first);
      return !isLookUp && (usesPlaywright() || first !== last || isKeptLikeLocator(first)) ? 'locator' : undefined;
    },
    ofSelectorCall(call) {
      const [selector, second] = call.arguments;
      const kind = selector && receiverKind(call);
      const takes = selectorMethod(methodOf(call));
      if (!kind || kind === 'page') return kind;
      if (kind === 'locator') return takes === 'query' ? kind : undefined;
      const isText = valueOf(selector).kind === 'literal';
      const fits =
        takes === 'action-with-value' ? second && second.type !== 'ObjectExpression' : isText || takes === 'query';
      return fits && isUsedAsDriver(call) ? 'page' : undefined;
    },
  };
}

/** An untyped page object, which may have no other sign of Playwright: `this.save = root.getByTestId(...)`, or a getter. */
function isKeptLikeLocator(call: MethodCall): boolean {
  const isKept = /^(?:AssignmentExpression|ReturnStatement|ArrowFunctionExpression|ObjectProperty|Class\w*Property)$/;
  const hasOptions = call.arguments[1]?.type === 'ObjectExpression';
  const isDistinct = hasOptions || !/^getBy(?:Role|Title|Label|Text)$/.test(methodOf(call));
  return isKept.test(parentOf(call)?.type ?? '') && isDistinct;
}

function hasFilterOptions({ arguments: [options] }: MethodCall): boolean {
  return (
    options?.type === 'ObjectExpression' &&
    options.properties.some((one) => 'key' in one && FILTER_OPTIONS.test(nameOf(one.key) ?? ''))
  );
}

function nextMethod(call: t.Node): string {
  const parent = parentOf(call);
  return (isMember(parent) && nameOf(parent.property, parent.computed)) || '';
}

function isExpected(call: t.Node): boolean {
  const parent = parentOf(call);
  return isCall(parent) && nameOf(parent.callee) === 'expect';
}

/** Whether the node is part of an awaited expression, as everything that drives a browser is. */
function isAwaited(node: t.Node): boolean {
  const parent = parentOf(node);
  return !!parent && !isFunction(parent) && (parent.type === 'AwaitExpression' || isAwaited(parent));
}

function lastName(receiver: t.Node): string {
  const node = unwrap(receiver);
  return (isMember(node) ? nameOf(node.property, node.computed) : nameOf(node)) ?? '';
}

function isSame(left: t.Node, right: t.Node): boolean {
  const [a, b] = [unwrap(left), unwrap(right)];
  if (isMember(a) && isMember(b)) return lastName(a) === lastName(b) && isSame(a.object, b.object);
  if (a.type === 'Identifier' && b.type === 'Identifier')
    return a.name === b.name && lookUp(a, a.name) === lookUp(b, b.name);
  return a === b || (a.type === 'ThisExpression' && b.type === 'ThisExpression');
}
