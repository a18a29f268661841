// `heal` follows a name with the stack of a run to guide it. `check` has no run, so where following stops, it goes on
// by what the types and the libraries say.
import { remember } from '@pw-heal/strategies/cache';
import { ts } from 'ts-morph';
import { follow, memberOf, step } from '../source/follow';
import { newTrail, TOP, type Place } from '../source/place';
import { declarationOf, referencesTo } from '../source/names';
import {
  baseOf,
  findAll,
  isAccess,
  isAssignment,
  isFunction,
  isOperation,
  isThis,
  keyOf,
  nameOf,
  requiredBy,
  unwrap,
} from '../source/syntax';
import {
  kindOfFixture,
  kindOfGlobal,
  kindOfMember,
  kindOfPackage,
  kindOfResult,
  kindOfType,
  type Kind,
} from './libraries';

/** Something of a library's, or the place where the user's own value or type is written. Undefined when unknown. */
export type Known = Kind | Place | undefined;

/** The state of reading one expression to its end. */
export interface Reading {
  /** Counts down, so that a cycle ends as an unknown value. */
  fuel: number;
  /** Which side of each `a ? b : c` to follow, and whether one was met. */
  side: 'whenTrue' | 'whenFalse';
  hasBranched: boolean;
  /** Every literal that went into the value. */
  literals: ts.Node[];
}

/** Many times what the deepest real selector map needs, and too little to overflow the stack. */
const FUEL = 400;

export function startReading(side: Reading['side'] = 'whenTrue'): Reading {
  return { fuel: FUEL, side, hasBranched: false, literals: [] };
}

export function resolve(place: Place, reading: Reading = startReading()): Known {
  const { scope } = place;
  const node = unwrap(place.node);
  const at = (other: ts.Node): Known => resolve({ node: other, scope }, reading);
  if (reading.fuel-- <= 0) return undefined;
  if (ts.isConditionalExpression(node)) return ((reading.hasBranched = true), at(node[reading.side]));
  if (isOperation(node, ts.SyntaxKind.AmpersandAmpersandToken)) return at(node.right);
  if (isOperation(node, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken))
    return at(node.left) ?? at(node.right);
  if (isThis(node)) {
    const member = ts.findAncestor(
      node,
      (one) => ts.isClassElement(one) || (isFunction(one) && !ts.isArrowFunction(one)),
    );
    return member && ts.isClassElement(member) ? { node: member.parent, scope } : undefined;
  }
  if (node.kind === ts.SyntaxKind.NullKeyword) return undefined;
  if (!ts.isIdentifier(node) && !isAccess(node) && !ts.isCallExpression(node)) return { node, scope };

  const trail = newTrail();
  const next = step({ node, scope }, trail);
  const known = next && resolve(next, reading);
  if (known) return known;
  const specifier = requiredBy(node) ?? (ts.isIdentifier(node) ? trail.blocked?.specifier : undefined);
  const cast = ts.findAncestor(node.parent, (one) => ts.isAssertionExpression(one) || unwrap(one) !== node) ?? node;
  return (
    (specifier ? kindOfPackage(specifier) : undefined) ??
    (ts.isIdentifier(node) ? byDeclaration(node, reading) : undefined) ??
    (isAccess(node) ? memberIn(at(node.expression), nameOf(node) ?? '0', reading) : undefined) ??
    (ts.isCallExpression(node) ? byCallee(node, scope, reading) : undefined) ??
    (ts.isAssertionExpression(cast) ? byType(cast.type, reading) : undefined)
  );
}

const resolved = new WeakMap<ts.Node, Known>();

/** For when it does not matter which literals were read. A name is resolved once for all its uses. */
export function knownAt(expression: ts.Node): Known {
  const declaration = ts.isIdentifier(expression) ? declarationOf(expression) : undefined;
  const read = (): Known => resolve({ node: expression, scope: TOP });
  return declaration ? remember(resolved, declaration, read) : read();
}

export function isWritten(known: Known): known is Place {
  return typeof known === 'object';
}

function byDeclaration(name: ts.Identifier, reading: Reading): Known {
  const declaration = declarationOf(name);
  return declaration ? ofDeclaration(declaration, reading) : kindOfGlobal(name.text);
}

