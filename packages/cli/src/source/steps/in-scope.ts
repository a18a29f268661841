// What a statement can already say: the locators and the texts that its own expressions give, in one run of it.
import { allLinks, type Locator } from '@pw-heal/strategies/locator/link';
import { ts } from 'ts-morph';
import { callOf, isLinkCall, receiverOf } from '../calls';
import { follow } from '../follow';
import { declarationOf } from '../names';
import type { Modules } from '../modules';
import { oneLine } from '../one-line';
import { pageInScope } from '../page';
import { TOP } from '../place';
import {
  contains,
  findAll,
  hasModifier,
  isAccess,
  isFunction,
  isInvocation,
  isThis,
  nameOf,
  returnedBy,
  unwrap,
} from '../syntax';
import type { Tracer } from '../trace';
import type { Step } from '../types';
import { allValues, readValue, varies, type Value } from '../value';
import { statementAt, type Statement } from './statement';

export interface Base {
  code: string;
  locator: Locator;
}

export interface Blank {
  /** Its node is in scope at the statement. */
  value: Value;
  code: string;
  /** Another caller may pass something else, so a repair has to keep it. */
  varies: boolean;
}

export interface InScope {
  bases: Base[];
  blanks: Blank[];
}

export interface Reader {
  modules: Modules;
  trace: Tracer;
}

/** How an expression of some other function reads at the statement, if it can be said there. */
type Translate = (node: ts.Node) => string | undefined;

const MOST_DEPTH = 12;

/** `around` has the test's neighbouring steps. Those in the same run of the same block lend their expressions. */
export function inScopeAt(reader: Reader, step: Step, level: number, around: Step[], entered?: string): InScope {
  const { modules } = reader;
  const statement = statementAt(modules, step, level);
  if (!statement) return { bases: [], blanks: [] };
  const callers = ({ stack }: Step, from: number): string => JSON.stringify(stack.slice(from + 1));
  const sources = [{ step, level }];
  for (const other of around) {
    const depth = other.stack.findIndex((_, i) => callers(other, i) === callers(step, level));
    if (statementAt(modules, other, depth)?.node.parent === statement.node.parent)
      sources.push({ step: other, level: depth });
  }
  const page = pageInScope(statement.node);
  const bases = [
    ...sources.flatMap((one) => basesFor(reader, one.step, one.level, statement)),
    ...(page ? [{ code: page, locator: [] }] : []),
  ];
  const nearest = bases.find(({ locator }) => locator.length && !locator.some(({ method }) => /frame/i.test(method)));
  if (nearest && !bases.some(({ locator }) => !locator.length))
    bases.push({ code: `${nearest.code}.page()`, locator: [] });
  const values = sources.flatMap(({ step: { locator } }) =>
    allLinks(locator).flatMap((link) => reader.trace(link)?.slots.map(({ value }) => value) ?? []),
  );
  return {
    bases,
    blanks: [...values, ...optionOf(modules, step, entered)]
      .flatMap(allValues)
      .flatMap((value) => blanksIn(value, statement)),
  };
}

/** The argument of `selectOption`. */
function optionOf(modules: Modules, step: Step, entered: string | undefined): Value[] {
  const { call } = statementAt(modules, step, 0) ?? {};
  const given =
    call && nameOf(call.expression) === 'selectOption' ? call.arguments[step.locator[0]?.bare ? 1 : 0] : undefined;
  const [property] = given && ts.isObjectLiteralExpression(given) ? given.properties : [];
  const node = property ? (ts.isPropertyAssignment(property) ? property.initializer : property.name) : given;
  const reading =
    node && entered !== undefined ? readValue({ node, scope: { stack: step.stack.slice(1) } }, entered) : undefined;
  return reading ? [reading.value] : [];
}

function blanksIn(value: Value, statement: Statement): Blank[] {
  if (value.kind === 'literal' || value.kind === 'joined' || !value.text) return [];
  // A name that is handed on as it is has the same text at each stop. Past a member access, the trail is about its owner.
  const last = value.trail.nodes.findIndex((node) => !ts.isIdentifier(node));
  const stops = [value.node, ...value.trail.nodes.slice(0, last < 0 ? undefined : last + 1)];
  const node = stops.find(
    (one) => (ts.isIdentifier(one) || isAccess(one) || one === value.node) && isInScope(one, statement),
  );
  return node ? [{ value: { ...value, node }, code: node.getText(), varies: varies(value) }] : [];
}

