import { ts } from 'ts-morph';
import { contains, isFunction } from './syntax';
import type { Purpose } from './trace';
import { childrenOf, textOf, varies, type Part, type Value } from './value';

/** An expression inside a string, which the new string should go on using. */
export interface Hole {
  value: Value;
  purpose: Purpose;
  /** The text on each side of it in the old string. */
  before: string;
  after: string;
  /** It can differ from use to use, so a new string without it would be wrong for the other uses. */
  isRequired: boolean;
  inPattern: boolean;
}

/** A new string in which holes are looked for. */
export interface Target {
  text: string;
  purpose: Purpose;
  isPattern: boolean;
}

interface Occurrence {
  target: number;
  start: number;
  end: number;
}

const WORD = /[\p{L}\p{N}]/u;
const NAME = /[\p{L}\p{N}_-]/u;
// What stands before a value that people read, in a selector: `:has-text("`, `[aria-label="`, `contains(., "`.
const BEFORE_TEXT =
  /(text\s*=|text[\w-]*\(|role=.*name\s*\*?=|(aria-label|title|placeholder|alt|value)\s*[*^$]?=|(text\(\)|\.|normalize-space\(\.?\))\s*[=,])\s*["'/]?[^"'\])]*$/;
const POSITION = /(nth[\w-]*[(=]|\[)\s*$/;

/**
 * The expressions in a value that can be written where the value is. `intoLocals` also looks inside variables of the
 * same function, whose own expressions are in scope there.
 */
export function holesOf(root: Value, purpose: Purpose, inPattern: boolean, intoLocals = false): Hole[] {
  const flatten = (part: Part): Part[] => {
    if (typeof part === 'string') return [part];
    if (part.kind === 'literal') return [part.text];
    const isOpen = part.kind === 'joined' || (intoLocals && isLocalTemplate(part));
    return isOpen ? childrenOf(part).flatMap(flatten) : [part];
  };
  const parts = flatten(root);
  const join = (some: Part[]): string => some.map(textOf).join('');
  return parts.flatMap((value, index) => {
    if (typeof value === 'string') return [];
    const [before, after] = [join(parts.slice(0, index)), join(parts.slice(index + 1))];
    return [{ value, purpose, before, after, isRequired: varies(value), inPattern }];
  });
}

export function isLocalTemplate(value: Value): boolean {
  if (value.kind !== 'reference' || value.trail.varies || !varies(value) || !ts.isIdentifier(value.node)) return false;
  const { node } = value.target;
  const block = ts.isVariableDeclaration(node.parent) ? ts.findAncestor(node, ts.isBlock) : undefined;
  const isSameFunction = ts.findAncestor(node, isFunction) === ts.findAncestor(value.node, isFunction);
  return block !== undefined && isSameFunction && contains(block, value.node);
}

/** Cuts each target into text and holes. `missing` are the holes that were found in none. */
export function placeHoles(holes: Hole[], targets: Target[]): { parts: Part[][]; missing: Hole[] } {
  const placed: (Occurrence & { hole: Hole })[] = [];
  const free = (hole: Hole): Occurrence[] =>
    occurrencesOf(hole, targets).filter((one) =>
      placed.every((other) => other.target !== one.target || other.end <= one.start || other.start >= one.end),
    );
  const ordered = holes.toSorted(
    (a, b) => Number(b.isRequired) - Number(a.isRequired) || b.value.text.length - a.value.text.length,
  );
  for (const hole of ordered) {
    const [first] = free(hole);
    if (first) placed.push({ ...first, hole });
  }
  // A second copy of a value would otherwise be hard-coded.
  for (const hole of ordered.filter((one) => varies(one.value) && isDistinctive(one.value.text)))
    for (let [next] = free(hole); next; [next] = free(hole)) placed.push({ ...next, hole });

  const parts = targets.map(({ text }, index) => {
    const cuts = placed.filter(({ target }) => target === index).sort((a, b) => a.start - b.start);
    const pieces = cuts.flatMap((cut, at) => [text.slice(cuts[at - 1]?.end ?? 0, cut.start), cut.hole.value]);
    return [...pieces, text.slice(cuts.at(-1)?.end ?? 0)].filter((piece) => piece !== '');
  });
  const code = (hole: Hole): string => hole.value.node.getText();
  return { parts, missing: holes.filter((hole) => !placed.some((one) => code(one.hole) === code(hole))) };
}

/** Whether a value in this place is one that people read, and not a name in the markup. */
export function isText(purpose: Purpose, before: string): boolean {
  return purpose === 'text' || (purpose === 'selector' && BEFORE_TEXT.test(before));
}

/**
 * Whether an expression may go from naming an element to giving its text, or back. That an id spells the label is
 * chance, and one of the two will change alone. A record's number or name is meant to be in both.
 */
export function keepsMeaning(
  hole: Pick<Hole, 'value' | 'purpose' | 'before'>,
  purpose: Purpose,
  before: string,
): boolean {
  const { value } = hole;
  if (isText(hole.purpose, hole.before) === isText(purpose, before) || /\d/.test(value.text)) return true;
  return varies(value) && ![hole.purpose, purpose].includes('id') && /^\p{Lu}|\s/u.test(value.text);
}

/** Long enough not to turn up by chance. */
export function isDistinctive(text: string): boolean {
  return text.length >= 3;
}

/** Where a hole's text stands as a token of its own, likeliest first. */
function occurrencesOf(hole: Hole, targets: Target[]): Occurrence[] {
  const { value, before, after } = hole;
  const old = before + value.text + after;
  const oldCopies = indexesOf(value.text, old).filter((start) => start !== before.length);
  const scored = targets.flatMap((target, index) => {
    // Another use's value could hold characters that mean something in a pattern.
    if (target.isPattern && !hole.inPattern) return [];
    if ((target.purpose === 'role') !== (hole.purpose === 'role')) return [];
    const starts = value.text ? indexesOf(value.text, target.text) : emptyPlaces(hole, target.text);
    return starts.flatMap((start) => {
      const end = start + value.text.length;
      const [left, right] = [target.text.slice(0, start), target.text.slice(end)];
      const likeness = (at: number): number =>
        sharedEnd(left, old.slice(0, at)) + sharedStart(right, old.slice(at + value.text.length));
      const score = likeness(before.length);
      const isFixedText = oldCopies.some((at) => likeness(at) > score + 1) && !isRepeated(hole);
      const isPosition = /^\d+$/.test(value.text) && POSITION.test(left) !== POSITION.test(before);
      const fits = isToken(hole, left, right) && keepsMeaning(hole, target.purpose, left);
      return fits && !isFixedText && !isPosition ? [{ target: index, start, end, score }] : [];
    });
  });
  return scored.sort((a, b) => b.score - a.score);
}

/** The old string has the same expression twice. */
function isRepeated({ value }: Hole): boolean {
  const template = value.node.parent.parent as ts.Node | undefined;
  if (!template || !ts.isTemplateExpression(template)) return false;
  return template.templateSpans.filter((span) => span.expression.getText() === value.node.getText()).length > 1;
}

/** An empty value leaves no mark, so it can only keep its place at an end or between unchanged neighbours. */
function emptyPlaces({ before, after }: Hole, text: string): number[] {
  if (!after) return [text.length];
  if (text.startsWith(before)) return [before.length];
  return text.endsWith(after) ? [text.length - after.length] : [];
}

function isToken({ value, before, after, isRequired }: Hole, left: string, right: string): boolean {
  // A constant `.card` is not reused for `.card-body`, while an id may well follow `row-`.
  const word = isRequired ? WORD : NAME;
  const touches = (a = '', b = ''): boolean => word.test(a) && word.test(b);
  const isApart = (edge: string | undefined, now: string | undefined, was: string | undefined): boolean =>
    !touches(edge, now) || (touches(edge, was) && /\d/.test(now ?? '') === /\d/.test(was ?? ''));
  return isApart(value.text[0], left.at(-1), before.at(-1)) && isApart(value.text.at(-1), right[0], after[0]);
}

function indexesOf(needle: string, text: string): number[] {
  const found: number[] = [];
  for (let at = needle ? text.indexOf(needle) : -1; at >= 0; at = text.indexOf(needle, at + 1)) found.push(at);
  return found;
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function sharedEnd(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.at(-1 - length) === b.at(-1 - length)) length++;
  return length;
}
