// Decides whether a call is Playwright's. Types and data flow settle most; for the rest, how the receiver is used does.
import { memo } from '@pw-heal/strategies/cache';
import { ts } from 'ts-morph';
import { isMethodCall, nextCall, receiverOf, type MethodCall } from '../source/calls';
import { selectorMethod } from '../source/methods';
import { TOP } from '../source/place';
import { declarationOf } from '../source/names';
import {
  findAll,
  isAccess,
  isAssignment,
  isCallTo,
  isFunction,
  isThis,
  nameOf,
  requiredBy,
  unwrap,
} from '../source/syntax';
import { kindOfPackage } from './libraries';
import { knownAt, resolve, startReading } from './resolve';
import { literalOf } from './values';

/** Names that only a browser driver has. */
const DRIVER_METHODS = /^(?:locator|frameLocator|goto|waitFor(?:Selector|URL|LoadState|Timeout|Response)|setContent)$/;
/** What a locator has and a DOM element, which Testing Library's queries give, does not. */
const LOCATOR_METHODS =
  /^(?:getBy\w+|locator|first|last|nth|click|fill|press|check|hover|waitFor|selectOption|is[A-Z]\w+)$/;
const FILTER_OPTIONS = /^(?:has|hasNot|hasText|hasNotText|visible)$/;
const SELECTOR_SYNTAX =
  /^(?:[#.][a-z]|\/\/|(?:text|css|xpath|id|role|data-[\w-]+)=)|^[a-z]*(?:\[[\w-]+[*^$]?=|#[a-z]|:has)/i;

type Receiver = 'page' | 'locator' | undefined;

export function methodOf({ expression }: MethodCall): string {
  return nameOf(expression) ?? '';
}

export function textAt(node: ts.Node | undefined): ReturnType<typeof literalOf> {
  const reading = startReading();
  return node && literalOf(resolve({ node, scope: TOP }, reading), reading);
}

/** What a chain that starts with this call searches in; undefined when the call is not Playwright's. */
export function chainReceiver(first: MethodCall, last: MethodCall): Receiver {
  const kind = receiverKind(first);
  const method = methodOf(first);
  const searches = /^(?:getBy|locator|frameLocator)/.test(method);
  if (kind !== 'unknown') return searches || kind === 'locator' ? kind : undefined;
  if (!searches) {
    const isPlain = method === 'filter' ? hasFilterOptions(first) : method === 'nth' || isAwaited(last);
    return isPlain && usesPlaywright(first) ? 'locator' : undefined;
  }
  if (!first.arguments.length) return undefined;
  // A name proves nothing by itself, but `page.getByText()` has Playwright's method too.
  if (/page$/i.test(nameOf(receiverOf(first)) ?? '')) return 'page';
  // `await books.getByTitle(title)` looks a record up.
  const isLookUp = ts.isAwaitExpression(first.parent) && !isUsedAsDriver(first);
  return !isLookUp && (usesPlaywright(first) || first !== last || isKeptLikeLocator(first)) ? 'locator' : undefined;
}

/** The same for a call such as `page.click(selector)`. */
export function selectorReceiver(call: MethodCall): Receiver {
  const [selector, second] = call.arguments;
  const kind = selector && receiverKind(call);
  const takes = selectorMethod(methodOf(call));
  if (!kind || kind === 'page') return kind;
  if (kind === 'locator') return takes === 'query' ? kind : undefined;
  const fits =
    takes === 'action-with-value'
      ? second && !ts.isObjectLiteralExpression(second)
      : takes === 'query' || textAt(selector) !== undefined;
  return fits && isUsedAsDriver(call) ? 'page' : undefined;
}

const librariesOf = memo((file: ts.SourceFile) => {
  const imported = file.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => moduleSpecifier.getText().slice(1, -1));
  const required = findAll(file, ts.isCallExpression).flatMap((call) => requiredBy(call) ?? []);
  return new Set([...imported, ...required].map(kindOfPackage));
});

function receiverKind(call: MethodCall): Receiver | 'unknown' {
  const known = knownAt(call.expression.expression);
  if (known === 'page' || known === 'locator') return known;
  const libraries = librariesOf(call.getSourceFile());
  const isLookalike = libraries.has('foreign') && !libraries.has('playwright');
  // Something of Playwright's with no more exact kind, such as the page that `context.waitForEvent()` gives.
  return known === 'playwright' || (!known && !isLookalike) ? 'unknown' : undefined;
}

const driverCallsIn = memo((file: ts.SourceFile) =>
  findAll(file, isMethodCall).filter((call) => showsDriver(call) && receiverKind(call)),
);

function showsDriver(call: MethodCall): boolean {
  const method = methodOf(call);
  if (DRIVER_METHODS.test(method)) return call.arguments.length > 0;
  if (!isAwaited(call)) return false;
  const next = nextCall(call);
  if (method.startsWith('getBy')) return next ? LOCATOR_METHODS.test(methodOf(next)) : isCallTo(call.parent, 'expect');
  const selector = selectorMethod(method) && textAt(call.arguments[0]);
  return typeof selector === 'string' && SELECTOR_SYNTAX.test(selector);
}

function isUsedAsDriver(call: MethodCall): boolean {
  return driverCallsIn(call.getSourceFile()).some((other) => isSame(receiverOf(other), receiverOf(call)));
}

function usesPlaywright(node: ts.Node): boolean {
  const file = node.getSourceFile();
  return librariesOf(file).has('playwright') || driverCallsIn(file).length > 0;
}

/** An untyped page object, which may have no other sign of Playwright: `this.save = root.getByTestId(...)`, or a getter. */
function isKeptLikeLocator(call: MethodCall): boolean {
  const keepers = [
    isAssignment,
    ts.isReturnStatement,
    ts.isArrowFunction,
    ts.isPropertyAssignment,
    ts.isPropertyDeclaration,
  ];
  const [, options] = call.arguments;
  const isDistinct =
    (options && ts.isObjectLiteralExpression(options)) || !/^getBy(?:Role|Title|Label|Text)$/.test(methodOf(call));
  return keepers.some((isKeeper) => isKeeper(call.parent)) && isDistinct;
}

function hasFilterOptions({ arguments: [options] }: MethodCall): boolean {
  return (
    !!options &&
    ts.isObjectLiteralExpression(options) &&
    options.properties.some((one) => FILTER_OPTIONS.test(nameOf(one) ?? ''))
  );
}

/** Whether the node is part of an awaited expression, as everything that drives a browser is. */
function isAwaited(node: ts.Node): boolean {
  return !!ts.findAncestor(node, (one) => (isFunction(one) ? 'quit' : ts.isAwaitExpression(one)));
}

function isSame(a: ts.Node, b: ts.Node): boolean {
  if (isAccess(a) && isAccess(b)) return nameOf(a) === nameOf(b) && isSame(unwrap(a.expression), unwrap(b.expression));
  if (ts.isIdentifier(a) && ts.isIdentifier(b)) return a.text === b.text && declarationOf(a) === declarationOf(b);
  return a === b || (isThis(a) && isThis(b));
}
