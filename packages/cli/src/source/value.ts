import { ts } from 'ts-morph';
import { escapeRegExp } from '@pw-heal/reporter/escape-regexp';
import { follow } from './follow';
import { newTrail, type Place, type Trail } from './place';
import { moduleOf } from './modules';
import { isCallTo, isOperation, unwrap } from './syntax';

/** How a string or a pattern is put together in the source. `text` is what it came to at run time. */
export type Value = { node: ts.Node; text: string } & (
  | { kind: 'literal' }
  /** A template, a concatenation, `String(x)` or `new RegExp(x)`. */
  | { kind: 'joined'; parts: Part[] }
  /** A name or a call that leads to a value written somewhere else. */
  | { kind: 'reference'; target: Value; trail: Trail }
  | { kind: 'computed'; trail: Trail }
);

export type Part = string | Value;

const MAX_DEPTH = 12;

/** Which references are believed. Each is tried in turn, until the value agrees with the recorded text. */
const TRUST: ((trail: Trail) => boolean)[] = [() => true, (trail) => !trail.varies, () => false];

interface Guide {
  trust: (trail: Trail) => boolean;
  recorded: string;
}

export interface Reading {
  value: Value;
  /** A stretch of the text that could be shared out among the computed values in more than one way. */
  ambiguous?: string;
}

/** Reads an expression and finds the text of each of its pieces in what was recorded. */
export function readValue(place: Place, recorded: string): Reading | undefined {
  for (const trust of TRUST) {
    const value = valueAt(place, { trust, recorded });
    const leaves = leavesOf(value);
    const match = (wildcard: string): RegExpExecArray | null =>
      new RegExp(
        `^${leaves.map((leaf) => (typeof leaf === 'string' ? escapeRegExp(leaf) : wildcard)).join('')}$`,
        'ds',
      ).exec(recorded);
    const lazy = match('(.*?)');
    if (!lazy) continue;
    leaves.filter((leaf) => typeof leaf !== 'string').forEach((leaf, index) => (leaf.text = lazy[index + 1] ?? ''));
    fillText(value);
    const greedy = match('(.*)');
    const unsure = lazy.flatMap((text, index) => (text === greedy?.[index] ? [] : (lazy.indices?.[index] ?? [])));
    return unsure.length ? { value, ambiguous: recorded.slice(unsure[0], unsure.at(-1)) } : { value };
  }
  return undefined;
}

/** Reads an expression from the source alone: computed pieces have no text. */
export function valueAt(place: Place, guide: Guide = { trust: () => true, recorded: '' }, depth = 0): Value {
  const node = unwrap(place.node);
  const text = literalText(node);
  if (text !== undefined) return { kind: 'literal', node, text };
  const pieces = piecesOf(node);
  if (pieces && depth < MAX_DEPTH) {
    const parts = pieces.map((piece) =>
      typeof piece === 'string' ? piece : valueAt({ node: piece, scope: place.scope }, guide, depth + 1),
    );
    return { kind: 'joined', node, text: '', parts };
  }
  const trail = newTrail();
  const end = follow(place, trail);
  const isChoice = ts.isConditionalExpression(end.node);
  trail.varies ||= isChoice;
  const isWritten = isChoice || literalText(end.node) !== undefined || piecesOf(end.node) !== undefined;
  const target = isWritten && depth < MAX_DEPTH && guide.trust(trail) ? takenBranch(end, guide, depth + 1) : undefined;
  return target ? { kind: 'reference', node, text: '', trail, target } : { kind: 'computed', node, text: '', trail };
}

/** Of `mobile ? '#menu' : '#nav'`, the one branch that the recorded text shows. Other values have only one. */
function takenBranch({ node, scope }: Place, guide: Guide, depth: number): Value | undefined {
  if (!ts.isConditionalExpression(node)) return valueAt({ node, scope }, guide, depth);
  const branches = [node.whenTrue, node.whenFalse].map((branch) => valueAt({ node: branch, scope }, guide, depth));
  if (branches.flatMap(allValues).some(({ kind }) => kind === 'computed')) return undefined;
  const exact = branches.filter((branch) => fillText(branch) === guide.recorded);
  const shown = exact.length ? exact : branches.filter(({ text }) => guide.recorded.includes(text));
  return shown.length === 1 ? shown[0] : undefined;
}

function literalText(node: ts.Node): string | undefined {
  if (ts.isStringLiteralLike(node)) return asPlaywrightReads(node);
  if (ts.isRegularExpressionLiteral(node)) return patternText(asPlaywrightReads(node).replace(/^\/|\/\w*$/g, ''));
  if (ts.isNumericLiteral(node)) return node.text;
  const isKeyword = node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword;
  return isKeyword || (ts.isPrefixUnaryExpression(node) && /^-\d+$/.test(node.getText())) ? node.getText() : undefined;
}

export function piecesOf(node: ts.Node): (string | ts.Node)[] | undefined {
  if (ts.isTemplateExpression(node))
    return [
      asPlaywrightReads(node.head),
      ...node.templateSpans.flatMap((span) => [span.expression, asPlaywrightReads(span.literal)]),
    ];
  if (isCallTo(node, 'String') || isCallTo(node, 'RegExp')) return node.arguments?.slice(0, 1);
  if (!isOperation(node, ts.SyntaxKind.PlusToken)) return undefined;
  // Without a string in it, `index + 1` is a sum.
  const left = ts.isBinaryExpression(node.left) ? piecesOf(node.left) : undefined;
  const operands = [...(left ?? [node.left]), node.right].map((operand) =>
    typeof operand !== 'string' && ts.isStringLiteralLike(operand) ? asPlaywrightReads(operand) : operand,
  );
  const isSum = operands.every((one) => typeof one !== 'string') && operands.some((one) => ts.isNumericLiteral(one));
  return isSum ? undefined : operands;
}

/** Playwright decodes every file as UTF-8, whatever it is in. */
function asPlaywrightReads(node: ts.LiteralLikeNode): string {
  const isGarbled = moduleOf(node).isLegacy && /[\x80-\xff]/.test(node.getText());
  return isGarbled ? Buffer.from(node.text, 'latin1').toString() : node.text;
}

/** A pattern's source without the escapes that only a literal needs, so that `/a\/b/` and `RegExp('a/b')` agree. */
export function patternText(source: string): string {
  return source.replace(/\\(.)/gs, (escape, char) => (char === '/' ? '/' : escape));
}

function leavesOf(part: Part): Part[] {
  if (typeof part === 'string' || part.kind === 'computed') return [part];
  return part.kind === 'literal' ? [part.text] : childrenOf(part).flatMap(leavesOf);
}

export function fillText(part: Part): string {
  if (typeof part === 'string') return part;
  if (part.kind === 'joined' || part.kind === 'reference') part.text = childrenOf(part).map(fillText).join('');
  return part.text;
}

export function childrenOf(value: Value): Part[] {
  return value.kind === 'joined' ? value.parts : value.kind === 'reference' ? [value.target] : [];
}

/** A value and all that it is made of. */
export function allValues(part: Part): Value[] {
  return typeof part === 'string' ? [] : [part, ...childrenOf(part).flatMap(allValues)];
}

/** Whether the value can differ from one use to the next, as far as the source tells. */
export function varies(value: Value): boolean {
  return allValues(value).some((one) => one.kind === 'computed' || (one.kind === 'reference' && one.trail.varies));
}

export function textOf(part: Part): string {
  return typeof part === 'string' ? part : part.text;
}
