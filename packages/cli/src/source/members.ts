import { ts } from 'ts-morph';
import { isMethodCall } from './calls';
import { moduleOf } from './modules';
import { enterModule, newTrail, TOP, type Place, type Trail } from './place';
import { declarationOf } from './names';
import {
  baseOf,
  findAll,
  hasModifier,
  isAccess,
  isAssignment,
  isCallTo,
  isFunction,
  isThis,
  nameOf,
  returnedBy,
} from './syntax';

/** Members and names lead to each other, so whoever follows names hands that in. */
export interface Follower {
  follow: (start: Place, trail?: Trail) => Place;
  keyAt: (place: Place, trail: Trail) => string | undefined;
  valueOfDeclaration: (place: Place, trail: Trail) => Place | undefined;
}

const MAX_DEPTH = 20;

export function findMember(by: Follower, owner: Place, key: string, trail: Trail, depth = 0): Place | undefined {
  const { node, scope } = owner;
  const at = (found: ts.Node | undefined): Place | undefined => found && { node: found, scope };
  if (depth > MAX_DEPTH) return undefined;
  if (ts.isObjectLiteralExpression(node)) return propertyOf(by, node, owner, key, trail, depth);
  if (ts.isArrayLiteralExpression(node))
    return node.elements.some(ts.isSpreadElement) ? undefined : at(node.elements[Number(key)]);
  if (ts.isEnumDeclaration(node)) return at(node.members.find((member) => nameOf(member) === key)?.initializer);
  if (ts.isSourceFile(node)) return exportOf(by, node, key, trail, depth);
  if (ts.isModuleDeclaration(node) && node.body && ts.isModuleBlock(node.body))
    return exportOf(by, node.body, key, trail, depth);
  if (ts.isClassLike(node)) return fieldOf(by, owner, undefined, key, depth);
  if (!ts.isNewExpression(node)) return undefined;
  const made = by.follow({ node: node.expression, scope });
  return fieldOf(by, { node: made.node, scope: { ...made.scope, self: owner } }, owner, key, depth);
}

function propertyOf(
  by: Follower,
  object: ts.ObjectLiteralExpression,
  owner: Place,
  key: string,
  trail: Trail,
  depth: number,
): Place | undefined {
  const { scope } = owner;
  for (const property of object.properties.toReversed()) {
    if (ts.isSpreadAssignment(property)) {
      const spread = findMember(by, by.follow({ node: property.expression, scope }, trail), key, trail, depth + 1);
      if (spread) return spread;
      continue;
    }
    const { name } = property;
    if ((ts.isComputedPropertyName(name) ? by.keyAt({ node: name.expression, scope }, trail) : name.text) !== key)
      continue;
    const node = ts.isShorthandPropertyAssignment(property) ? property.name : valueOfMember(property);
    return node && { node, scope };
  }
  return undefined;
}

function valueOfMember(member: ts.Node): ts.Node | undefined {
  if (ts.isPropertyAssignment(member) || ts.isPropertyDeclaration(member)) return member.initializer;
  if (ts.isGetAccessorDeclaration(member)) return returnedBy(member);
  return ts.isMethodDeclaration(member) && member.body ? member : undefined;
}

/** `call` is the `new` or `super` call that runs the class's constructor, when that is known. */
function fieldOf(by: Follower, owner: Place, call: Place | undefined, key: string, depth: number): Place | undefined {
  const { node } = owner;
  if (!ts.isClassLike(node) || depth > MAX_DEPTH) return undefined;
  const constructor = ownConstructor(node);
  const scope =
    constructor && call ? { ...owner.scope, entered: { fn: constructor, call, outer: owner.scope } } : owner.scope;

  const writes = findAll(node, isAssignment).filter(
    ({ left }) => isAccess(left) && isThis(left.expression) && nameOf(left) === key,
  );
  const values = [
    ...writes.map((write) => write.right),
    ...node.members.flatMap((member) => (nameOf(member) === key ? (valueOfMember(member) ?? []) : [])),
    ...(constructor?.parameters ?? []).flatMap((one) => (nameOf(one) === key && one.modifiers ? one.name : [])),
  ];
  if (values[0]) return values.length === 1 ? { node: values[0], scope } : undefined;

  const base = baseOf(node);
  if (!base) return undefined;
  const superCall = constructor && findAll(constructor, ts.isCallExpression).find((one) => isCallTo(one, 'super'));
  const parent = by.follow({ node: base.expression, scope: TOP }).node;
  return fieldOf(by, { node: parent, scope }, superCall ? { node: superCall, scope } : call, key, depth + 1);
}

function ownConstructor(node: ts.ClassLikeDeclaration): ts.ConstructorDeclaration | undefined {
  return node.members.filter(ts.isConstructorDeclaration).find(isFunction);
}

/** A class's constructor, its own or inherited. */
export function constructorOf(by: Follower, node: ts.Node, depth = 0): ts.ConstructorDeclaration | undefined {
  if (!ts.isClassLike(node) || depth > MAX_DEPTH) return undefined;
  const base = baseOf(node);
  return (
    ownConstructor(node) ??
    (base && constructorOf(by, by.follow({ node: base.expression, scope: TOP }).node, depth + 1))
  );
}

