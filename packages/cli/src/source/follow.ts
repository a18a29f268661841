import { ts } from 'ts-morph';
import { nodesAt } from './calls';
import { constructorOf, findMember, fixtureOf, type Follower } from './members';
import { moduleOf } from './modules';
import { enterModule, newTrail, TOP, type Place, type Scope, type Trail } from './place';
import { declarationOf, referencesTo } from './names';
import {
  baseOf,
  functionName,
  isAccess,
  isAssignment,
  isFunction,
  isInvocation,
  isOperation,
  isThis,
  keyOf,
  nameOf,
  requiredBy,
  returnedBy,
  unwrap,
} from './syntax';

/** Far above any real chain of names; it is what ends a cycle. */
const MAX_STEPS = 200;
const MAX_NESTING = 60;
let nesting = 0;

const FOLLOWER: Follower = { follow, keyAt, valueOfDeclaration };

/** Follows names, members, imports, parameters and calls for as long as the source says where they lead. */
export function follow(start: Place, trail: Trail = newTrail()): Place {
  let place = { ...start, node: unwrap(start.node) };
  nesting++;
  try {
    while (trail.nodes.length < MAX_STEPS && nesting < MAX_NESTING) {
      trail.nodes.push(place.node);
      const next = step(place, trail);
      if (!next) break;
      place = { ...next, node: unwrap(next.node) };
    }
    return place;
  } finally {
    nesting--;
  }
}

/** Where `owner[key]` is given its value. A module's `module.exports` key is the value that replaces its exports. */
export function memberOf(owner: Place, key: string, trail: Trail): Place | undefined {
  return findMember(FOLLOWER, owner, key, trail);
}

/** One step of `follow`. */
export function step(place: Place, trail: Trail): Place | undefined {
  const { node, scope } = place;
  const specifier = requiredBy(node);
  if (specifier !== undefined) {
    const module = enterModule(node, specifier, trail);
    return module && (memberOf(module, 'module.exports', trail) ?? module);
  }
  if (ts.isIdentifier(node)) {
    const declaration = declarationOf(node);
    return declaration && valueOfDeclaration({ node: declaration, scope }, trail);
  }
  if (isAccess(node)) return valueOfAccess(node, scope, trail);
  if (ts.isCallExpression(node)) {
    const callee = follow({ node: node.expression, scope }, { ...newTrail(), nodes: [...trail.nodes] });
    const returned = isFunction(callee.node) ? returnedBy(callee.node) : undefined;
    const entered = { fn: callee.node, call: place, outer: callee.scope };
    return returned && { node: returned, scope: { ...callee.scope, entered } };
  }
  if (isOperation(node, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken)) {
    // `label ?? 'Save'`. A wrong guess is caught later, when the text is compared with the recorded one.
    const left = follow({ node: node.left, scope }, trail);
    trail.varies = true;
    return ts.isIdentifier(left.node) || isAccess(left.node) ? { node: node.right, scope } : left;
  }
  return undefined;
}

function valueOfAccess(node: ts.Node & { expression: ts.Node }, scope: Scope, trail: Trail): Place | undefined {
  const key = ts.isElementAccessExpression(node)
    ? keyAt({ node: node.argumentExpression, scope }, trail)
    : nameOf(node);
  if (key === undefined) return undefined;
  if (!isThis(node.expression)) return memberOf(follow({ node: node.expression, scope }, trail), key, trail);

  const member = ts.findAncestor(node, (one) => ts.isClassElement(one) || ts.isMethodDeclaration(one));
  if (!member) return undefined;
  const declared = memberOf({ node: member.parent, scope }, key, newTrail());
  const self = scope.self ?? receiverFor(member, scope);
  const actual = self && memberOf(self, key, trail);
  // A subclass has its own value for the member.
  if (actual && actual.node !== declared?.node) trail.varies = true;
  return actual ?? declared;
}

export function keyAt(place: Place, trail: Trail): string | undefined {
  const { node } = follow(place, trail);
  return ts.isStringLiteralLike(node) || ts.isNumericLiteral(node) ? node.text : undefined;
}

/** The `new` expression that made the object on which a member was called. */
function receiverFor(member: ts.Node, scope: Scope): Place | undefined {
  const isConstructing = ts.isConstructorDeclaration(member) || ts.isPropertyDeclaration(member);
  for (const [index, site] of scope.stack.entries()) {
    const outer = { stack: scope.stack.slice(index + 1) };
    for (const { node } of nodesAt(moduleOf(member).modules, site)) {
      if (isConstructing && ts.isNewExpression(node) && inherits(node, member.parent)) return { node, scope: outer };
      if (!isAccess(node) || nameOf(node) !== nameOf(member)) continue;
      const caller = isThis(node.expression) ? ts.findAncestor(node, ts.isClassElement) : undefined;
      if (caller) return receiverFor(caller, outer);
      const receiver = follow({ node: node.expression, scope: outer });
      return ts.isNewExpression(receiver.node) ? receiver : undefined;
    }
  }
  return undefined;
}

