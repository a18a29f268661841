// Which declaration a name means, by the scopes of its own file. The compiler's checker gives the same answers, and
// costs more to set up for a file than to parse it.
import { memo } from '@pw-heal/strategies/cache';
import { ts } from 'ts-morph';
import { findAll, isFunction, nameOf } from './syntax';

type Declaration = ts.Declaration & { name: ts.Identifier };
type Meaning = 'value' | 'type' | 'namespace';

const { SyntaxKind: Kind } = ts;
const ANY: Meaning[] = ['value', 'type', 'namespace'];

/** What the name of each kind of declaration can stand for. */
const MEANINGS = new Map<ts.SyntaxKind, Meaning[]>([
  [Kind.VariableDeclaration, ['value']],
  [Kind.Parameter, ['value']],
  [Kind.BindingElement, ['value']],
  [Kind.FunctionDeclaration, ['value']],
  [Kind.FunctionExpression, ['value']],
  [Kind.EnumMember, ['value']],
  [Kind.ClassDeclaration, ['value', 'type']],
  [Kind.ClassExpression, ['value', 'type']],
  [Kind.ModuleDeclaration, ['value', 'namespace']],
  [Kind.InterfaceDeclaration, ['type']],
  [Kind.TypeAliasDeclaration, ['type']],
  [Kind.TypeParameter, ['type']],
  [Kind.JSDocTypedefTag, ['type']],
  [Kind.JSDocCallbackTag, ['type']],
  [Kind.EnumDeclaration, ANY],
  [Kind.ImportClause, ANY],
  [Kind.ImportSpecifier, ANY],
  [Kind.NamespaceImport, ANY],
  [Kind.ImportEqualsDeclaration, ANY],
]);

/** Where a name is declared in its own file. An imported name gives its import. A property's name gives nothing. */
export function declarationOf(name: ts.Identifier): ts.Declaration | undefined {
  const meanings = meaningsOf(name);
  return meanings && lookUp(name.text, name, meanings);
}

/** The declaration that `name` would mean if it were written at a node. */
export function lookUp(name: string, at: ts.Node, meanings: Meaning[] = ['value']): ts.Declaration | undefined {
  const scopes = scopesIn(at.getSourceFile()).get(name);
  for (let inner = at, scope = at; scopes && scope; inner = scope, scope = scope.parent) {
    const isOutsideBody = scopes.has(scope) && isFunction(scope) && inner !== scope.body;
    const found = scopes
      .get(scope)
      ?.filter((one) => meaningsDeclaredBy(one).some((meaning) => meanings.includes(meaning)))
      .filter(({ end }) => !isOutsideBody || !isInBody(scope, end));
    // An overloaded function is its implementation, and a function's own name gives way to its parameters.
    if (found?.length)
      return found.find((one) => one !== scope && isFunction(one)) ?? found.find((one) => one !== scope) ?? found[0];
  }
  return undefined;
}

/** The identifiers in a declaration's file that read or write it. */
export const referencesTo = memo((declaration: ts.Node): readonly ts.Identifier[] => {
  const name = nameOf(declaration);
  if (name === undefined) return [];
  const within = ts.isParameter(declaration) ? declaration.parent : declaration.getSourceFile();
  return findAll(within, ts.isIdentifier).filter(
    (one) =>
      one.text === name && one !== (declaration as ts.NamedDeclaration).name && declarationOf(one) === declaration,
  );
});

function isInBody(fn: ts.Node, end: number): boolean {
  const { body } = fn as ts.FunctionLikeDeclaration;
  return !!body && end > body.pos && end < body.end;
}

/** Undefined for a name that no scope decides: that of a property, a label or another module's export. */
function meaningsOf(name: ts.Identifier): Meaning[] | undefined {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return ['value'];
  if (ts.isExportAssignment(parent)) return ANY;
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === name ? ANY : undefined;
  if (ts.isQualifiedName(parent))
    return parent.right === name ? undefined : [ts.findAncestor(parent, ts.isTypeQueryNode) ? 'value' : 'namespace'];
  if (ts.isTypeReferenceNode(parent)) return ['type'];
  if (ts.isExpressionWithTypeArguments(parent)) return [ts.isPartOfTypeNode(parent) ? 'type' : 'value'];
  const roles = parent as Partial<Record<'name' | 'propertyName' | 'label' | 'qualifier', ts.Node>>;
  if (roles.name === name) return MEANINGS.get(parent.kind);
  return roles.propertyName === name || roles.label === name || roles.qualifier === name ? undefined : ['value'];
}

function meaningsDeclaredBy(declaration: Declaration): Meaning[] {
  // In a script, `const { Page } = require(...)` is an import.
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  const isImport =
    isScript(root) && ts.isVariableDeclaration(root) && /^require\(/.test(root.initializer?.getText() ?? '');
  return isImport ? ANY : (MEANINGS.get(declaration.kind) ?? []);
}

/** By name, the scopes that declare it. */
const scopesIn = memo((file: ts.SourceFile) => {
  const names = new Map<string, Map<ts.Node, Declaration[]>>();
  for (const declaration of [...findAll(file, isDeclaration), ...(isScript(file) ? declaredInComments(file) : [])]) {
    const [scopes = new Map<ts.Node, Declaration[]>(), scope] = [
      names.get(declaration.name.text),
      scopeOf(declaration),
    ];
    names.set(declaration.name.text, scopes.set(scope, [...(scopes.get(scope) ?? []), declaration]));
  }
  return names;
});

function isDeclaration(node: ts.Node): node is Declaration {
  return MEANINGS.has(node.kind) && (node as ts.NamedDeclaration).name?.kind === Kind.Identifier;
}

function isScript({ flags }: ts.Node): boolean {
  return (flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** `@typedef`, `@callback` and `@import`. */
function declaredInComments(file: ts.SourceFile): Declaration[] {
  return findAll(file, hasDocComments)
    .flatMap(({ jsDoc }) => jsDoc.flatMap((comment) => findAll(comment, isDeclaration)))
    .filter((one) => !ts.isParameter(one) && !ts.isTypeParameterDeclaration(one));
}

function hasDocComments(node: ts.Node): node is ts.Node & { jsDoc: ts.JSDoc[] } {
  return !!(node as { jsDoc?: unknown }).jsDoc;
}

function scopeOf(declaration: Declaration): ts.Node {
  const node = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  const { parent } = node;
  if (ts.isFunctionExpression(node) || ts.isClassExpression(node)) return node;
  if (ts.isParameter(node) || ts.isTypeParameterDeclaration(node) || ts.isEnumMember(node) || ts.isCatchClause(parent))
    return parent;
  const isHoisted = ts.isVariableDeclaration(node) && !(ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped);
  const from = ts.findAncestor(parent, ts.isJSDoc)?.parent.parent ?? parent;
  return ts.findAncestor(from, isHoisted ? holdsVars : holdsBlockScoped) ?? node.getSourceFile();
}

function holdsVars(node: ts.Node): boolean {
  return isFunction(node) || ts.isModuleBlock(node) || ts.isClassStaticBlockDeclaration(node);
}

/** A function's body shares the scope of its parameters. */
function holdsBlockScoped(node: ts.Node): boolean {
  if (ts.isBlock(node)) return !holdsVars(node.parent);
  return holdsVars(node) || ts.isCaseBlock(node) || ts.isIterationStatement(node, false);
}
