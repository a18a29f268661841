import { memo } from '@pw-heal/strategies/cache';
import { ts } from 'ts-morph';

export type Invocation = ts.CallExpression | ts.NewExpression;
export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

const nodesUnder = memo((root: ts.Node) => {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  root.forEachChild(visit);
  return memo((test: (node: ts.Node) => boolean) => nodes.filter(test));
});

/** Every node under `root` that passes the test, in source order. */
export function findAll<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
): readonly Found[] {
  return nodesUnder(root)(test) as Found[];
}

/** Syntax that leaves the value inside it as it is. */
export function isWrapper(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isTypeAssertionExpression(node) ||
    ts.isAwaitExpression(node)
  );
}

export function unwrap(node: ts.Node): ts.Node {
  if (isWrapper(node)) return unwrap(node.expression);
  const frozen = isCallTo(node, 'Object.freeze') ? node.arguments?.[0] : undefined;
  return frozen ? unwrap(frozen) : node;
}

export function isInvocation(node: ts.Node): node is Invocation {
  return ts.isCallExpression(node) || ts.isNewExpression(node);
}

export function isCallTo(node: ts.Node, callee: string): node is Invocation & { readonly callee?: never } {
  return isInvocation(node) && node.expression.getWidth() === callee.length && node.expression.getText() === callee;
}

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function isOperation(node: ts.Node, ...operators: ts.SyntaxKind[]): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);
}

export function isAssignment(node: ts.Node): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

export function isFunction(node: ts.Node): node is ts.FunctionLikeDeclaration {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

export function isThis(node: ts.Node): boolean {
  return node.kind === ts.SyntaxKind.ThisKeyword;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) ?? false);
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return ts.findAncestor(inner, (node) => node === outer) !== undefined;
}

/** The name that a node declares or reads, when it is written out. */
export function nameOf(node: ts.Node): string | undefined {
  if (ts.isIdentifier(node) || ts.isPrivateIdentifier(node)) return node.text;
  const name = ts.isElementAccessExpression(node) ? node.argumentExpression : (node as ts.NamedDeclaration).name;
  if (!name) return undefined;
  if (ts.isStringLiteralLike(name) || ts.isNumericLiteral(name)) return name.text;
  return ts.isMemberName(name) && !ts.isElementAccessExpression(node) ? name.text : undefined;
}

/** The name by which a function is called: its own, its class's, or that of what it is assigned to. */
export function functionName(fn: ts.Node): string | undefined {
  if (ts.isConstructorDeclaration(fn)) return functionName(fn.parent);
  return nameOf(fn) ?? (isAssignment(fn.parent) ? nameOf(fn.parent.left) : nameOf(fn.parent));
}

/** The key that a destructuring element reads. */
export function keyOf(element: ts.BindingElement): string | undefined {
  if (ts.isArrayBindingPattern(element.parent)) return String(element.parent.elements.indexOf(element));
  const key = element.propertyName ?? element.name;
  return ts.isIdentifier(key) || ts.isStringLiteral(key) ? key.text : undefined;
}

/** What a function returns, when it does so in one place. */
export function returnedBy(fn: ts.FunctionLikeDeclaration): ts.Node | undefined {
  if (!fn.body || !ts.isBlock(fn.body)) return fn.body;
  const returns = findAll(fn.body, ts.isReturnStatement).filter((one) => ts.findAncestor(one, isFunction) === fn);
  return returns.length === 1 ? returns[0]?.expression : undefined;
}

/** The specifier of `require('x')` or `import('x')`. */
export function requiredBy(node: ts.Node): string | undefined {
  const argument = isCallTo(node, 'require') || isCallTo(node, 'import') ? node.arguments?.[0] : undefined;
  return argument && ts.isStringLiteralLike(argument) ? argument.text : undefined;
}

export function baseOf(node: ts.ClassLikeDeclaration): ts.ExpressionWithTypeArguments | undefined {
  return node.heritageClauses?.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
}
