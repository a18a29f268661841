import path from 'node:path';
import { ts } from 'ts-morph';
import { readTextFile } from '@pw-heal/reporter/files/text';
import { createResolver } from '../source/imports';

/** Reads a config and the files beside it that it imports, without running any of them. */
export interface Modules {
  open: (file: string) => ts.SourceFile;
  bytesOf: (source: ts.SourceFile) => Buffer;
  /** What the module exports under `name`; `default` also stands for `module.exports`. */
  exported: (source: ts.SourceFile, name: string) => ts.Node | undefined;
  /** Every expression or function that the variable is ever given; undefined when that cannot be known. */
  valuesOf: (name: ts.Identifier) => ts.Node[] | undefined;
  isImported: (name: ts.Identifier) => boolean;
}

export function openModules(): Modules {
  const resolve = createResolver();
  const opened = new Map<string, { source: ts.SourceFile; bytes: Buffer }>();

  function open(file: string): ts.SourceFile {
    const known = opened.get(path.resolve(file));
    if (known) return known.source;
    const { text, bytes } = readTextFile(file);
    const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
    opened.set(path.resolve(file), { source, bytes });
    return source;
  }

  function imported(specifier: ts.Node | undefined, name: string): ts.Node[] | undefined {
    if (!specifier || !ts.isStringLiteralLike(specifier) || !specifier.text.startsWith('.')) return undefined;
    const file = resolve(specifier.text, specifier.getSourceFile().fileName);
    const value = file === undefined ? undefined : exported(open(file), name);
    return value && [value];
  }

  function valuesOf(name: ts.Identifier): ts.Node[] | undefined {
    const declaration = declarationOf(name);
    if (!declaration) return undefined;
    if (ts.isFunctionDeclaration(declaration)) return [declaration];
    if (ts.isImportClause(declaration)) return imported(declaration.parent.moduleSpecifier, 'default');
    if (ts.isImportSpecifier(declaration))
      return imported(declaration.parent.parent.parent.moduleSpecifier, (declaration.propertyName ?? name).text);
    if (ts.isBindingElement(declaration))
      return imported(required(declaration.parent.parent.initializer), (declaration.propertyName ?? name).getText());
    if (!ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
    const specifier = required(declaration.initializer);
    if (specifier) return imported(specifier, 'default');
    const later = assignments(name.getSourceFile()).filter(
      ({ left }) => ts.isIdentifier(left) && left.text === name.text && declarationOf(left) === declaration,
    );
    return [declaration.initializer, ...later.map(({ right }) => right)];
  }

  return {
    open,
    exported,
    valuesOf,
    isImported,
    bytesOf: (source) => opened.get(path.resolve(source.fileName))!.bytes,
  };
}

/** Without the brackets and type assertions around it. */
export function withoutCasts(node: ts.Node): ts.Node {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? withoutCasts(node.expression) : node;
}

export function isDefineConfig(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && /(^|\.)defineConfig$/.test(node.expression.getText());
}

export function descendants(node: ts.Node): ts.Node[] {
  const nodes = [node];
  node.forEachChild((child) => void nodes.push(...descendants(child)));
  return nodes;
}

export function assignments(source: ts.SourceFile): ts.BinaryExpression[] {
  return descendants(source)
    .filter(ts.isBinaryExpression)
    .filter(({ operatorToken }) => operatorToken.kind === ts.SyntaxKind.EqualsToken);
}

export function keyOf({ name }: ts.ObjectLiteralElementLike): string | undefined {
  const key = name && ts.isComputedPropertyName(name) ? name.expression : name;
  return key && (ts.isStringLiteralLike(key) || (key === name && ts.isIdentifier(key))) ? key.text : undefined;
}

export function valueOf(property: ts.ObjectLiteralElementLike): ts.Node {
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return ts.isPropertyAssignment(property) ? property.initializer : property;
}

function exported(source: ts.SourceFile, name: string): ts.Node | undefined {
  for (const statement of source.statements) {
    if (name === 'default' && ts.isExportAssignment(statement)) return statement.expression;
    if (ts.isExportDeclaration(statement) && statement.exportClause && ts.isNamedExports(statement.exportClause)) {
      const element = statement.exportClause.elements.find((each) => each.name.text === name);
      if (element) return statement.moduleSpecifier ? undefined : (element.propertyName ?? element.name);
    }
    const declaration = declaredBy(statement).find((each) => each.name?.getText() === name);
    if (declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return declaration.name;
  }
  const assignedTo = (...targets: string[]): ts.Node | undefined => {
    const [only, another] = assignments(source).filter(({ left }) => targets.includes(left.getText()));
    return another ? undefined : only?.right;
  };
  const whole = assignedTo('module.exports');
  const own = assignedTo(`exports.${name}`, `module.exports.${name}`);
  if (own || name === 'default') return own ?? whole;
  const property = whole && ts.isObjectLiteralExpression(whole) && whole.properties.find((p) => keyOf(p) === name);
  return property ? valueOf(property) : undefined;
}

function isImported(name: ts.Identifier): boolean {
  const declaration = declarationOf(name);
  if (!declaration) return false;
  if (ts.isImportClause(declaration) || ts.isImportSpecifier(declaration)) return true;
  const { initializer } = ts.findAncestor(declaration, ts.isVariableDeclaration) ?? {};
  return !!required(initializer && ts.isPropertyAccessExpression(initializer) ? initializer.expression : initializer);
}

function declarationOf(name: ts.Identifier): ts.NamedDeclaration | undefined {
  for (let scope: ts.Node | undefined = name.parent; scope; scope = scope.parent) {
    const statements = ts.isBlock(scope) || ts.isSourceFile(scope) ? scope.statements : [];
    const declarations = ts.isFunctionLike(scope) ? [...scope.parameters] : statements.flatMap(declaredBy);
    const found = declarations.find((declaration) => declaration.name?.getText() === name.text);
    if (found) return found;
  }
  return undefined;
}

function declaredBy(statement: ts.Statement): ts.NamedDeclaration[] {
  if (ts.isFunctionDeclaration(statement)) return [statement];
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap((declaration): ts.NamedDeclaration[] =>
      ts.isObjectBindingPattern(declaration.name) ? [...declaration.name.elements] : [declaration],
    );
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  if (!clause) return [];
  return [
    clause,
    ...(clause.namedBindings && ts.isNamedImports(clause.namedBindings) ? clause.namedBindings.elements : []),
  ];
}

function required(node: ts.Node | undefined): ts.Node | undefined {
  return node && ts.isCallExpression(node) && node.expression.getText() === 'require' ? node.arguments[0] : undefined;
}
