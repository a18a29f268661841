import path from 'node:path';
import { ts } from 'ts-morph';
import { editBytes, type TextEdit } from '@pw-heal/reporter/files/text';
import { relativePath } from '@pw-heal/reporter/store/files';
import {
  assignments,
  withoutCasts,
  descendants,
  isDefineConfig,
  keyOf,
  openModules,
  valueOf,
  type Modules,
} from './modules';
import { appendAtRunTime } from './package-base';
import { MOST_HOPS, shapeOf } from './shape';
import type { Step } from './step';
import { appendElement, inQuotesOf, insertion, prependProperty } from './style';

const REPORTER = 'pw-heal/reporter';
const ENTRY = `['${REPORTER}']`;

/** Naming any reporter turns Playwright's default off, so that default is spelled out. */
const DEFAULT = "[process.env.CI ? 'dot' : 'list']";
const WITH_DEFAULT = `[${DEFAULT}, ${ENTRY}]`;

/** Ends the attempt. The message says what stood in the way. */
class CannotEdit extends Error {}

interface Reporters {
  /** The expressions that can end up as the config's `reporter`. */
  values: ts.Node[];
  /** Whether one of them always does. */
  isAlwaysSet: boolean;
}

const NONE: Reporters = { values: [], isAlwaysSet: false };

type Change = TextEdit & { source: ts.SourceFile };

