import type * as t from '@babel/types';
import { isCall, isFunction, isMember, lookUp, nameOf, parentOf } from '../module';
import { evaluate } from './evaluate';
import { moduleValue } from './exports';
import { globalValue } from './libraries';
import { memberOf } from './objects';
import { documentedType, valueOfType } from './types';
import { agreed, firstKnown, PAGE, UNKNOWN, type Context, type Value } from './value';

/** What Playwright passes to a test, a hook or a fixture. */
const FIXTURES: Value = { kind: 'object', isOpen: true, member: (name) => fixture(name) };

function fixture(name: string): Value | undefined {
  if (name === 'page') return PAGE;
  return name === 'browser' || name === 'context' ? { kind: 'playwright', name } : undefined;
}

/** The value of a variable, parameter, import or declaration, as seen from a node. */
export function valueOfName(from: t.Node, name: string, context: Context): Value {
  const declaration = lookUp(from, name);
  if (!declaration) return globalValue(name);
  const assignments = context.module.assignments.filter(
    ({ left }) => left.type === 'Identifier' && left.name === name && lookUp(left, name) === declaration,
  );
  if (!assignments.length) return valueOfPattern(declaration, context);
  const parent = parentOf(declaration);
  const startsEmpty = parent?.type === 'VariableDeclarator' && !parent.init;
  const assigned = assignments.map(({ operator, right }) => (operator === '+=' ? UNKNOWN : evaluate(right, context)));
  const initial = valueOfPattern(declaration, context);
  return agreed(startsEmpty && initial.kind === 'unknown' ? assigned : [initial, ...assigned]);
}

/** The value that is bound to a name or a destructuring pattern, or failing that, what its type says. */
export function valueOfPattern(pattern: t.Node, context: Context): Value {
  if (context.trail.fuel-- <= 0) return UNKNOWN;
  return firstKnown(
    () => boundValue(pattern, context),
    () => ('typeAnnotation' in pattern ? valueOfType(pattern.typeAnnotation, context) : undefined),
  );
}

function boundValue(pattern: t.Node, context: Context): Value {
  const parent = parentOf(pattern);
  switch (parent?.type) {
    case undefined:
      return UNKNOWN;
    case 'VariableDeclarator':
      return evaluate(parent.init, context);
    case 'ObjectProperty': {
      const [owner, key] = [parentOf(parent), nameOf(parent.key, parent.computed)];
      return owner && key !== undefined ? memberOf(valueOfPattern(owner, context), key) : UNKNOWN;
    }
    case 'ArrayPattern':
      return memberOf(valueOfPattern(parent, context), String(parent.elements.indexOf(pattern as t.Identifier)));
    case 'AssignmentPattern':
      return firstKnown(
        () => valueOfPattern(parent, context),
        () => evaluate(parent.right, context),
      );
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier': {
      const module = moduleValue((parentOf(parent) as t.ImportDeclaration).source.value, context);
      if (parent.type === 'ImportNamespaceSpecifier') return module;
      return memberOf(module, (parent.type === 'ImportSpecifier' && nameOf(parent.imported)) || 'default');
    }
    case 'TSTypeAliasDeclaration':
    case 'TSInterfaceDeclaration':
      return { kind: 'object', member: () => undefined, construct: () => valueOfType(parent, context) };
    default:
      if (parent && 'id' in parent && parent.id === pattern) return evaluate(parent, context);
      return parent && isFunction(parent) ? parameterValue(pattern, parent, context) : UNKNOWN;
  }
}

function parameterValue(parameter: t.Node, owner: t.Function, context: Context): Value {
  return firstKnown(
    () => context.args?.get(parameter),
    () => (owner.params[0] === parameter && receivesFixtures(owner, context) ? FIXTURES : undefined),
    () => (parameter.type === 'Identifier' ? documentedType(parameter.name, owner, context) : undefined),
  );
}

/** Whether the function is handed to `test()`, a hook or `test.extend({ ... })`. Playwright insists on destructuring. */
function receivesFixtures(callback: t.Function, context: Context): boolean {
  if (callback.params[0]?.type !== 'ObjectPattern') return false;
  let call = parentOf(callback);
  while (call && /^(?:ObjectProperty|ObjectExpression|ArrayExpression)$/.test(call.type)) call = parentOf(call);
  if (!isCall(call)) return false;
  let root: t.Node = call.callee;
  while (isMember(root)) root = root.object;
  const { kind } = evaluate(root, context);
  // A `test` from a package of shared fixtures cannot be followed to Playwright.
  return kind === 'playwright' || (kind === 'unknown' && nameOf(root) === 'test');
}