function isInScope(node: ts.Node, statement: Statement): boolean {
  if (contains(statement.node, node)) return true;
  const block = ts.findAncestor(node, ts.isStatement)?.parent;
  const isDeclared = (name: ts.Identifier): boolean => {
    const declaration = declarationOf(name);
    return !declaration || !contains(statement.fn, declaration) || declaration.end <= statement.node.pos;
  };
  const names = ts.isIdentifier(node) ? [node] : findAll(node, ts.isIdentifier);
  return (
    !!block &&
    ts.findAncestor(node, isFunction) === statement.fn &&
    contains(block, statement.node) &&
    names.every(isDeclared)
  );
}

function basesFor(reader: Reader, step: Step, level: number, at: Statement): Base[] {
  const own = statementAt(reader.modules, step, 0);
  let translate: Translate = (node) => (isInScope(node, at) ? oneLine(node.getText()) : undefined);
  for (let depth = level; depth > 0; depth--) {
    const [call, callee] = [
      statementAt(reader.modules, step, depth)?.call,
      statementAt(reader.modules, step, depth - 1)?.fn,
    ];
    translate = call && callee ? fromCallee(callee, call, translate) : () => undefined;
  }
  return own?.subject ? basesIn(reader, own.subject, step.locator[0]?.bare ? [] : step.locator, translate, 0) : [];
}

/** The expression gives `locator`. So do its parts give the starts of that, through variables and helpers too. */
function basesIn(reader: Reader, given: ts.Node, locator: Locator, translate: Translate, depth: number): Base[] {
  const node = unwrap(given);
  const code = translate(node);
  const here = code === undefined ? [] : [{ code, locator }];
  const last = locator.at(-1);
  if (!last || depth > MOST_DEPTH) return here;
  if (isLinkCall(node) && callOf(reader.modules, last) === node)
    return [...here, ...basesIn(reader, receiverOf(node), locator.slice(0, -1), translate, depth + 1)];
  const declaration = ts.isIdentifier(node) ? declarationOf(node) : undefined;
  if (declaration && ts.isVariableDeclaration(declaration) && declaration.initializer)
    return [...here, ...basesIn(reader, declaration.initializer, locator, translate, depth + 1)];
  if (!ts.isCallExpression(node)) return here;
  const { node: callee } = follow({ node: node.expression, scope: TOP });
  const returned = isFunction(callee) && returnedBy(callee);
  return returned
    ? [...here, ...basesIn(reader, returned, locator, fromCallee(callee, node, translate), depth + 1)]
    : here;
}

/** In the caller, `this` is the call's receiver and each parameter is its argument. Other names cannot be said there. */
function fromCallee(fn: ts.FunctionLikeDeclaration, call: ts.CallExpression, outer: Translate): Translate {
  const owner = isAccess(call.expression) ? call.expression.expression : undefined;
  // To say `new OrdersPage(page)` again would make another.
  const receiver = owner && !isInvocation(unwrap(owner)) ? outer(owner) : undefined;
  const replacementOf = (one: ts.Node): string | undefined => {
    if (isThis(one)) return receiver === 'this' || isPublic(fn, nameOf(one.parent)) ? receiver : undefined;
    const index = fn.parameters.findIndex((parameter) => parameter === declarationOf(one as ts.Identifier));
    const argument = call.arguments[index];
    const code = argument && outer(argument);
    return code && ts.isShorthandPropertyAssignment(one.parent) && code !== one.getText()
      ? `${one.getText()}: ${code}`
      : code;
  };
  return (node) => {
    const isName = (one: ts.Node): one is ts.Node =>
      isThis(one) ||
      (ts.isIdentifier(one) &&
        (ts.isShorthandPropertyAssignment(one.parent) || (one.parent as ts.NamedDeclaration).name !== one));
    let code = node.getText();
    for (const name of [node, ...findAll(node, isName)].filter(isName).toReversed()) {
      const replacement = replacementOf(name);
      if (replacement === undefined) return undefined;
      code = code.slice(0, name.getStart() - node.getStart()) + replacement + code.slice(name.end - node.getStart());
    }
    return oneLine(code);
  };
}

function isPublic(fn: ts.Node, name: string | undefined): boolean {
  const members = ts.findAncestor(fn, ts.isClassLike)?.members ?? [];
  const member = members
    .flatMap((one): ts.Node[] =>
      ts.isConstructorDeclaration(one) ? one.parameters.filter(({ modifiers }) => modifiers) : [one],
    )
    .find((one) => nameOf(one) === name);
  return (
    !!member &&
    !name?.startsWith('#') &&
    ![ts.SyntaxKind.PrivateKeyword, ts.SyntaxKind.ProtectedKeyword].some((kind) => hasModifier(member, kind))
  );
}
