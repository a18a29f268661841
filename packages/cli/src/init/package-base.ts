// A config that takes its reporters from a base which `init` can neither read nor edit, such as a package's. The
// reporter is then appended to whatever the base has when the config runs.
import { ts } from 'ts-morph';
import type { TextEdit } from '@pw-heal/reporter/files/text';
import { isDefineConfig, keyOf, valueOf, withoutCasts, type Modules } from './modules';
import { MOST_HOPS } from './shape';
import { appendElement, inQuotesOf, insertion } from './style';

/** Undefined when the config has more to it than imported bases and settings of its own. */
export function appendAtRunTime(
  modules: Modules,
  config: ts.Node,
  entry: string,
  fallback: string,
): TextEdit[] | undefined {
  const source = config.getSourceFile();
  const isBase = (node: ts.Node): boolean => {
    if (ts.isPropertyAccessExpression(node)) return isBase(withoutCasts(node.expression));
    if (ts.isCallExpression(node)) return node.expression.getText() === 'require';
    return ts.isIdentifier(node) && modules.isImported(node);
  };
  // Playwright takes one reporter's name, a list of reporters, or nothing.
  const appendedTo = (value: string): string =>
    `[...(typeof ${value} === ${inQuotesOf(source, "'string'")} ? [[${value}]] : (${value} ?? ${inQuotesOf(source, fallback)})), ${inQuotesOf(source, entry)}]`;

  const parts = partsOf(modules, config, 0);
  const own = parts.findLast((part) => ts.isObjectLiteralElementLike(part) && keyOf(part) === 'reporter');
  if (own && ts.isObjectLiteralElementLike(own)) {
    const value = valueOf(own);
    const isFinal = parts.slice(parts.indexOf(own)).every(ts.isObjectLiteralElementLike);
    return isFinal && isBase(withoutCasts(value))
      ? [{ start: own.getStart(), end: own.end, text: `reporter: ${appendedTo(withoutCasts(value).getText())}` }]
      : undefined;
  }
  const bases = parts.filter((part) => !ts.isObjectLiteralElementLike(part));
  const last = bases.at(-1);
  if (!last || !bases.every(isBase)) return undefined;
  const merged = bases.length > 1 ? `{ ${bases.map((base) => `...${base.getText()}`).join(', ')} }` : last.getText();
  const property = `reporter: ${appendedTo(`${merged}.reporter`)}`;
  const final = parts.at(-1) as ts.Node;
  const object = ts.findAncestor(final.parent, ts.isObjectLiteralExpression);
  return object
    ? appendElement(object, property)
    : [insertion(last.getStart(), '{ ...'), insertion(last.end, `, ${property} }`)];
}

/** The config's properties, and the values that it merges in, in the order in which they take effect. */
function partsOf(modules: Modules, expression: ts.Node, hops: number): ts.Node[] {
  const node = withoutCasts(expression);
  const all = (nodes: readonly ts.Node[]): ts.Node[] => nodes.flatMap((part) => partsOf(modules, part, hops + 1));
  if (hops > MOST_HOPS) return [node];
  if (ts.isObjectLiteralExpression(node)) return all(node.properties);
  if (ts.isSpreadAssignment(node)) return all([node.expression]);
  if (isDefineConfig(node)) return all(node.arguments);
  const [value, another] = ts.isIdentifier(node) && !modules.isImported(node) ? (modules.valuesOf(node) ?? []) : [];
  return value && !another ? all([value]) : [node];
}
