import { remember } from '@pw-heal/strategies/cache';
import { ts } from 'ts-morph';
import { isLinkCall, isMethodCall, isSelectorArgument } from './calls';
import { calleeOf, follow, keyAt, memberOf } from './follow';
import { commonJsKey } from './members';
import { newTrail, TOP } from './place';
import { importedBy, moduleOf, type Module } from './modules';
import { importersOf, modulesMentioning } from './search';
import { declarationOf, referencesTo } from './names';
import {
  contains,
  findAll,
  hasModifier,
  isAccess,
  isAssignment,
  isCallTo,
  isFunction,
  isInvocation,
  isOperation,
  isThis,
  isWrapper,
  keyOf,
  nameOf,
  requiredBy,
  type Invocation,
} from './syntax';

/** Something that holds the string, and the keys that lead from it down to the string. */
type Holder = { path: string[] } & ({ expression: ts.Node } | { declaration: ts.Node } | { module: Module });

/** In a path: the result of calling, and a key that is not known. */
const RESULT = '()';
const ANY = '*';
const MAX_PATH = 8;

const { AmpersandAmpersandToken, BarBarToken, PlusToken, QuestionQuestionToken } = ts.SyntaxKind;
const verdicts = new WeakMap<ts.Node, ts.Node | undefined>();

/** A place where a written string ends up as something other than part of a locator. */
export function otherUseOf(written: ts.Node): ts.Node | undefined {
  return remember(verdicts, written, () => {
    const queue: Holder[] = [{ expression: written, path: [] }];
    const seen = new Map<unknown, Set<string>>();
    for (const holder of queue) {
      const subject =
        'module' in holder ? holder.module : 'expression' in holder ? holder.expression : holder.declaration;
      const paths = remember(seen, subject, () => new Set<string>());
      const key = `${'expression' in holder}${holder.path.join('\0')}`;
      if (paths.has(key) || holder.path.length > MAX_PATH) continue;
      paths.add(key);
      if ('module' in holder) queue.push(...fromModule(holder.module, holder.path));
      else if ('declaration' in holder) queue.push(...fromDeclaration(holder.declaration, holder.path));
      else {
        const next = fromExpression(holder.expression, holder.path);
        if (!next) return holder.expression;
        queue.push(...next);
      }
    }
    return undefined;
  });
}

/** Where a value goes next; undefined when that is somewhere other than a locator. */
function fromExpression(node: ts.Node, path: string[]): Holder[] | undefined {
  const { parent } = node;
  const onto = (expression: ts.Node, to = path): Holder[] => [{ expression, path: to }];
  const exported = (...keys: string[]): Holder[] => [{ module: moduleOf(node), path: [...keys, ...path] }];
  if (isWrapper(parent) || isOperation(parent, PlusToken, BarBarToken, QuestionQuestionToken)) return onto(parent);
  if (isOperation(parent, AmpersandAmpersandToken)) return parent.left === node ? [] : onto(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition === node ? [] : onto(parent);
  if (ts.isTemplateSpan(parent) || ts.isSpreadAssignment(parent)) return onto(parent.parent);
  if (ts.isArrayLiteralExpression(parent))
    return onto(parent, [String(parent.elements.indexOf(node as ts.Expression)), ...path]);
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent) || ts.isEnumMember(parent))
    return fromDeclaration(parent, path);
  if (
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isBindingElement(parent)
  )
    return [{ declaration: parent, path }];
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const fn = ts.findAncestor(parent, isFunction);
    if (!fn) return undefined;
    if (ts.isArrowFunction(fn) || ts.isFunctionExpression(fn)) return onto(fn, [RESULT, ...path]);
    return [{ declaration: fn, path: ts.isGetAccessorDeclaration(fn) ? path : [RESULT, ...path] }];
  }
  if (isAccess(parent) && parent.expression === node) {
    if (!path.length) return undefined;
    const key = ts.isElementAccessExpression(parent)
      ? keyAt({ node: parent.argumentExpression, scope: TOP }, newTrail())
      : nameOf(parent);
    if (key === undefined || path[0] === ANY || path[0] === key) return onto(parent, path.slice(1));
    // An array's methods hand out its elements.
    return /^\d+$/.test(path[0] ?? '') && !/^(\d+|length)$/.test(key) ? undefined : [];
  }
  if (isInvocation(parent)) {
    if (parent.expression !== node) return fromArgument(parent, node, path);
    return path[0] === RESULT ? onto(parent, path.slice(1)) : [];
  }
  if (isAssignment(parent)) {
    if (parent.left === node) return [];
    const { left } = parent;
    const key = commonJsKey(left);
    if (key !== undefined || left.getText() === 'module.exports') return key ? exported(key) : exported();
    if (isAccess(left)) return isThis(left.expression) ? readersOf(left, path) : undefined;
    const declaration = ts.isIdentifier(left) ? declarationOf(left) : undefined;
    return declaration && [{ declaration, path }];
  }
  if (ts.isExportAssignment(parent)) return parent.isExportEquals ? exported() : exported('default');
  if (ts.isExportSpecifier(parent)) return exported(parent.name.text);
  if (ts.isExpressionStatement(parent)) return moduleOf(node).file.endsWith('.json') ? exported() : [];
  const isOnlyTested = ts.isIfStatement(parent) || ts.isPrefixUnaryExpression(parent) || ts.isTypeOfExpression(parent);
  return isOnlyTested || ts.findAncestor(parent, ts.isTypeNode) ? [] : undefined;
}

