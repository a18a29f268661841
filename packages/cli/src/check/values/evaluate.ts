import type * as t from '@babel/types';
import { HOLE } from '@pw-heal/strategies/fragility/subject';
import { isMember, nameOf, requiredBy, unwrap, type Call, type Member } from '../module';
import { moduleValue } from './exports';
import { methodResult } from './libraries';
import { valueOfName } from './names';
import { functionValue, memberOf, objectValue, thisValue, classValue } from './objects';
import { valueOfType } from './types';
import { firstKnown, isPageOrLocator, literal, textOf, UNKNOWN, type Context, type Value } from './value';

/** Longer than any selector; text that doubles itself stops here. */
const MAX_TEXT_LENGTH = 20_000;

/** Follows an expression through constants, objects, classes, small functions and imports. Runs none of it. */
export function evaluate(node: t.Node | null | undefined, context: Context): Value {
  if (!node || context.trail.fuel-- <= 0) return UNKNOWN;
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      context.trail.reads.push({ module: context.module, node });
      return literal(node.value);
    case 'RegExpLiteral':
      context.trail.reads.push({ module: context.module, node });
      return literal({ regex: node.pattern, flags: node.flags });
    case 'TemplateLiteral':
      return template(node, context, 'cooked');
    case 'TaggedTemplateExpression':
      return isGlobal(node.tag, 'String.raw', context) ? template(node.quasi, context, 'raw') : UNKNOWN;
    case 'BinaryExpression':
      return node.operator === '+' ? add(evaluate(node.left, context), evaluate(node.right, context)) : UNKNOWN;
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'NumericLiteral' ? literal(-node.argument.value) : UNKNOWN;
    case 'ConditionalExpression':
      context.trail.hasBranched = true;
      return evaluate(node[context.trail.side], context);
    case 'LogicalExpression':
      if (node.operator === '&&') return evaluate(node.right, context);
      return firstKnown(
        () => evaluate(node.left, context),
        () => evaluate(node.right, context),
      );
    case 'AwaitExpression':
      return evaluate(node.argument, context);
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return firstKnown(
        () => evaluate(node.expression, context),
        () => valueOfType(node.typeAnnotation, context),
      );
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
      return evaluate(node.expression, context);
    case 'Identifier':
      return valueOfName(node, node.name, context);
    case 'ThisExpression':
      return thisValue(node, context);
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return memberOf(evaluate(node.object, context), propertyName(node, context));
    case 'CallExpression':
    case 'OptionalCallExpression':
      return evaluateCall(node, context);
    case 'NewExpression':
      return evaluateNew(node, context);
    case 'ObjectExpression':
    case 'ArrayExpression':
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
      return objectValue(node, context);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return classValue(node, context);
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return functionValue(node, context);
    default:
      return UNKNOWN;
  }
}

function propertyName({ property, computed }: Member, context: Context): string {
  return nameOf(property, computed) ?? textOf(evaluate(property, context));
}

function template({ quasis, expressions }: t.TemplateLiteral, context: Context, form: 'raw' | 'cooked'): Value {
  if (quasis[0]) context.trail.reads.push({ module: context.module, node: quasis[0] });
  const parts = quasis.map(
    ({ value, tail }, index) => (value[form] ?? '') + (tail ? '' : textOf(evaluate(expressions[index], context))),
  );
  return text(parts.join(''));
}

function add(left: Value, right: Value): Value {
  const isText = (value: Value): boolean => value.kind === 'literal' && typeof value.value === 'string';
  return isText(left) || isText(right) ? text(textOf(left) + textOf(right)) : UNKNOWN;
}

function text(value: string): Value {
  return value.length > MAX_TEXT_LENGTH ? UNKNOWN : literal(value);
}

function evaluateCall(call: Call, context: Context): Value {
  const specifier = requiredBy(call);
  if (specifier) return moduleValue(specifier, context, call.callee.type === 'Import' ? 'import' : 'require');
  const callee = unwrap(call.callee);
  if (!isMember(callee)) return invoke(evaluate(callee, context), call, context);
  if (isGlobal(callee, 'Object.freeze', context)) return evaluate(call.arguments[0], context);

  const method = propertyName(callee, context);
  if (method === 'join' && callee.object.type === 'ArrayExpression') {
    const separator = call.arguments[0] ? textOf(evaluate(call.arguments[0], context)) : ',';
    return text(callee.object.elements.map((element) => textOf(evaluate(element, context))).join(separator));
  }
  const receiver = evaluate(callee.object, context);
  if (isPageOrLocator(receiver) || receiver.kind === 'playwright' || receiver.kind === 'unknown')
    return methodResult(receiver, method);
  return invoke(memberOf(receiver, method), call, context);
}

function invoke(callee: Value, call: Call, context: Context): Value {
  if (callee.kind === 'function') return callee.call(call.arguments.map((arg) => evaluate(arg, context)));
  return callee.kind === 'foreign' || callee.kind === 'playwright' ? callee : UNKNOWN;
}

function evaluateNew({ callee, arguments: [source, flags] }: t.NewExpression, context: Context): Value {
  if (isGlobal(callee, 'RegExp', context)) {
    const flagText = flags ? textOf(evaluate(flags, context)).replace(HOLE, '') : '';
    return literal({ regex: textOf(evaluate(source, context)), flags: flagText });
  }
  const constructor = evaluate(callee, context);
  // Playwright's pages and locators are never made with `new`.
  return (
    (constructor.kind === 'object' && constructor.construct?.()) || {
      kind: 'object',
      member: () => undefined,
      isOpen: true,
    }
  );
}

function isGlobal(node: t.Node, name: string, { module }: Context): boolean {
  return node.end === (node.start ?? 0) + name.length && module.text.startsWith(name, node.start ?? 0);
}
