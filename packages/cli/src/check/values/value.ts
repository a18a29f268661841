import type * as t from '@babel/types';
import { HOLE } from '@pw-heal/strategies/fragility/subject';
import type { Pattern } from '@pw-heal/strategies/locator/link';
import type { Importer } from '../imports';
import type { Module } from '../module';

/** What can be told about an expression without running it. */
export type Value =
  /** A string may have holes where its parts are unknown. */
  | { kind: 'literal'; value: string | number | boolean | Pattern }
  /** An object, enum, class, instance or module of the user's. `isOpen` when it may have members that cannot be seen. */
  | { kind: 'object'; member: (name: string) => Value | undefined; isOpen?: boolean; construct?: () => Value }
  | { kind: 'function'; node: t.Function; module: Module; call: (args: Value[]) => Value }
  /** A page or a frame. */
  | { kind: 'page' }
  /** A locator, a frame locator or an element handle. */
  | { kind: 'locator' }
  /** Something else that comes from Playwright, by its name there: `test`, `chromium`, the type `Page`. */
  | { kind: 'playwright'; name: string }
  /** Known not to be a page or a locator, nor to lead to one. */
  | { kind: 'foreign' }
  | { kind: 'unknown' };

export const PAGE: Value = { kind: 'page' };
export const LOCATOR: Value = { kind: 'locator' };
export const FOREIGN: Value = { kind: 'foreign' };
export const UNKNOWN: Value = { kind: 'unknown' };

/** Where an expression is read. */
export interface Context {
  module: Module;
  /** The parameters of the functions that are being followed. */
  args?: ReadonlyMap<t.Node, Value>;
  trail: Trail;
}

/** The state of following one expression to its end. */
export interface Trail {
  importer: Importer;
  /** Counts down, so that a cycle ends as an unknown value. */
  fuel: number;
  /** Every literal that went into the value. */
  reads: { module: Module; node: t.Node }[];
  /** Which side of each `a ? b : c` to follow, and whether one was met. */
  side: 'consequent' | 'alternate';
  hasBranched: boolean;
}

/** Many times what the deepest real selector map needs, and too little to overflow the stack. */
const FUEL = 400;

export function startTrail(module: Module, importer: Importer, side: Trail['side'] = 'consequent'): Context {
  return { module, trail: { importer, fuel: FUEL, reads: [], side, hasBranched: false } };
}

export function literal(value: string | number | boolean | Pattern): Value {
  return { kind: 'literal', value };
}

export function textOf(value: Value | undefined): string {
  return value?.kind === 'literal' && typeof value.value !== 'object' ? String(value.value) : HOLE;
}

export function isPageOrLocator(value: Value): boolean {
  return value.kind === 'page' || value.kind === 'locator';
}

/** The first of the values that is known. Later ones are not worked out. */
export function firstKnown(...sources: (() => Value | undefined)[]): Value {
  for (const source of sources) {
    const value = source();
    if (value && value.kind !== 'unknown') return value;
  }
  return UNKNOWN;
}

/** The value of something that is set in several places: they must agree. */
export function agreed(values: Value[]): Value {
  return (
    values.find(isPageOrLocator) ??
    (values.length === 1 ? values[0] : values.find(({ kind }) => kind === 'foreign')) ??
    UNKNOWN
  );
}