function fromArgument(call: Invocation, node: ts.Node, path: string[]): Holder[] | undefined {
  const index = call.arguments?.indexOf(node as ts.Expression) ?? -1;
  if (['String', 'RegExp', 'Object.freeze'].some((name) => isCallTo(call, name))) return [{ expression: call, path }];
  if (/^(console\.\w+|Error)$/.test(call.expression.getText())) return [];
  // A page object may have a `click` or `filter` of its own, so the user's functions come first.
  const callee = calleeOf(call);
  if (!callee && isMethodCall(call)) {
    const isSuiteTitle = nameOf(call.expression) === 'describe' && call.arguments.length > 1;
    if ((isLinkCall(call) && !isSuiteTitle) || isSelectorArgument(call, index)) return [];
    if (nameOf(call.expression) === 'extend') return fixtureReaders(call, path);
  }
  const fixture = ts.isIdentifier(call.expression) ? fixtureProvidedBy(call.expression) : undefined;
  if (fixture !== undefined) return fixtureReaders(call, [fixture, ...path]);
  const callees = callee ? [callee] : methodsNamed(call);
  const parameters = callees.flatMap((fn) => fn.parameters[index] ?? []);
  if (!parameters.length || parameters.some((parameter) => parameter.dotDotDotToken)) return undefined;
  return parameters.map((declaration) => ({ declaration, path }));
}

/** When the receiver's class is not known, any method of that name may be the one. */
function methodsNamed(call: Invocation): ts.FunctionLikeDeclaration[] {
  const name = isAccess(call.expression) ? nameOf(call.expression) : undefined;
  if (name === undefined || /^(to[A-Z]\w*|fill|type|press\w*|selectOption|goto)$/.test(name)) return [];
  return modulesMentioning(moduleOf(call), name).flatMap(({ ast }) =>
    findAll(ast, ts.isMethodDeclaration).filter((method) => nameOf(method) === name),
  );
}

/** The fixture's name, when `use` is the second parameter of a function in `test.extend({ ... })`. */
function fixtureProvidedBy(use: ts.Identifier): string | undefined {
  const parameter = declarationOf(use);
  const extend = parameter && ts.isParameter(parameter) ? ts.findAncestor(parameter, ts.isCallExpression) : undefined;
  if (!extend || nameOf(extend.expression) !== 'extend') return undefined;
  const property = ts.findAncestor(parameter, ts.isObjectLiteralElement);
  return property && nameOf(property);
}

function fixtureReaders(node: ts.Node, [name = '', ...rest]: string[]): Holder[] {
  const path = rest[0] === '0' ? rest.slice(1) : rest;
  return modulesMentioning(moduleOf(node), name).flatMap(({ ast }) =>
    findAll(ast, ts.isBindingElement)
      .filter((element) => keyOf(element) === name && ts.isParameter(element.parent.parent))
      .map((declaration) => ({ declaration, path })),
  );
}

