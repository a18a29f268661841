import { expect } from 'vitest';
import { identity } from '../trace';
import type { Preference, Refusal } from '../types';
import { locatorFrom, recordSuite, type Files } from './suite';

/**
 * `«old→new»` marks what the plan must change, and nothing else may change. A lone string is the file `a.spec.ts`.
 * The plan is made for the suite's first use.
 */
export type Marked = string | Record<string, string>;

export type EditCase = [
  name: string,
  files: Marked,
  replacement: string,
  more?: { awkwardness?: number; prefer?: Preference },
];
export type RefusalCase = [name: string, files: Marked, replacement: string, why: Refusal['why'], reason: string];

const MARK = /«([^→]*)→([^»]*)»/g;

function version(marked: Marked, side: '$1' | '$2'): Files {
  const files = Object.entries(typeof marked === 'string' ? { 'a.spec.ts': marked } : marked);
  return Object.fromEntries(files.map(([file, text]) => [file, text.replace(MARK, side)]));
}

export function expectEdit(...[, marked, code, { awkwardness = 0, prefer } = {}]: EditCase): void {
  const suite = recordSuite(version(marked, '$1'));
  const current = suite.uses[0]?.locator ?? [];
  const plan = suite.source.plan(current, locatorFrom(code), prefer);
  suite.apply(plan);
  const wanted = version(marked, '$2');
  expect(Object.fromEntries(Object.keys(wanted).map((file) => [file, suite.read(file).toString()]))).toEqual(wanted);
  expect(plan).toMatchObject({ awkwardness });
  expect(identity(plan.kind === 'plan' ? plan.rewrite(current) : undefined)).toBe(identity(locatorFrom(code)));
}

export function expectRefusal(...[, marked, code, why, reason]: RefusalCase): void {
  const { source, uses } = recordSuite(version(marked, '$1'));
  const outcome = source.plan(uses[0]?.locator ?? [], locatorFrom(code));
  expect(outcome).toMatchObject({ kind: 'refusal', why, reason: expect.stringContaining(reason) as string });
}