/** Adds the reporter to the config's, or says why that has to be done by hand. */
export function planReporter(root: string, configFile: string): Step {
  const modules = openModules();
  const source = modules.open(configFile);
  const unchanged: Step = { status: 'unchanged', file: configFile, message: 'already has the reporter' };
  if (descendants(source).some(isOurReporter)) return unchanged;
  const config = modules.exported(source, 'default');
  try {
    if (!config) throw new CannotEdit('it has no single default export');
    const { values, isAlwaysSet } = reportersOf(modules, config, 0);
    if (values.some((value) => mentionsReporter(modules, value, new Set()))) return unchanged;
    // One value built on another would get the reporter twice.
    const derived = values.find((value) => /\.reporter\b/.test(value.getText()));
    if (derived && (values.length > 1 || !isAlwaysSet)) throw unreadable(derived);
    const changes = values.flatMap((value) => extend(modules, value, 0));
    if (!isAlwaysSet) changes.push(addProperty(modules, config));

    const replacements = [...new Set(changes.map((change) => change.source))].map((edited) => {
      const file = path.resolve(edited.fileName);
      if (/^\.\.\/|node_modules\//.test(relativePath(root, file)))
        throw new CannotEdit(`its reporters are set in ${relativePath(root, file)}, outside the project`);
      if (hasSyntaxError(edited)) throw new CannotEdit(`${relativePath(root, file)} has a syntax error`);
      const current = modules.bytesOf(edited);
      const edits = changes.filter((change) => change.source === edited);
      return { file, current, bytes: editBytes(current, edits) };
    });
    return { status: 'changed', file: replacements[0]!.file, message: 'added the reporter', replacements };
  } catch (error) {
    if (!(error instanceof CannotEdit)) throw error;
    const edits = config && !hasSyntaxError(source) && appendAtRunTime(modules, config, ENTRY, `[${DEFAULT}]`);
    if (edits) {
      const current = modules.bytesOf(source);
      const replacements = [{ file: configFile, current, bytes: editBytes(current, edits) }];
      return { status: 'changed', file: configFile, message: "added the reporter to its base's", replacements };
    }
    const message = `not edited, because ${error.message}. Add the second entry to the reporters that you have:`;
    return { status: 'manual', file: configFile, message, line: inQuotesOf(source, `reporter: [['list'], ${ENTRY}],`) };
  }
}

function reportersOf(modules: Modules, expression: ts.Node, hops: number): Reporters {
  const node = withoutCasts(expression);
  const visit = (part: ts.Node): Reporters => reportersOf(modules, part, hops + 1);
  const oneOf = (parts: ts.Node[]): Reporters => {
    const all = parts.map(visit);
    return { values: all.flatMap(({ values }) => values), isAlwaysSet: all.every(({ isAlwaysSet }) => isAlwaysSet) };
  };
  // As in a spread, the last part that always sets it hides all before.
  const merged = (parts: readonly ts.Node[]): Reporters => {
    const values: ts.Node[] = [];
    for (const part of parts.toReversed()) {
      const found = visit(part);
      values.push(...found.values);
      if (found.isAlwaysSet) return { values, isAlwaysSet: true };
    }
    return { values, isAlwaysSet: false };
  };

  if (hops > MOST_HOPS) throw unreadable(node);
  if (ts.isObjectLiteralExpression(node)) return merged(node.properties);
  if (isDefineConfig(node)) return merged(node.arguments);
  if (ts.isSpreadAssignment(node)) return visit(node.expression);
  if (ts.isObjectLiteralElementLike(node))
    return keyOf(node) === 'reporter' ? { values: [valueOf(node)], isAlwaysSet: true } : NONE;
  if (ts.isConditionalExpression(node)) return oneOf([node.whenTrue, node.whenFalse]);
  if (ts.isBinaryExpression(node) && node.operatorToken.getText() === '&&')
    return { values: visit(node.right).values, isAlwaysSet: false };
  if (isNothing(node)) return NONE;
  const definitions = ts.isIdentifier(node) && modules.valuesOf(node);
  if (!definitions) throw unreadable(node);
  const { values, isAlwaysSet } = oneOf(definitions);
  const setLater = assignments(node.getSourceFile()).filter(({ left }) => left.getText() === `${node.text}.reporter`);
  return { values: [...values, ...setLater.map(({ right }) => right)], isAlwaysSet };
}

function extend(modules: Modules, value: ts.Node, hops: number): Change[] {
  const source = value.getSourceFile();
  const here = (...edits: TextEdit[]): Change[] => edits.map((edit) => ({ ...edit, source }));
  const entry = inQuotesOf(source, ENTRY);
  const node = withoutCasts(value);
  const isShorthand = ts.isShorthandPropertyAssignment(value.parent);
  const wrap = (before: string, after: string): Change[] =>
    here(insertion(value.getStart(), (isShorthand ? 'reporter: ' : '') + before), insertion(value.end, after));

  if (ts.isArrayLiteralExpression(node)) return here(...appendElement(node, entry));
  if (isNothing(node)) return here({ start: node.getStart(), end: node.end, text: inQuotesOf(source, WITH_DEFAULT) });
  const shape = shapeOf(modules, node);
  if (shape === 'name') return wrap('[[', `], ${entry}]`);
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap((branch) => extend(modules, branch, hops + 1));
  if (shape === 'list') return wrap('[...', `, ${entry}]`);
  // A variable that is a name at times and a list at others is changed where it is set, if nothing else reads it.
  const definitions = ts.isIdentifier(node) && hops < MOST_HOPS && modules.valuesOf(node);
  if (!definitions || readsOf(node) > 1 || definitions.some((each) => each.getSourceFile() !== source))
    throw unreadable(node);
  return definitions.flatMap((definition) => extend(modules, definition, hops + 1));
}

function addProperty(modules: Modules, config: ts.Node): Change {
  const source = config.getSourceFile();
  let node = withoutCasts(config);
  for (let hops = 0; !ts.isObjectLiteralExpression(node); hops++) {
    // Only where nothing before it sets a reporter, which the new property would hide.
    const options = isDefineConfig(node)
      ? node.arguments.filter((_, at, all) =>
          all.slice(0, at).every((earlier) => reportersOf(modules, earlier, 0).values.length === 0),
        )
      : undefined;
    const [next, another] = options?.slice(-1) ?? (ts.isIdentifier(node) ? (modules.valuesOf(node) ?? []) : []);
    if (!next || another || next.getSourceFile() !== source || hops > MOST_HOPS) throw unreadable(node);
    node = withoutCasts(next);
  }
  return { ...prependProperty(node, inQuotesOf(source, `reporter: ${WITH_DEFAULT}`)), source };
}

function mentionsReporter(modules: Modules, value: ts.Node, seen: Set<ts.Node>): boolean {
  if (seen.has(value)) return false;
  seen.add(value);
  return descendants(value).some(
    (node) =>
      isOurReporter(node) ||
      (ts.isIdentifier(node) && modules.valuesOf(node)?.some((each) => mentionsReporter(modules, each, seen))),
  );
}

function readsOf(name: ts.Identifier): number {
  const source = name.getSourceFile();
  const written = new Set<ts.Node>(assignments(source).map(({ left }) => left));
  return descendants(source).filter((node) => {
    if (!ts.isIdentifier(node) || node.text !== name.text || written.has(node)) return false;
    return ts.isShorthandPropertyAssignment(node.parent) || (node.parent as ts.NamedDeclaration).name !== node;
  }).length;
}

function hasSyntaxError({ text, fileName }: ts.SourceFile): boolean {
  const { diagnostics = [] } = ts.transpileModule(text, { fileName, reportDiagnostics: true });
  return diagnostics.some(({ file }) => file !== undefined);
}

function isOurReporter(node: ts.Node): boolean {
  return ts.isStringLiteralLike(node) && node.text === REPORTER;
}

function isNothing(node: ts.Node): boolean {
  return node.getText() === 'undefined';
}

function unreadable(node: ts.Node): CannotEdit {
  const [line = ''] = node.getText().split(/\r?\n/);
  return new CannotEdit(`its reporters depend on \`${line.slice(0, 60)}\`, which is known only when it runs`);
}