function inherits({ expression }: { expression: ts.Node }, base: ts.Node, depth = 0): boolean {
  const { node } = follow({ node: expression, scope: TOP });
  const parent = ts.isClassLike(node) && depth < MAX_NESTING ? baseOf(node) : undefined;
  return node === base || (parent !== undefined && inherits(parent, base, depth + 1));
}

function valueOfDeclaration(place: Place, trail: Trail): Place | undefined {
  const { node, scope } = place;
  if (ts.isVariableDeclaration(node) || ts.isParameter(node)) {
    const isConstant = (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0;
    const writes = (isConstant ? [] : referencesTo(node)).flatMap((name) =>
      isAssignment(name.parent) && name.parent.left === name ? [name.parent] : [],
    );
    if (ts.isParameter(node)) {
      trail.varies = true;
      return writes.length ? undefined : argumentFor(node, scope);
    }
    const values = [...(node.initializer ? [node.initializer] : []), ...writes.map((write) => write.right)];
    if (values.length === 1 && values[0]) return { node: values[0], scope };
    trail.varies = true;
    return undefined;
  }
  if (ts.isBindingElement(node)) {
    const key = keyOf(node);
    if (key === undefined || node.dotDotDotToken) return undefined;
    const holder = node.parent.parent;
    const whole = valueOfDeclaration({ node: holder, scope }, trail);
    const found = whole ? memberOf(follow(whole, trail), key, trail) : fixtureOf(FOLLOWER, holder, key);
    return found ?? (node.initializer && { node: node.initializer, scope });
  }
  if (ts.isImportSpecifier(node) || ts.isImportClause(node) || ts.isNamespaceImport(node)) {
    const from = ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier;
    const module = from && ts.isStringLiteral(from) ? enterModule(node, from.text, trail) : undefined;
    if (!module || ts.isNamespaceImport(node)) return module;
    if (ts.isImportSpecifier(node)) return memberOf(module, (node.propertyName ?? node.name).text, trail);
    return memberOf(module, 'default', trail) ?? memberOf(module, 'module.exports', trail) ?? module;
  }
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
    const from = node.moduleReference.expression;
    const module = ts.isStringLiteral(from) ? enterModule(node, from.text, trail) : undefined;
    return module && (memberOf(module, 'module.exports', trail) ?? module);
  }
  const isValue =
    isFunction(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isClassLike(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node);
  return isValue ? place : undefined;
}

function argumentFor(parameter: ts.ParameterDeclaration, scope: Scope): Place | undefined {
  if (parameter.dotDotDotToken) return undefined;
  const call = callerOf(parameter.parent, scope);
  const index = parameter.parent.parameters.filter((one) => nameOf(one) !== 'this').indexOf(parameter);
  const passed = call && isInvocation(call.node) ? (call.node.arguments?.slice(0, index + 1) ?? []) : [];
  if (passed.some(ts.isSpreadElement)) return undefined;
  const argument = passed[index];
  if (call && argument && nameOf(argument) !== 'undefined') return { node: argument, scope: call.scope };
  return parameter.initializer && { node: parameter.initializer, scope };
}

function callerOf(fn: ts.Node, scope: Scope): Place | undefined {
  for (let { entered } = scope; entered; entered = entered.outer.entered) if (entered.fn === fn) return entered.call;
  for (const [index, site] of scope.stack.entries()) {
    const call = nodesAt(moduleOf(fn).modules, site).find(({ node }) => isInvocation(node) && mayCall(node, fn));
    if (call) return { node: call.node, scope: { stack: scope.stack.slice(index + 1) } };
  }
  return undefined;
}

/** The frame is known to lead to the function, so its name is proof enough; an alias has to be looked up. */
function mayCall(call: ts.CallExpression | ts.NewExpression, fn: ts.Node): boolean {
  const name = functionName(fn);
  return (name !== undefined && nameOf(unwrap(call.expression)) === name) || calleeOf(call) === fn;
}

/** The function or constructor that a call runs, as far as the source tells. */
export function calleeOf(call: ts.CallExpression | ts.NewExpression): ts.FunctionLikeDeclaration | undefined {
  const owner = call.expression.kind === ts.SyntaxKind.SuperKeyword && ts.findAncestor(call, ts.isClassLike);
  const { node } = follow({ node: (owner && baseOf(owner)?.expression) || call.expression, scope: TOP });
  if (ts.isClassLike(node)) return constructorOf(FOLLOWER, node);
  return isFunction(node) ? node : undefined;
}
