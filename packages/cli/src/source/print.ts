import { printString } from '@pw-heal/strategies/locator/print';
import { print, types } from 'recast';
import { ts } from 'ts-morph';
import { attempt } from '../attempt';
import { methodNode, type MethodCall } from './calls';
import { nodeOf, type Change, type Draft, type LinkDraft } from './change';
import { moduleOf } from './modules';
import { declarationOf } from './names';
import { findAll, isCallTo } from './syntax';
import { ARGUMENT } from './trace';
import type { Edit } from './types';
import type { Part, Value } from './value';

type Quote = "'" | '"' | '`';

/** How the code around an edit is written. */
interface Style {
  quote: Quote;
  asciiOnly: boolean;
  canSwitch: boolean;
  /** Join with `+`, as the old value did. */
  concatenates: boolean;
}

const build = types.builders;

export function printChange(change: Change): Edit {
  const node = nodeOf(change);
  const { file } = moduleOf(node);
  const style = styleAt(node, change.kind === 'value');
  const chain = (links: LinkDraft[]): string => links.map((link) => printLink(link, style)).join('.');
  const at = (start: number, end: number, text: string): Edit => ({ file, start, end, text });
  switch (change.kind) {
    case 'value': {
      const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : '';
      const code = printDraft(change.draft, style);
      return at(node.getStart(), node.end, key + code);
    }
    case 'insert': {
      const start = change.side === 'after' ? node.end : methodNode(change.call).getStart();
      const link = separatorOf(change.call);
      return at(start, start, change.side === 'after' ? link + chain(change.links) : chain(change.links) + link);
    }
    case 'detach': {
      const receiver = change.call.expression.expression;
      return at(receiver.getStart(), receiver.end, change.page);
    }
    case 'calls': {
      const [first] = change.calls;
      const { end } = change.calls.at(-1) ?? first;
      if (!change.links.length) return at(startOfRemoval(first), end, '');
      const text = change.links.map((link) => printLink(link, style)).join(separatorOf(first));
      return at(methodNode(first).getStart(), end, text);
    }
  }
}

/** As they would be written beside `node`. */
export function printLinksAt(links: LinkDraft[], node: ts.Node): string[] {
  return links.map((link) => printLink(link, styleAt(node, false)));
}

export function printDraftAt(draft: Draft, node: ts.Node): string {
  return printDraft(draft, styleAt(node, false));
}

function gapBefore(call: MethodCall): string {
  return call.getSourceFile().text.slice(call.expression.expression.end, methodNode(call).getStart());
}

/** The dot before a call, with its line break and indentation when the chain has a line for each link. */
function separatorOf(call: MethodCall): string {
  return `${/\r?\n[ \t]*(?=\??\.$)/.exec(gapBefore(call))?.[0] ?? ''}.`;
}

/** A comment before a removed link stays, and so does the line break that ends it. */
function startOfRemoval(call: MethodCall): number {
  const gap = gapBefore(call);
  const { end } = call.expression.expression;
  return gap.includes('/') ? end + gap.search(/\??\.\s*$/) : end;
}