function ofDeclaration(node: ts.Node, reading: Reading): Known {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return { node, scope: TOP };
  if (ts.isBindingElement(node)) {
    const [holder, key = ''] = [node.parent.parent, keyOf(node)];
    const fixture = takesFixtures(holder, reading) ? kindOfFixture(key) : undefined;
    return fixture ?? memberIn(ofDeclaration(holder, reading), key, reading);
  }
  if (!ts.isVariableDeclaration(node) && !ts.isParameter(node)) return undefined;
  const isConstant = (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0;
  const writes = (isConstant || !ts.isIdentifier(node.name) ? [] : referencesTo(node)).flatMap((name) =>
    isAssignment(name.parent) && name.parent.left === name ? name.parent.right : [],
  );
  const isDestructured = !ts.isIdentifier(node.name) && node.initializer;
  return (
    byType(node.type ?? ts.getJSDocType(node), reading) ??
    (isDestructured ? resolve({ node: isDestructured, scope: TOP }, reading) : undefined) ??
    libraryAmong(writes.length ? [...writes, node.initializer] : [], reading)
  );
}

/** Something that is set in several places has no one value, but may have one kind. */
function libraryAmong(values: (ts.Node | undefined)[], reading: Reading): Kind | undefined {
  const kinds = values.map((node) => node && resolve({ node, scope: TOP }, reading));
  return (['page', 'locator', 'foreign'] as const).find((kind) => kinds.includes(kind));
}

/** Whether it is the first parameter of a function that is handed to `test()`, a hook or `test.extend({ ... })`. */
function takesFixtures(parameter: ts.Node, reading: Reading): boolean {
  if (!ts.isParameter(parameter) || parameter.parent.parameters[0] !== parameter) return false;
  let call: ts.Node = parameter.parent.parent;
  while (ts.isPropertyAssignment(call) || ts.isObjectLiteralExpression(call) || ts.isArrayLiteralExpression(call))
    call = call.parent;
  if (!ts.isCallExpression(call)) return false;
  let root: ts.Node = call.expression;
  while (isAccess(root)) root = root.expression;
  const known = resolve({ node: root, scope: TOP }, reading);
  // A `test` from a package of shared fixtures cannot be followed to Playwright.
  return known === 'playwright' || (!known && nameOf(root) === 'test');
}

function memberIn(owner: Known, key: string, reading: Reading): Known {
  if (!isWritten(owner)) return owner && kindOfMember(owner, key);
  const { node, scope } = owner;
  if (reading.fuel-- <= 0) return undefined;
  if (ts.isArrayTypeNode(node)) return /^\d/.test(key) ? byType(node.elementType, reading) : undefined;
  const written = memberOf(owner, key, newTrail());
  const known = written && resolve(written, reading);
  if (known) return known;
  const holder = ts.isNewExpression(node) ? follow({ node: node.expression, scope }).node : node;
  if (!ts.isClassLike(holder) && !ts.isInterfaceDeclaration(holder) && !ts.isTypeLiteralNode(holder)) return undefined;
  const declared = [...holder.members].find((member) => nameOf(member) === key) as
    Partial<ts.PropertySignature> | undefined;
  const writes = findAll(holder, isAssignment).filter(
    ({ left }) => isAccess(left) && isThis(left.expression) && nameOf(left) === key,
  );
  const base = ts.isClassLike(holder) ? baseOf(holder) : undefined;
  return (
    (declared && !ts.isMethodSignature(declared as ts.Node) ? byType(declared.type, reading) : undefined) ??
    libraryAmong(
      writes.map(({ right }) => right),
      reading,
    ) ??
    (base && memberIn(resolve({ node: base.expression, scope: TOP }, reading), key, reading))
  );
}

function byCallee(node: ts.CallExpression, scope: Place['scope'], reading: Reading): Known {
  const expression = unwrap(node.expression);
  const method = isAccess(expression) ? (nameOf(expression) ?? '') : undefined;
  const receiver = isAccess(expression) ? resolve({ node: expression.expression, scope }, reading) : undefined;
  if (method === 'join' && isWritten(receiver) && ts.isArrayLiteralExpression(receiver.node)) return { node, scope };
  if (method !== undefined && !isWritten(receiver)) return kindOfResult(receiver, method);
  const callee =
    method === undefined ? resolve({ node: expression, scope }, reading) : memberIn(receiver, method, reading);
  if (!isWritten(callee)) return callee === 'playwright' || callee === 'foreign' ? callee : undefined;
  const fn = callee.node;
  if (!isFunction(fn)) return undefined;
  // Earlier returns are taken for special cases.
  const last = fn.body && ts.isBlock(fn.body) ? fn.body.statements.at(-1) : fn.body;
  const result =
    last && ts.isReturnStatement(last) ? last.expression : last && ts.isExpression(last) ? last : undefined;
  const entered = { fn, call: { node, scope }, outer: callee.scope };
  return (
    (result && resolve({ node: result, scope: { ...callee.scope, entered } }, reading)) ?? byType(fn.type, reading)
  );
}

function byType(type: ts.Node | undefined, reading: Reading): Known {
  if (!type || reading.fuel-- <= 0) return undefined;
  if (ts.isParenthesizedTypeNode(type)) return byType(type.type, reading);
  if (ts.isTypeLiteralNode(type) || ts.isArrayTypeNode(type)) return { node: type, scope: TOP };
  if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type)) {
    // Only a locator's methods are safe to assume of `Page | Locator`.
    const parts = type.types.map((part) => byType(part, reading));
    return (['locator', 'page'] as const).find((kind) => parts.includes(kind));
  }
  if (ts.isImportTypeNode(type))
    return type.argument.getText().includes('playwright') ? kindOfType(type.qualifier?.getText() ?? '') : undefined;
  if (!ts.isTypeReferenceNode(type)) return undefined;
  const { typeName, typeArguments } = type;
  const name = ts.isIdentifier(typeName) ? typeName : typeName.right;
  if (name.text === 'Promise') return byType(typeArguments?.[0], reading);
  const first = typeName.getFirstToken() ?? typeName;
  const declaration = ts.isIdentifier(first) ? declarationOf(first) : undefined;
  // A doc comment may name one of Playwright's types without importing it.
  const isLoose = !declaration && ts.findAncestor(type, ts.isJSDoc) && type.getSourceFile().text.includes('playwright');
  const known = isLoose ? 'playwright' : resolve({ node: first, scope: TOP }, reading);
  if (known === 'playwright')
    return kindOfType(
      (declaration && ts.isImportSpecifier(declaration) && declaration.propertyName?.text) || name.text,
    );
  if (isWritten(known) && ts.isInterfaceDeclaration(known.node) && known.node.heritageClauses) return undefined;
  return isWritten(known) && ts.isTypeAliasDeclaration(known.node) ? byType(known.node.type, reading) : known;
}
