import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload, type SourceMapping } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isRegExp } from 'node:util/types';
import { compileFunction } from 'node:vm';
import { editBytes } from '@pw-heal/reporter/files/text';
import type { Settings } from '@pw-heal/reporter/settings/schema';
import { LINK_METHODS, type Link, type LinkValue, type Locator, type Site } from '@pw-heal/strategies/locator/link';
import { buildSync } from 'esbuild';
import { expect, onTestFinished } from 'vitest';
import { openSource } from '../source';
import { identity } from '../trace';
import type { Plan, Refusal, Source } from '../types';

/** The first file is the one that runs. It has the globals `page`, `expect` and `test`. */
export type Files = Record<string, string | Buffer>;

export interface Use {
  locator: Locator;
  stack: Site[];
}

export interface Suite {
  root: string;
  source: Source;
  /** Every action and assertion, in order. */
  uses: Use[];
  /** Writes the edits, runs the files again, and checks that each use became what the plans said that it would. */
  apply: (...plans: (Pick<Plan, 'edits' | 'rewrite'> | Refusal)[]) => void;
  read: (file: string) => Buffer;
}

const CHAIN = Symbol('chain');
const BUNDLE = 'recorded-suite.js';

/** Runs a small project against a page that only records, so that origins are the ones that V8 really reports. */
export function recordSuite(
  files: Files,
  ignore: Partial<Settings['ignore']> = {},
  prepare?: (root: string) => void,
): Suite {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'pw-heal source é-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const root = path.join(folder, 'project');
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), content);
  }
  prepare?.(root);
  const [entry = ''] = Object.keys(files);
  const uses = run(root, entry);
  const read = (file: string): Buffer => readFileSync(path.join(root, file));

  function apply(...outcomes: (Pick<Plan, 'edits' | 'rewrite'> | Refusal)[]): void {
    const plans = outcomes.map((outcome) => ('edits' in outcome ? outcome : expect.fail(outcome.reason)));
    const edits = plans.flatMap((plan) => plan.edits);
    for (const file of new Set(edits.map((edit) => edit.file)))
      writeFileSync(
        path.join(root, file),
        editBytes(
          read(file),
          edits.filter((edit) => edit.file === file),
        ),
      );
    const predicted = uses.map(({ locator }) => plans.reduce((now, plan) => plan.rewrite(now) ?? now, locator));
    expect(predicted.map(identity)).toEqual(run(root, entry).map(({ locator }) => identity(locator)));
  }
  const settings = { ignore: { files: [], locators: [], ...ignore }, testCode: { include: [], exclude: [] } };
  return { root, uses, apply, read, source: openSource(root, settings) };
}

/** The locator that some code such as `getByRole('button')` makes. */
export function locatorFrom(code: string): Locator {
  const make = compileFunction(`return page.${code}`, ['page']) as (page: unknown) => unknown;
  return toValue(make(recorder([], [], () => []))) as Locator;
}

function run(root: string, entry: string): Use[] {
  const { outputFiles } = buildSync({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile: BUNDLE,
    bundle: true,
    write: false,
    sourcemap: 'external',
    platform: 'node',
    logLevel: 'silent',
  });
  const [mapText = '', code = ''] = outputFiles.map(({ text }) => text);
  const map = new SourceMap(JSON.parse(mapText) as SourceMapPayload);
  const stack = (): Site[] =>
    [...(new Error().stack ?? '').matchAll(/recorded-suite\.js:(\d+):(\d+)/g)].flatMap(([, line, column]) => {
      const at = map.findEntry(Number(line) - 1, Number(column) - 1) as SourceMapping;
      const file = at.originalSource && decodeURI(at.originalSource);
      return file ? [{ file, line: at.originalLine + 1, column: at.originalColumn + 1 }] : [];
    });

  const uses: Use[] = [];
  const page = recorder([], uses, stack);
  const assert = (subject: unknown): unknown => (isRecorder(subject) ? subject : recorder([], [], stack));
  const main = compileFunction(code, ['page', 'expect', 'test', 'module'], { filename: BUNDLE }) as (
    ...globals: unknown[]
  ) => void;
  main(page, assert, testWith({}, page), {});
  return uses;
}

type Fixture = (fixtures: object, use: (value: unknown) => void) => void;

function testWith(fixtures: Record<string, Fixture>, page: unknown): unknown {
  const test = (_title: string, body: (values: object) => void): void => {
    const values: Record<string, unknown> = { page };
    for (const [name, fixture] of Object.entries(fixtures)) fixture(values, (value) => (values[name] = value));
    body(values);
  };
  return Object.assign(test, { extend: (more: Record<string, Fixture>) => testWith({ ...fixtures, ...more }, page) });
}

function recorder(chain: Locator, uses: Use[], stack: () => Site[]): unknown {
  const call = (name: string, args: unknown[]): unknown => {
    const origin = stack();
    if (name === 'page') return recorder([], uses, stack);
    const method = LINK_METHODS.find((one) => one === name);
    if (method) {
      const [arg, given] = method === 'filter' ? [undefined, ...args] : args;
      const options = Object.entries(given ?? {}).filter(([, value]) => value !== undefined);
      const link: Link = { method, origin };
      if (arg !== undefined) link.arg = toValue(arg);
      if (options.length) link.options = Object.fromEntries(options.map(([key, value]) => [key, toValue(value)]));
      return recorder([...chain, link], uses, stack);
    }
    if (chain.length) uses.push({ locator: chain, stack: origin });
    else
      for (const arg of args.slice(0, name === 'dragAndDrop' ? 2 : 1))
        uses.push({ locator: [{ method: 'locator', arg: toValue(arg), bare: true, origin }], stack: origin });
    return Promise.resolve();
  };
  return new Proxy(
    {},
    { get: (_, name) => (typeof name === 'symbol' ? chain : (...args: unknown[]): unknown => call(name, args)) },
  );
}

function isRecorder(value: unknown): value is { [CHAIN]: Locator } {
  return typeof value === 'object' && value !== null && (value as { [CHAIN]?: Locator })[CHAIN] !== undefined;
}

function toValue(value: unknown): LinkValue {
  if (isRegExp(value)) return { regex: value.source, flags: value.flags };
  return isRecorder(value) ? value[CHAIN] : (value as LinkValue);
}
