import { ts } from 'ts-morph';
import { withoutCasts, descendants, type Modules } from './modules';

/** Playwright takes one reporter's name, or a list of reporters. */
export type Shape = 'name' | 'list';

/** Deep enough for any real config, and it ends a cycle. */
export const MOST_HOPS = 20;

const LIST_METHODS = new Set(['concat', 'filter', 'map', 'flatMap', 'slice']);

/** What a `reporter` value is on every path; undefined when that differs or cannot be told. */
export function shapeOf(modules: Modules, expression: ts.Node, hops: number = 0): Shape | undefined {
  const node = withoutCasts(expression);
  const common = (nodes: (ts.Node | undefined)[] = []): Shape | undefined => {
    const shapes = new Set(nodes.map((each) => each && shapeOf(modules, each, hops + 1)));
    return shapes.size === 1 ? [...shapes][0] : undefined;
  };
  if (hops > MOST_HOPS) return undefined;
  if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) return 'name';
  if (ts.isArrayLiteralExpression(node)) return 'list';
  if (ts.isConditionalExpression(node)) return common([node.whenTrue, node.whenFalse]);
  if (ts.isIdentifier(node)) return common(modules.valuesOf(node));
  if (ts.isBinaryExpression(node) && ['??', '||'].includes(node.operatorToken.getText())) {
    const isFromEnvironment = /^process\.env(\.\w+|\[[^\]]+\])$/.test(withoutCasts(node.left).getText());
    return isFromEnvironment && common([node.right]) === 'name' ? 'name' : common([node.left, node.right]);
  }
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  if (callee.getText() === 'require.resolve') return 'name';
  if (ts.isPropertyAccessExpression(callee) && LIST_METHODS.has(callee.name.text)) return common([callee.expression]);
  return common(resultsOf(modules, callee, hops));
}

function resultsOf(modules: Modules, callee: ts.Node, hops: number): (ts.Node | undefined)[] {
  const node = withoutCasts(callee);
  if (ts.isIdentifier(node) && hops <= MOST_HOPS)
    return modules.valuesOf(node)?.flatMap((value) => resultsOf(modules, value, hops + 1)) ?? [undefined];
  const isFunction = ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node) || ts.isArrowFunction(node);
  if (!isFunction || !node.body) return [undefined];
  if (!ts.isBlock(node.body)) return [node.body];
  const last = node.body.statements.at(-1);
  if (!last || !ts.isReturnStatement(last)) return [undefined];
  return descendants(node.body)
    .filter(ts.isReturnStatement)
    .filter((statement) => ts.findAncestor(statement, ts.isFunctionLike) === node)
    .map((statement) => statement.expression);
}
