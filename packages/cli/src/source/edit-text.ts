import { ts } from 'ts-morph';
import { oneLine } from './one-line';
import { AWKWARDNESS, best, isRefusal, refuse, type Outcome } from './change';
import { holesOf, placeHoles, type Hole } from './holes';
import { siteOf } from './modules';
import type { Trail } from './place';
import { isCallTo } from './syntax';
import type { Purpose } from './trace';
import type { Preference, Refusal } from './types';
import { otherUseOf } from './uses';
import { varies, type Value } from './value';

export interface TextGoal {
  purpose: Purpose;
  inPattern: boolean;
  prefer: Preference | undefined;
}

/** Makes a value come to `text` by editing the place where the part that differs is written. */
export function editText(value: Value, text: string, goal: TextGoal): Outcome {
  if (value.kind === 'literal') return editLiteral(value, text);
  const [source] = value.kind === 'joined' && isCallTo(value.node, 'RegExp') ? value.parts : [];
  if (typeof source === 'object') return editText(source, text, goal);

  const holes = holesOf(value, goal.purpose, goal.inPattern);
  const around = editAround(value, holes, text, goal);
  const hole = holes.find((one) => isOnlyChange(one, text));
  if (!hole) return around;
  const inner = text.slice(hole.before.length, text.length - hole.after.length);
  const inside = (): Outcome => editBehind(hole.value, inner, goal);
  if (isRefusal(around)) return inside();
  if (!hole.isRequired && goal.prefer === 'inline') return around;
  if (!prefersInside(hole, inner, goal)) return around;
  return best(inside(), around);
}

function editLiteral({ node, text: was }: Value, text: string): Outcome {
  const flags = ts.isRegularExpressionLiteral(node) ? /\w*$/.exec(node.text)?.[0] : undefined;
  if (flags === undefined && !ts.isStringLiteralLike(node))
    return refuse('unfit', node, `The replacement would change the value ${node.getText()}, which is not text.`);
  return [{ kind: 'value', node, was, draft: { kind: 'text', parts: [text], flags }, awkwardness: 0 }];
}

/** Rewrites the fixed text of a value and keeps its expressions. */
function editAround(value: Value, holes: Hole[], text: string, { purpose, inPattern }: TextGoal): Outcome {
  const { parts, missing } = placeHoles(holes, [{ text, purpose, isPattern: inPattern }]);
  const lost = missing.find((hole) => hole.isRequired);
  if (lost) return refuseToDrop(lost.value, lost.value === value && purpose === 'selector');
  if (value.kind !== 'joined' && (inPattern || isOptionsObject(value)))
    return refuse('unfit', value.node, `${quoted(value)} cannot be made part of a longer text.`);
  const awkwardness = missing.length ? AWKWARDNESS.abandoned : 0;
  return [
    { kind: 'value', node: value.node, was: value.text, draft: { kind: 'text', parts: parts[0] ?? [] }, awkwardness },
  ];
}

/** Edits the constant or the argument that a name stands for. */
export function editBehind(value: Value, text: string, goal: TextGoal): Outcome {
  if (value.kind !== 'reference') return refuseToDrop(value, true);
  const outcome = editText(value.target, text, goal);
  if (isRefusal(outcome)) return outcome;
  for (const change of outcome) {
    const other = change.kind === 'value' ? otherUseOf(change.node) : undefined;
    if (!other) continue;
    const { file, line } = siteOf(other);
    const reason = `The text behind ${quoted(value)} is also used outside a locator, at ${file}:${line}.`;
    return refuse('unfit', value.target.node, reason);
  }
  return outcome;
}

/** `isWhole`: no other replacement could keep the value either. */
export function refuseToDrop(value: Value, isWhole: boolean): Refusal {
  if (value.kind === 'computed' && isWhole && !value.trail.varies)
    return refuse('uneditable', value.node, `${quoted(value)} ${whyComputed(value.trail)}.`);
  return refuse('unfit', value.node, `The replacement would drop ${quoted(value)}, which can differ from use to use.`);
}

/** The slot's value is one member of options that are passed whole. */
export function isOptionsObject({ node, kind }: Value): boolean {
  if (kind === 'literal' || !ts.isCallExpression(node.parent)) return false;
  const method = node.parent.expression.getLastToken()?.getText();
  return (
    node.parent.arguments[method === 'filter' ? 0 : 1] === node && /^(filter|locator|getBy\w+)$/.test(method ?? '')
  );
}

/** Whether the text around a hole stays, and what takes its place is the same kind of thing. */
function isOnlyChange({ value, before, after, purpose }: Hole, text: string): boolean {
  if (text.length <= before.length + after.length || !text.startsWith(before) || !text.endsWith(after)) return false;
  if (purpose !== 'selector' || before + after === '') return true;
  const inner = text.slice(before.length, text.length - after.length);
  const quote = /(["'])[^"']*$/.exec(before.replace(/"[^"]*"|'[^']*'/g, ''))?.[1];
  if (quote) return !inner.includes(quote) && !inner.includes('\\');
  return before.endsWith('text=') || !isSlug(value.text) || isSlug(inner);
}

/** Both edits are possible: the new text holds the old value, or the value is a constant. */
function prefersInside(hole: Hole, inner: string, { prefer, purpose }: TextGoal): boolean {
  const { value } = hole;
  const isWhole = hole.before + hole.after === '';
  const isParameter = value.kind === 'reference' && value.trail.varies;
  if (!isParameter)
    return isWhole || varies(value) || !inner.includes(value.text) || /^[\w-]/.test(inner.slice(value.text.length));
  if (prefer === 'argument' || prefer === 'template') return prefer === 'argument';
  if (purpose === 'text') return /\p{L}/u.test(value.text);
  return (isWhole && purpose === 'selector') || !isSlug(value.text) || (/^\p{Lu}/u.test(value.text) && !isSlug(inner));
}

function isSlug(text: string): boolean {
  return /^[\w-]+$/.test(text);
}

function quoted({ node }: Value): string {
  return `\`${oneLine(node.getText())}\``;
}

function whyComputed({ blocked }: Trail): string {
  return blocked ? `comes from '${blocked.specifier}', which ${blocked.why}` : 'is computed when the test runs';
}
