import type * as t from '@babel/types';
import { closest, isFunction, isMember, nameOf, parentOf } from '../module';
import { evaluate } from './evaluate';
import { valueOfName, valueOfPattern } from './names';
import { valueOfType } from './types';
import { agreed, firstKnown, FOREIGN, textOf, UNKNOWN, type Context, type Value } from './value';

type ObjectNode = t.ObjectExpression | t.ArrayExpression | t.TSEnumDeclaration | t.TSModuleDeclaration;

export function memberOf(owner: Value, name: string): Value {
  if (owner.kind === 'object') return owner.member(name) ?? UNKNOWN;
  if (owner.kind === 'playwright') return { kind: 'playwright', name };
  // `page.keyboard.press('Enter')` takes no selector.
  if (owner.kind === 'page' && ['keyboard', 'mouse', 'touchscreen'].includes(name)) return FOREIGN;
  return owner.kind === 'foreign' ? FOREIGN : UNKNOWN;
}

export function objectValue(node: ObjectNode, context: Context): Value {
  const isOpen = node.type === 'ObjectExpression' && node.properties.some(({ type }) => type === 'SpreadElement');
  return { kind: 'object', isOpen, member: (name) => objectMember(node, name, context) };
}

function objectMember(node: ObjectNode, name: string, context: Context): Value | undefined {
  if (node.type === 'TSModuleDeclaration') return valueOfName(node.body ?? node, name, context);
  if (node.type === 'TSEnumDeclaration')
    return evaluate(node.members.find(({ id }) => nameOf(id) === name)?.initializer, context);
  if (node.type === 'ArrayExpression')
    return /^\d+$/.test(name) ? evaluate(node.elements[Number(name)], context) : undefined;
  for (const property of node.properties.toReversed()) {
    if (property.type === 'SpreadElement') {
      const spread = evaluate(property.argument, context);
      const found = spread.kind === 'object' && spread.member(name);
      if (found) return found;
    } else if ((nameOf(property.key, property.computed) ?? textOf(evaluate(property.key, context))) === name)
      return property.type === 'ObjectMethod' ? methodValue(property, context) : evaluate(property.value, context);
  }
  return undefined;
}

/** A function is followed when its last statement returns; earlier returns are taken for special cases. */
export function functionValue(node: t.Function, context: Context): Value & { kind: 'function' } {
  const last = node.body.type === 'BlockStatement' ? node.body.body.at(-1) : node.body;
  const result = last?.type === 'ReturnStatement' ? last.argument : last;
  return {
    kind: 'function',
    node,
    module: context.module,
    call: (values) => {
      const args = new Map(context.args);
      node.params.forEach((parameter, index) => args.set(parameter, values[index] ?? UNKNOWN));
      return firstKnown(
        () => evaluate(result, { ...context, args }),
        () => valueOfType(node.returnType, context),
      );
    },
  };
}

function methodValue(method: t.ObjectMethod | t.ClassMethod | t.ClassPrivateMethod, context: Context): Value {
  const value = functionValue(method, context);
  return method.kind === 'get' ? value.call([]) : value;
}

export function classValue(node: t.Class, context: Context): Value {
  return { ...classSide(node, true, context), construct: () => classSide(node, false, context) };
}

export function thisValue(node: t.Node, context: Context): Value {
  const holder = closest(node, bindsThis);
  const owner = holder && parentOf(holder);
  if (holder?.type === 'ObjectMethod') return evaluate(owner, context);
  if (!holder || owner?.type !== 'ClassBody') return UNKNOWN;
  return classSide(parentOf(owner) as t.Class, 'static' in holder && holder.static === true, context);
}

function bindsThis(node: t.Node): node is t.Node {
  return parentOf(node)?.type === 'ClassBody' || (isFunction(node) && node.type !== 'ArrowFunctionExpression');
}

/** The static or the instance members of a class, inherited ones included. */
function classSide(node: t.Class, isStatic: boolean, context: Context): Value & { kind: 'object' } {
  const inherited = (name: string): Value | undefined => {
    const parent = evaluate(node.superClass, context);
    const side = parent.kind === 'object' && !isStatic ? parent.construct?.() : parent;
    return side?.kind === 'object' ? side.member(name) : undefined;
  };
  return { kind: 'object', member: (name) => classMember(node, name, isStatic, context) ?? inherited(name) };
}

function classMember(node: t.Class, name: string, isStatic: boolean, context: Context): Value | undefined {
  const members = node.body.body;
  const member = members.find(
    (one) =>
      'key' in one && Boolean(one.static) === isStatic && nameOf(one.key, 'computed' in one && one.computed) === name,
  );
  if (member?.type === 'ClassMethod' || member?.type === 'ClassPrivateMethod') return methodValue(member, context);

  const values = context.module.assignments
    .filter(
      ({ left }) =>
        isMember(left) &&
        left.object.type === 'ThisExpression' &&
        nameOf(left.property, left.computed) === name &&
        closest(left, isClass) === node,
    )
    .map(({ operator, right }) => (operator === '+=' ? UNKNOWN : evaluate(right, context)));
  if (member && 'value' in member && member.value) values.push(evaluate(member.value, context));
  const constructor = members.find(
    (one): one is t.ClassMethod => one.type === 'ClassMethod' && one.kind === 'constructor',
  );
  for (const parameter of constructor?.params ?? []) {
    if (parameter.type !== 'TSParameterProperty') continue;
    const id = parameter.parameter.type === 'AssignmentPattern' ? parameter.parameter.left : parameter.parameter;
    if (nameOf(id) === name) values.push(valueOfPattern(id, context));
  }
  if (!member && !values.length) return undefined;
  return firstKnown(
    () => agreed(values),
    () => (member && 'typeAnnotation' in member ? valueOfType(member.typeAnnotation, context) : undefined),
  );
}

function isClass(node: t.Node): node is t.Class {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}
