// `check` parses every file, so it uses Babel, which is faster than ts-morph's compiler, takes half the memory, and is what
// Playwright itself reads tests with. oxc-parser is faster still, but a CommonJS bundle cannot load it on Node.js 20.
import { parse, type ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';
import { readMarks, type Mark } from '../code/ignore';

export type Call = t.CallExpression | t.OptionalCallExpression;
export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type MethodCall = Call & { callee: Member };

/** A parsed file, with just enough of its names resolved to follow a value. */
export interface Module {
  /** Absolute. */
  file: string;
  text: string;
  program: t.Program;
  comments: t.Comment[];
  marks: Mark[];
  /** Outermost first. */
  calls: Call[];
  /** Each `x = ...`, `x += ...` and `a.b = ...`. */
  assignments: t.AssignmentExpression[];
  /** What it imports or requires. */
  specifiers: string[];
}

/** The two fields that `parseModule` adds to Babel's nodes; a map from nodes would cost as much as the parse. */
interface Linked {
  parent?: t.Node;
  /** On a scope: the identifier that declares each of its names. */
  names?: Map<string, t.Identifier>;
}

/** Throws on a syntax error. */
export function parseModule(file: string, text: string): Module {
  const plugins: ParserPlugin[] = ['decorators-legacy', 'decoratorAutoAccessors', 'deprecatedImportAssert'];
  if (/\.[cm]?tsx?$/.test(file)) plugins.push('typescript');
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  const code = file.endsWith('.json') ? `export default ${text}` : text;
  const { program, comments } = parse(code, {
    sourceType: 'unambiguous',
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    attachComment: false,
    plugins,
  });
  const module: Module = {
    file,
    text,
    program,
    comments: comments ?? [],
    marks: readMarks(code, () => (comments ?? []).map(({ start = 0, end = 0 }) => ({ start, end }))),
    calls: [],
    assignments: [],
    specifiers: [],
  };
  index(program, module);
  return module;
}

export function parentOf(node: t.Node): t.Node | undefined {
  return (node as Linked).parent;
}

export function closest<Found extends t.Node>(node: t.Node, test: (node: t.Node) => node is Found): Found | undefined {
  let current = parentOf(node);
  while (current && !test(current)) current = parentOf(current);
  return current;
}

/** The identifier that declares a name, as seen from a node; undefined for a global. */
export function lookUp(from: t.Node, name: string): t.Identifier | undefined {
  for (let node: t.Node | undefined = from; node; node = parentOf(node)) {
    const found = (node as Linked).names?.get(name);
    if (found) return found;
  }
  return undefined;
}

export function isCall(node: t.Node | undefined): node is Call {
  return node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';
}

export function isMember(node: t.Node | undefined): node is Member {
  return node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
}

export function isMethodCall(node: t.Node): node is MethodCall {
  return isCall(node) && isMember(node.callee);
}

export function isFunction(node: t.Node): node is t.Function {
  return 'params' in node && 'body' in node;
}

/** The name after the dot, or of a key, when it is written out. */
export function nameOf(node: t.Node, computed?: boolean | null): string | undefined {
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return String(node.value);
  if (node.type === 'PrivateName') return `#${node.id.name}`;
  return node.type === 'Identifier' && !computed ? node.name : undefined;
}

/** The expression inside any `as`, `satisfies` and `!`. */
export function unwrap(node: t.Node): t.Node {
  return node.type.startsWith('TS') && 'expression' in node && typeof node.expression === 'object'
    ? unwrap(node.expression)
    : node;
}

function index(node: t.Node, module: Module): void {
  note(node, module);
  const parent = parentOf(node);
  for (const value of Object.values(node) as unknown[]) {
    if (typeof value !== 'object' || value === null || value === parent) continue;
    if (Array.isArray(value)) for (const item of value) adopt(item, node, module);
    else adopt(value, node, module);
  }
}

function adopt(child: unknown, parent: t.Node, module: Module): void {
  if (!(child as t.Node | null)?.type) return;
  (child as Linked).parent = parent;
  index(child as t.Node, module);
}

function note(node: t.Node, module: Module): void {
  switch (node.type) {
    case 'CallExpression':
    case 'OptionalCallExpression': {
      module.calls.push(node);
      const specifier = requiredBy(node);
      if (specifier) module.specifiers.push(specifier);
      break;
    }
    case 'AssignmentExpression':
      module.assignments.push(node);
      break;
    case 'ImportDeclaration':
      module.specifiers.push(node.source.value);
      for (const { local } of node.specifiers) declare(local, module.program);
      break;
    case 'VariableDeclaration':
      for (const { id } of node.declarations) declare(id, closest(node, node.kind === 'var' ? isVarScope : isScope));
      break;
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
      declare(node.id, closest(node, isScope));
      break;
    case 'TSTypeAliasDeclaration':
    case 'TSInterfaceDeclaration':
      // A value of the same name is the one to follow.
      if (!lookUp(node, node.id.name)) declare(node.id, closest(node, isScope));
      break;
    case 'CatchClause':
      declare(node.param, node);
      break;
    default:
  }
  if (isFunction(node)) for (const param of node.params) declare(param, node);
}

/** The `x` of `require('x')`. */
export function requiredBy({ callee, arguments: [first] }: Call): string | undefined {
  const isRequire = callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require');
  return isRequire && first?.type === 'StringLiteral' ? first.value : undefined;
}

function declare(pattern: t.Node | null | undefined, scope: t.Node | undefined): void {
  if (!pattern || !scope) return;
  if (pattern.type === 'Identifier')
    ((scope as Linked).names ??= new Map<string, t.Identifier>()).set(pattern.name, pattern);
  else if (pattern.type === 'ObjectPattern') for (const property of pattern.properties) declare(property, scope);
  else if (pattern.type === 'ArrayPattern') for (const element of pattern.elements) declare(element, scope);
  else if (pattern.type === 'ObjectProperty') declare(pattern.value, scope);
  else if (pattern.type === 'AssignmentPattern') declare(pattern.left, scope);
  else if (pattern.type === 'RestElement') declare(pattern.argument, scope);
  else if (pattern.type === 'TSParameterProperty') declare(pattern.parameter, scope);
}

function isVarScope(node: t.Node): node is t.Node {
  return node.type === 'Program' || isFunction(node);
}

function isScope(node: t.Node): node is t.Node {
  return /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchStatement|For\w*Statement)$/.test(node.type);
}