function fromDeclaration(node: ts.Node, path: string[]): Holder[] {
  const name = (node as ts.NamedDeclaration).name;
  const key = nameOf(node) ?? ANY;
  if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)))
    return [...name.elements].filter(ts.isBindingElement).flatMap((declaration) => {
      if (declaration.dotDotDotToken) return [{ declaration, path }];
      return path[0] === ANY || keyOf(declaration) === path[0] ? [{ declaration, path: path.slice(1) }] : [];
    });
  if (ts.isEnumMember(node)) return [{ declaration: node.parent, path: [key, ...path] }];
  if (ts.isClassLike(node.parent)) return readersOf(node, path);
  if (ts.isObjectLiteralExpression(node.parent)) {
    const siblings = findAll(node.parent, isAccess).filter((one) => isThis(one.expression) && nameOf(one) === key);
    return [{ expression: node.parent, path: [key, ...path] }, ...siblings.map((expression) => ({ expression, path }))];
  }

  const holders: Holder[] = referencesTo(node).map((expression) => ({ expression, path }));
  if (ts.isParameter(node) && node.modifiers) holders.push(...readersOf(node, path));
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  if (hasModifier(statement, ts.SyntaxKind.ExportKeyword)) {
    const to = [hasModifier(statement, ts.SyntaxKind.DefaultKeyword) ? 'default' : key, ...path];
    const namespace = ts.findAncestor(statement.parent, ts.isModuleDeclaration);
    holders.push(namespace ? { declaration: namespace, path: to } : { module: moduleOf(node), path: to });
  }
  return holders;
}

/** Reads of a class member: all those of its name, less the ones that are known to read something else. */
function readersOf(member: ts.Node, path: string[]): Holder[] {
  const name = nameOf(member) ?? '';
  const owner = ts.findAncestor(member, ts.isClassLike);
  const mayRead = (receiver: ts.Node): boolean => {
    const lexical = isThis(receiver) ? ts.findAncestor(receiver, ts.isClassLike) : undefined;
    if (lexical && lexical === owner) return true;
    const object = follow({ node: lexical ?? receiver, scope: TOP });
    const found = memberOf(object, name, newTrail());
    if (!found || !owner || contains(owner, found.node)) return true;
    // A base class reads the member that its subclass overrides.
    return lexical !== undefined && owner.heritageClauses?.[0]?.types[0]?.expression.getText() === nameOf(lexical);
  };
  return modulesMentioning(moduleOf(member), name).flatMap(({ ast }): Holder[] => [
    ...findAll(ast, isAccess)
      .filter((access) => nameOf(access) === name && mayRead(access.expression))
      .map((expression) => ({ expression, path })),
    ...findAll(ast, ts.isBindingElement)
      .filter((element) => {
        const holder = element.parent.parent;
        return (
          keyOf(element) === name &&
          ts.isVariableDeclaration(holder) &&
          holder.initializer &&
          mayRead(holder.initializer)
        );
      })
      .map((declaration) => ({ declaration, path })),
  ]);
}

function fromModule(module: Module, path: string[]): Holder[] {
  const [name, ...rest] = path;
  const means = (from: ts.Node | undefined): boolean =>
    from !== undefined && ts.isStringLiteral(from) && importedBy(from, from.text) === module;
  const pathFor = (imported: string): string[] | undefined =>
    imported === name ? rest : imported === 'default' && !hasDefault(module) ? path : undefined;

  return importersOf(module).flatMap((importer) => {
    const holders: Holder[] = findAll(importer.ast, ts.isCallExpression)
      .filter((call) => requiredBy(call) !== undefined && means(call.arguments[0]))
      .map((expression) => ({ expression, path }));
    const bind = (declaration: ts.Node, to: string[] | undefined): unknown =>
      to && holders.push({ declaration, path: to });
    for (const statement of importer.ast.statements) {
      if (ts.isImportDeclaration(statement) && statement.importClause && means(statement.moduleSpecifier)) {
        const { importClause: clause } = statement;
        const { namedBindings: names } = clause;
        if (clause.name) bind(clause, pathFor('default'));
        if (names && ts.isNamespaceImport(names)) bind(names, path);
        else for (const one of names?.elements ?? []) bind(one, pathFor((one.propertyName ?? one.name).text));
      } else if (ts.isImportEqualsDeclaration(statement) && ts.isExternalModuleReference(statement.moduleReference)) {
        if (means(statement.moduleReference.expression)) bind(statement, path);
      } else if (ts.isExportDeclaration(statement) && means(statement.moduleSpecifier)) {
        const { exportClause: clause } = statement;
        if (!clause || ts.isNamespaceExport(clause))
          holders.push({ module: importer, path: clause ? [clause.name.text, ...path] : path });
        else
          for (const one of clause.elements) {
            const to = pathFor((one.propertyName ?? one.name).text);
            if (to) holders.push({ module: importer, path: [one.name.text, ...to] });
          }
      }
    }
    return holders;
  });
}

/** Importing the default of JSON or of CommonJS gives the whole module. */
function hasDefault({ ast }: Module): boolean {
  return ts.isExternalModule(ast) && !ast.statements.some((one) => ts.isExportAssignment(one) && one.isExportEquals);
}