function exportOf(
  by: Follower,
  module: ts.SourceFile | ts.ModuleBlock,
  key: string,
  trail: Trail,
  depth: number,
): Place | undefined {
  const { statements } = module;
  const declared = (node: ts.Node): Place | undefined => by.valueOfDeclaration({ node, scope: TOP }, trail);
  const inherited: (Place | undefined)[] = [];
  for (const statement of statements) {
    const whole = wholeExport(statement);
    if (whole && key === 'module.exports') return { node: whole, scope: TOP };
    if (whole) inherited.push(by.follow({ node: whole, scope: TOP }, trail));
    else if (ts.isExportAssignment(statement) && key === 'default') return { node: statement.expression, scope: TOP };
    else if (ts.isExpressionStatement(statement) && isAssignment(statement.expression)) {
      if (commonJsKey(statement.expression.left) === key) return { node: statement.expression.right, scope: TOP };
    } else if (ts.isExportDeclaration(statement)) {
      const { exportClause: clause, moduleSpecifier: from } = statement;
      const enter = (): Place | undefined =>
        from && ts.isStringLiteral(from) ? enterModule(from, from.text, trail) : undefined;
      if (!clause) {
        if (key !== 'default' && key !== 'module.exports') inherited.push(enter());
      } else if (ts.isNamespaceExport(clause)) {
        if (clause.name.text === key) return enter();
      } else {
        const element = clause.elements.find((one) => one.name.text === key);
        if (!element) continue;
        const local = element.propertyName ?? element.name;
        const source = enter();
        if (!from) return { node: local, scope: TOP };
        return source && findMember(by, source, local.text, trail, depth + 1);
      }
    } else if (hasModifier(statement, ts.SyntaxKind.ExportKeyword)) {
      const name = hasModifier(statement, ts.SyntaxKind.DefaultKeyword) ? 'default' : nameOf(statement);
      const found = ts.isVariableStatement(statement)
        ? statement.declarationList.declarations.find((one) => nameOf(one) === key)
        : name === key && statement;
      const value = found && declared(found);
      if (value) return value;
    }
  }
  for (const source of inherited) {
    const found =
      source &&
      (key === 'default' && !ts.isSourceFile(source.node) ? source : findMember(by, source, key, trail, depth + 1));
    if (found) return found;
  }
  return undefined;
}

/** The value of a JSON file, of `module.exports =` or of `export =`. */
function wholeExport(statement: ts.Statement): ts.Node | undefined {
  if (ts.isExportAssignment(statement)) return statement.isExportEquals ? statement.expression : undefined;
  if (!ts.isExpressionStatement(statement)) return undefined;
  const { expression } = statement;
  if (moduleOf(statement).file.endsWith('.json')) return expression;
  return isAssignment(expression) && expression.left.getText() === 'module.exports' ? expression.right : undefined;
}

/** The name in `exports.name` or `module.exports.name`. */
export function commonJsKey(target: ts.Node): string | undefined {
  return isAccess(target) && /^(module\.)?exports$/.test(target.expression.getText()) ? nameOf(target) : undefined;
}

/** The value of the Playwright fixture `key`, for the first parameter of a test, a hook or another fixture. */
export function fixtureOf(by: Follower, parameter: ts.Node, key: string): Place | undefined {
  const call = ts.isParameter(parameter) ? ts.findAncestor(parameter, ts.isCallExpression) : undefined;
  if (!call) return undefined;
  if (nameOf(call.expression) === 'extend') return fixtureIn(by, call, key, 0);
  let test: ts.Node = call.expression;
  while (isAccess(test)) test = test.expression;
  return fixtureIn(by, test, key, 0);
}

function fixtureIn(by: Follower, test: ts.Node, key: string, depth: number): Place | undefined {
  const { node } = by.follow({ node: test, scope: TOP });
  if (!ts.isCallExpression(node) || depth > MAX_DEPTH) return undefined;
  if (isCallTo(node, 'mergeTests'))
    return node.arguments.map((one) => fixtureIn(by, one, key, depth + 1)).find(Boolean);
  const [fixtures] = node.arguments;
  if (!isMethodCall(node) || nameOf(node.expression) !== 'extend' || !fixtures) return undefined;
  const member = findMember(by, by.follow({ node: fixtures, scope: TOP }), key, newTrail());
  if (!member) return fixtureIn(by, node.expression.expression, key, depth + 1);
  const entry = by.follow(member).node;
  const fixture = ts.isArrayLiteralExpression(entry) ? entry.elements[0] : entry;
  if (!fixture || !isFunction(fixture)) return fixture && { node: fixture, scope: TOP };
  const provided = findAll(fixture, ts.isCallExpression).find(
    ({ expression }) => ts.isIdentifier(expression) && declarationOf(expression) === fixture.parameters[1],
  )?.arguments[0];
  return provided && { node: provided, scope: TOP };
}