function styleAt(node: ts.Node, isValue: boolean): Style {
  const { ast, file, isLegacy } = moduleOf(node);
  const own = ts.isStringLiteral(node) || (isValue && ts.isNoSubstitutionTemplateLiteral(node)) ? node : undefined;
  // A string may be in the other quotes only because of what it holds.
  const isTypical = (literal: ts.StringLiteral): boolean => !/['"]/.test(literal.text);
  const model = own ?? [node, ast].flatMap((root) => findAll(root, ts.isStringLiteral)).find(isTypical);
  return {
    quote: (model?.getText()[0] ?? "'") as Quote,
    asciiOnly: isLegacy,
    canSwitch: !file.endsWith('.json'),
    concatenates: ts.isBinaryExpression(node),
  };
}

/** recast would re-indent kept code and re-escape strings, so it prints around placeholders for them. */
function printNode(make: (verbatim: (code: string) => types.namedTypes.Identifier) => types.ASTNode): string {
  const pieces: string[] = [];
  const node = make((code) => build.identifier(`$${pieces.push(code) - 1}`));
  return print(node, { wrapColumn: Infinity }).code.replace(
    /\$(\d+)/g,
    (_, index: string) => pieces[Number(index)] ?? '',
  );
}

function printCall(
  callee: string,
  args: string[],
  kind: 'callExpression' | 'newExpression' = 'callExpression',
): string {
  return printNode((verbatim) => build[kind](verbatim(callee), args.map(verbatim)));
}

function printLink({ method, entries, unseen }: LinkDraft, style: Style): string {
  const printed = entries.map(([key, draft]) => ({ key, code: printDraft(draft, style) }));
  const options = [
    ...printed.filter(({ key }) => key !== ARGUMENT).map(({ key, code }) => (key === code ? key : `${key}: ${code}`)),
    ...unseen.map((node) => node.getText()),
  ];
  const argument = printed.filter(({ key }) => key === ARGUMENT).map(({ code }) => code);
  return printCall(method, options.length ? [...argument, `{ ${options.join(', ')} }`] : argument);
}

function printDraft(draft: Draft, style: Style): string {
  if (draft.kind === 'constant') return String(draft.value);
  if (draft.kind === 'kept') return codeOf(draft.node);
  if (draft.kind === 'locator') return [draft.page, ...draft.links.map((link) => printLink(link, style))].join('.');
  const { parts, flags } = draft;
  if (flags === undefined) return printText(parts, style);
  const literal = parts.every((part) => typeof part === 'string') && printPattern(parts.join(''), flags, style);
  return (
    literal ||
    printCall('RegExp', [printText(parts, style), ...(flags ? [printText([flags], style)] : [])], 'newExpression')
  );
}

/** With its casts: `role as AriaRole`, `name!`. */
function codeOf(node: ts.Node): string {
  const { parent } = node;
  return ts.isAsExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isParenthesizedExpression(parent)
    ? codeOf(parent)
    : node.getText();
}

function printText(parts: Part[], style: Style): string {
  const [first, second] = parts;
  if (parts.every((part) => typeof part === 'string') && style.quote !== '`') return printQuoted(parts.join(''), style);
  if (typeof first === 'object' && second === undefined)
    return isString(first) ? codeOf(first.node) : printCall('String', [codeOf(first.node)]);
  if (style.concatenates && (typeof first === 'string' || typeof second === 'string'))
    return parts.map((part) => (typeof part === 'string' ? printQuoted(part, style) : codeOf(part.node))).join(' + ');

  const texts = [''];
  for (const part of parts) texts.push(typeof part === 'string' ? (texts.pop() ?? '') + part : '');
  return printNode((verbatim) =>
    build.templateLiteral(
      texts.map((text, index) => {
        const raw = verbatim(escapeText(text, style).replace(/`|\$(?=\{)/g, '\\$&')).name;
        return build.templateElement({ raw, cooked: text }, index === texts.length - 1);
      }),
      parts.flatMap((part) => (typeof part === 'string' ? [] : verbatim(codeOf(part.node)))),
    ),
  );
}

function printQuoted(text: string, style: Style): string {
  const preferred = style.quote === '"' ? '"' : "'";
  const other = preferred === '"' ? "'" : '"';
  // As formatters do, the other quotes are used when that saves escapes. JSON has only the one kind.
  const quote = style.canSwitch && text.includes(preferred) && !text.includes(other) ? other : preferred;
  return quote + escapeText(text, style).replaceAll(quote, `\\${quote}`) + quote;
}

/** Escapes all but quotes, in a way that JavaScript and JSON both read. */
function escapeText(text: string, { asciiOnly }: Style): string {
  const escaped = text
    .split("'")
    .map((piece) => printString(piece).slice(1, -1))
    .join("'");
  return asciiOnly ? escaped.replace(/[^\0-\x7f]/g, escapeUnit) : escaped;
}

/** A literal, if there is one whose source is the pattern's. */
function printPattern(text: string, flags: string, { asciiOnly }: Style): string | undefined {
  const source = attempt(() => new RegExp(text, flags).source);
  const isUnsafe = /[\p{Cc}\p{Cf}\p{Co}\p{Cs}\p{Zl}\p{Zp}]/u.test(text) || (asciiOnly && /[^\0-\x7f]/.test(text));
  return source === undefined || isUnsafe ? undefined : `/${source}/${flags}`;
}

function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Whether a value is known to be a string, so that it can be passed without `String()`. */
function isString(value: Value): boolean {
  const { node } = value;
  const isInText =
    ts.isTemplateSpan(node.parent) || ts.isBinaryExpression(node.parent) || isCallTo(node.parent, 'String');
  if (!isInText) return true;
  const declaration = ts.isIdentifier(node) ? declarationOf(node) : undefined;
  const type = declaration && ts.isParameter(declaration) ? declaration.type?.getText() : undefined;
  if (type === 'string') return true;
  // Where one use passes '7', another may pass 8.
  return !/\b(number|bigint|boolean)\b/.test(type ?? '') && !/^(-?[\d.]*|true|false|null|undefined)$/.test(value.text);
}
