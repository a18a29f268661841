// The statement in which a test takes a step, or calls the helper that does.
import { ts } from 'ts-morph';
import { isLinkCall, isMethodCall, nodesAt, receiverOf } from '../calls';
import type { Modules } from '../modules';
import { isCallTo, isFunction, nameOf, unwrap } from '../syntax';
import type { Step } from '../types';

export interface Statement {
  /** A statement, or the body of an arrow function that has no braces. */
  node: ts.Node;
  call: ts.CallExpression;
  /** The expression that gives the step's locator. For `page.click(selector)`, the page. Absent in a caller. */
  subject?: ts.Node;
  /** The statement does nothing but make the call. */
  isWhole: boolean;
  fn: ts.FunctionLikeDeclaration;
}

/** `level` counts the callers outwards: 0 is the step's own statement. */
export function statementAt(modules: Modules, { stack }: Step, level: number): Statement | undefined {
  const site = stack[level];
  const call = (site ? nodesAt(modules, site) : [])
    .map(({ node }) => node)
    .find(
      (node): node is ts.CallExpression =>
        ts.isCallExpression(node) && !isLinkCall(node) && (level > 0 || isMethodCall(node)),
    );
  const fn = call && ts.findAncestor(call, isFunction);
  const node = call && ts.findAncestor(call, (one) => ts.isStatement(one) || one === fn?.body);
  if (!call || !fn || !node) return undefined;
  const isPlain = ts.isExpressionStatement(node) || ts.isReturnStatement(node) || ts.isVariableStatement(node);
  const isListed = ts.isBlock(node.parent) || ts.isCaseOrDefaultClause(node.parent);
  if (node !== fn.body && !(isPlain && isListed)) return undefined;
  // What is inserted before the statement would also run when the call does not.
  const isConditional = ts.findAncestor(call, (one) =>
    one === node.parent ? 'quit' : ts.isConditionalExpression(one) || isShortCircuit(one),
  );
  if (isConditional) return undefined;
  const expression = node === fn.body ? node : (node as ts.ExpressionStatement).expression;
  return {
    node,
    call,
    fn,
    isWhole: !!expression && unwrap(expression) === call,
    ...(level === 0 && { subject: subjectOf(call) }),
  };
}

function isShortCircuit(node: ts.Node): boolean {
  return ts.isBinaryExpression(node) && /^(&&|\|\||\?\?)$/.test(node.operatorToken.getText());
}

function subjectOf(call: ts.CallExpression): ts.Node | undefined {
  if (!isMethodCall(call)) return undefined;
  const receiver = receiverOf(call);
  const checked =
    ts.isPropertyAccessExpression(receiver) && nameOf(receiver) === 'not' ? receiver.expression : receiver;
  return isCallTo(checked, 'expect') || isCallTo(checked, 'expect.soft') ? checked.arguments?.[0] : receiver;
}

/** The function does this and nothing else, so its caller can do it instead. */
export function isAlone({ node, fn, isWhole }: Statement): boolean {
  return isWhole && (node === fn.body || (node.parent === fn.body && (fn.body as ts.Block).statements.length === 1));
}
