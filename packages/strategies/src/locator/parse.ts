import { parseExpression } from '@babel/parser';
import type { Node, ObjectExpression } from '@babel/types';
import { isLocator, isPattern, LINK_METHODS, type Link, type LinkValue, type Locator } from './link';

/** Reads a locator from code such as `page.getByRole('button', { name: 'Save' })`. Nothing is ever evaluated. */
export function parseLocator(code: string): Locator {
  let expression: Node;
  try {
    expression = parseExpression(code.trim().replace(/;$/, ''));
  } catch (error) {
    throw new SyntaxError(`it is not a JavaScript expression: ${(error as Error).message}`, { cause: error });
  }
  const locator = readChain(expression);
  if (!/^(locator|getBy|frameLocator)/.test(locator[0]?.method ?? ''))
    throw new SyntaxError('it has to start with page.locator() or a page.getBy…() call');
  return locator;
}

function readChain(node: Node): Locator {
  const isPage = (name: Node): boolean => name.type === 'Identifier' && name.name === 'page';
  if (
    isPage(node) ||
    (node.type === 'MemberExpression' && node.object.type === 'ThisExpression' && isPage(node.property))
  )
    return [];
  if (node.type !== 'CallExpression')
    throw new SyntaxError('it has to be a chain of locator calls that starts at `page`');
  const { callee } = node;
  const name = callee.type === 'MemberExpression' && !callee.computed ? callee.property : callee;
  const method = LINK_METHODS.find((one) => name.type === 'Identifier' && name.name === one);
  if (!method)
    throw new SyntaxError(`${name.type === 'Identifier' ? `${name.name}()` : 'this call'} does not make a locator`);

  const link: Link = { method };
  for (const argument of node.arguments) {
    if (link.options || (link.arg !== undefined && argument.type !== 'ObjectExpression'))
      throw new SyntaxError(`${method}() has too many arguments`);
    if (argument.type === 'ObjectExpression') link.options = readOptions(argument);
    else link.arg = readValue(argument);
  }
  if (!argumentFits(link)) throw new SyntaxError(`${method}() does not take that argument`);
  return [...(callee.type === 'MemberExpression' ? readChain(callee.object) : []), link];
}

function argumentFits({ method, arg }: Link): boolean {
  if (method === 'nth') return Number.isInteger(arg);
  if (method === 'and' || method === 'or' || method === 'within') return isLocator(arg);
  if (method === 'locator') return typeof arg === 'string' || isLocator(arg);
  if (method === 'getByRole' || method === 'describe' || method === 'frameLocator') return typeof arg === 'string';
  return method.startsWith('getBy') ? typeof arg === 'string' || isPattern(arg) : arg === undefined;
}

const OPTIONS =
  /^(name|exact|level|checked|disabled|selected|expanded|pressed|includeHidden|description|has|hasNot|hasText|hasNotText|visible)$/;

function readOptions({ properties }: ObjectExpression): Record<string, LinkValue> {
  return Object.fromEntries(
    properties.map((property) => {
      const key = property.type === 'ObjectProperty' && !property.computed ? property.key : undefined;
      const name = key?.type === 'Identifier' ? key.name : key?.type === 'StringLiteral' ? key.value : '';
      if (property.type !== 'ObjectProperty' || !OPTIONS.test(name))
        throw new SyntaxError(`${name ? `"${name}"` : 'this'} is not an option of a locator`);
      return [name, readValue(property.value)];
    }),
  );
}

function readValue(node: Node): LinkValue {
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral' || node.type === 'BooleanLiteral')
    return node.value;
  if (node.type === 'RegExpLiteral') {
    // Throws a SyntaxError of its own for a pattern that is not one.
    const { source, flags } = new RegExp(node.pattern, node.flags);
    return { regex: source, flags };
  }
  if (node.type === 'TemplateLiteral' && !node.expressions.length) return node.quasis[0]?.value.cooked ?? '';
  if (node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'NumericLiteral')
    return -node.argument.value;
  if (node.type === 'CallExpression') return readChain(node);
  throw new SyntaxError('its arguments have to be literal strings, numbers, regular expressions or locators');
}
