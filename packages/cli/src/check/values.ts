// The values of a locator's arguments, as far as the source tells. What only a run can tell is a hole.
import { HOLE } from '@pw-heal/strategies/fragility/subject';
import type { Pattern } from '@pw-heal/strategies/locator/link';
import { ts } from 'ts-morph';
import { isMethodCall } from '../source/calls';
import { isCallTo, isOperation } from '../source/syntax';
import { piecesOf } from '../source/value';
import { isWritten, resolve, type Known, type Reading } from './resolve';

/** Longer than any selector; text that doubles itself stops here. */
const LONGEST_TEXT = 20_000;

export function literalOf(known: Known, reading: Reading): string | number | boolean | Pattern | undefined {
  if (!isWritten(known)) return undefined;
  const { node, scope } = known;
  const textOf = (piece: string | ts.Node): string => {
    const value = typeof piece === 'string' ? piece : literalOf(resolve({ node: piece, scope }, reading), reading);
    return value === undefined || typeof value === 'object' ? HOLE : String(value);
  };
  const plain = plainValue(node);
  if (plain !== undefined || ts.isTemplateExpression(node)) reading.literals.push(node);
  if (plain !== undefined) return plain;
  if (isCallTo(node, 'RegExp')) {
    const [source = '', flags = ''] = node.arguments ?? [];
    return { regex: textOf(source), flags: textOf(flags).replace(HOLE, '') };
  }
  const pieces = piecesOf(node) ?? rawPieces(node) ?? joinedPieces(known, reading);
  const text = pieces?.map(textOf).join('');
  const isSum = isOperation(node, ts.SyntaxKind.PlusToken) && !text?.replaceAll(HOLE, '');
  return text === undefined || isSum || text.length > LONGEST_TEXT ? undefined : text;
}

function plainValue(node: ts.Node): string | number | boolean | Pattern | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node) || (ts.isPrefixUnaryExpression(node) && /^-\d+$/.test(node.getText())))
    return Number(node.getText().replaceAll('_', ''));
  if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword)
    return node.kind === ts.SyntaxKind.TrueKeyword;
  if (!ts.isRegularExpressionLiteral(node)) return undefined;
  const end = node.text.lastIndexOf('/');
  return { regex: node.text.slice(1, end), flags: node.text.slice(end + 1) };
}

function rawPieces(node: ts.Node): (string | ts.Node)[] | undefined {
  if (!ts.isTaggedTemplateExpression(node) || node.tag.getText() !== 'String.raw') return undefined;
  const { template } = node;
  if (!ts.isTemplateExpression(template)) return [template.rawText ?? ''];
  const spans = template.templateSpans.flatMap(({ expression, literal }) => [expression, literal.rawText ?? '']);
  return [template.head.rawText ?? '', ...spans];
}

/** `[a, b].join(', ')`. */
function joinedPieces(
  { node, scope }: Exclude<Known, string | undefined>,
  reading: Reading,
): (string | ts.Node)[] | undefined {
  const list = isMethodCall(node) ? resolve({ node: node.expression.expression, scope }, reading) : undefined;
  if (!isMethodCall(node) || !isWritten(list) || !ts.isArrayLiteralExpression(list.node)) return undefined;
  return list.node.elements.flatMap((element, index) => (index ? [node.arguments[0] ?? ',', element] : [element]));
}
