// Rewrites an expected text where it is written: in the assertion, in a constant, or in a caller's argument.
import type { Rewording } from '@pw-heal/strategies/flow/detour';
import { ts } from 'ts-morph';
import { follow } from '../follow';
import type { Modules } from '../modules';
import { printChange } from '../print';
import type { Edit, Step } from '../types';
import { readValue, textOf, type Value } from '../value';
import { split } from './pattern';
import { statementAt } from './statement';

export interface ExpectedEdit {
  edit: Edit;
  node: ts.Node;
  /** What the edit makes of another step's expected text, if it reaches that. */
  reword: (step: Step, text: string) => string | undefined;
}

export function editExpected(modules: Modules, step: Step, { before, after }: Rewording): ExpectedEdit | undefined {
  const value = writtenAs(modules, step, before);
  if (!value) return undefined;
  const holesOf = (one: Value): Value[] =>
    one.kind === 'joined' ? one.parts.filter((part) => typeof part !== 'string' && part.kind !== 'literal') : [];
  const holes = holesOf(value);
  const parts = split(
    after,
    holes.map((hole) => ({ value: hole })),
  );
  if (!holes.every((hole) => parts.includes(hole))) return undefined;
  return {
    node: value.node,
    edit: printChange({ kind: 'value', node: value.node, draft: { kind: 'text', parts }, was: before, awkwardness: 0 }),
    reword(other, text) {
      const theirs = writtenAs(modules, other, text);
      if (theirs?.node !== value.node) return undefined;
      return parts
        .map((part) => textOf(typeof part === 'string' ? part : (holesOf(theirs)[holes.indexOf(part)] ?? '')))
        .join('');
    },
  };
}

function writtenAs(modules: Modules, step: Step, text: string): Value | undefined {
  const node = statementAt(modules, step, 0)?.call.arguments[0];
  if (!node) return undefined;
  const given = { node, scope: { stack: step.stack.slice(1) } };
  const list = follow(given);
  const places = ts.isArrayLiteralExpression(list.node)
    ? list.node.elements.map((one) => ({ ...list, node: one }))
    : [given];
  const settle = (value: Value): Value => (value.kind === 'reference' ? settle(value.target) : value);
  return places
    .flatMap((place) => readValue(place, text)?.value ?? [])
    .map(settle)
    .find(({ kind }) => kind !== 'computed');
}
