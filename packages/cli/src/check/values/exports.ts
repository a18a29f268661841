import type * as t from '@babel/types';
import { lookUp, nameOf, parentOf } from '../module';
import { evaluate } from './evaluate';
import { packageValue } from './libraries';
import { valueOfName } from './names';
import { memberOf } from './objects';
import type { Context, Value } from './value';

/** What importing or requiring a specifier gives. */
export function moduleValue(specifier: string, from: Context, how: 'import' | 'require' = 'import'): Value {
  const known = packageValue(specifier);
  const module =
    specifier.startsWith('.') || known.kind === 'unknown' ? from.trail.importer(specifier, from.module) : undefined;
  if (!module) return known;
  const context = { module, trail: from.trail };
  const whole = (): Value | undefined =>
    module.file.endsWith('.json') ? exported('default', context) : assignedTo(['module.exports'], context);
  const member = (name: string): Value | undefined => {
    const found = exported(name, context) ?? assignedTo([`exports.${name}`, `module.exports.${name}`], context);
    const object = found ? undefined : whole();
    return found ?? (object && (name === 'default' ? object : memberOf(object, name)));
  };
  return (how === 'require' && whole()) || { kind: 'object', member };
}

function assignedTo(targets: string[], context: Context): Value | undefined {
  const { assignments, text } = context.module;
  const assignment = assignments.findLast(({ left }) => targets.includes(text.slice(left.start ?? 0, left.end ?? 0)));
  return assignment && evaluate(assignment.right, context);
}

function exported(name: string, context: Context): Value | undefined {
  if (context.trail.fuel-- <= 0) return undefined;
  const { program } = context.module;
  if (isExported(lookUp(program, name))) return valueOfName(program, name, context);
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration' && name === 'default')
      return evaluate(statement.declaration, context);
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const specifier = statement.specifiers.find((one) => nameOf(one.exported) === name);
    if (!specifier) continue;
    const source = statement.source && moduleValue(statement.source.value, context);
    if (specifier.type !== 'ExportSpecifier') return source ?? undefined;
    return source ? memberOf(source, specifier.local.name) : valueOfName(program, specifier.local.name, context);
  }
  const sources = program.body.flatMap((one) =>
    one.type === 'ExportAllDeclaration' ? [moduleValue(one.source.value, context)] : [],
  );
  for (const source of sources) {
    const found = source.kind === 'object' && source.member(name);
    if (found) return found;
  }
  // A package is taken to export any name, so it is asked last.
  const library = sources.find(({ kind }) => kind === 'playwright' || kind === 'foreign');
  return library && memberOf(library, name);
}

function isExported(declaration: t.Node | undefined): boolean {
  let node = declaration;
  while (node && node.type !== 'ExportNamedDeclaration') node = parentOf(node);
  return node !== undefined;
}
