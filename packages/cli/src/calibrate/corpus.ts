// Reads labelled cases: a locator, the page on which it broke, and the element that it should find there.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { z } from 'zod';
import { KnownError } from '@pw-heal/reporter/error';
import { decodeText } from '@pw-heal/reporter/files/text';
import type { Renames } from '@pw-heal/strategies/align/renames';
import type { Case } from '@pw-heal/strategies/case';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { parseLocator } from '@pw-heal/strategies/locator/parse';
import { resolveLocator } from '@pw-heal/strategies/locator/resolve';
import { snapshotFromHtml } from '@pw-heal/strategies/snapshot/html';
import { readPage } from '@pw-heal/strategies/snapshot/page';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';

const textRule = z.union([
  z.string(),
  z.strictObject({
    value: z.union([z.string(), z.strictObject({ regex: z.string(), flags: z.string() })]),
    mode: z.enum(['equals', 'contains']),
    ignoreCase: z.boolean(),
  }),
]);

const caseSchema = z.strictObject({
  name: z.string(),
  kind: z.string(),
  locator: z.string(),
  call: z
    .strictObject({
      action: z.string().default('expect'),
      check: z.string().optional(),
      isNot: z.boolean().optional(),
      expectedText: z.array(textRule).optional(),
      expectedCount: z.number().optional(),
      attribute: z.string().optional(),
      unchecked: z.boolean().optional(),
      strict: z.boolean().optional(),
    })
    .default({ action: 'click' }),
  before: z.string().optional(),
  page: z.string(),
  target: z.string().nullable(),
  also: z.array(z.string()).default([]),
  why: z.string().optional(),
  names: z.array(z.string()).optional(),
  working: z.array(z.string()).optional(),
  testTitle: z.string().optional(),
  health: z
    .strictObject({
      status: z.number().optional(),
      errors: z.array(z.string()),
      failedRequests: z.array(z.string()),
      pendingRequests: z.array(z.string()),
    })
    .optional(),
});

const corpusSchema = z.strictObject({
  version: z.literal(1),
  about: z.string().optional(),
  testIdAttribute: z.string().optional(),
  cases: z.array(caseSchema),
});

export type CaseEntry = z.input<typeof caseSchema>;

export interface LabelledCase {
  name: string;
  kind: string;
  problem: Case;
  /** Each way to be right, as nodes of the page. None when the element is gone. */
  answers: number[][];
  /** By mode, what the earlier cases of its corpus file have shown of the change, as a suite's earlier failures do. */
  renames: { warm: Renames; cold: Renames };
}

/** `place` is a corpus file, or a folder whose `corpus.json` files, at any depth, are read. */
export function* readCorpus(place: string): Generator<LabelledCase> {
  const stats = fs.statSync(place, { throwIfNoEntry: false });
  const inside = stats?.isDirectory() ? fs.readdirSync(place, { recursive: true, encoding: 'utf8' }) : [];
  const files = stats?.isFile()
    ? [place]
    : inside
        .filter((name) => path.basename(name) === 'corpus.json')
        .sort()
        .map((name) => path.join(place, name));
  if (!files.length) throw badCorpus(`There is no corpus.json ${stats ? 'in' : 'at'} ${place}.`);
  for (const file of files) {
    const parsed = corpusSchema.safeParse(
      blaming(file, () => JSON.parse(decodeText(fs.readFileSync(file)).text) as unknown),
    );
    const [issue] = parsed.error?.issues ?? [];
    if (!parsed.success) throw badCorpus(`${file}: ${issue?.path.join('.') || 'the top level'}: ${issue?.message}.`);
    const pages = new Map<string, Snapshot>();
    const load = (name: string): Snapshot => {
      if (pages.size > 50) pages.clear();
      const snapshot = pages.get(name) ?? readCorpusPage(path.resolve(path.dirname(file), name));
      return (pages.set(name, snapshot), snapshot);
    };
    const { cases, testIdAttribute } = parsed.data;
    if (!cases.length) throw badCorpus(`${file} has no cases.`);
    const renames: LabelledCase['renames'] = { warm: new Map(), cold: new Map() };
    for (const entry of cases)
      yield { ...blaming(`${file}, case "${entry.name}"`, () => toCase(entry, load, testIdAttribute)), renames };
  }
}

function toCase(
  entry: z.output<typeof caseSchema>,
  load: (name: string) => Snapshot,
  testIdAttribute: string | undefined,
): Omit<LabelledCase, 'renames'> {
  const { name, kind, names, testTitle, health, call } = entry;
  const locator = parseLocator(entry.locator);
  const snapshot = load(entry.page);
  const find = (chain: Locator, on: Snapshot): number[] =>
    resolveLocator(chain, readPage(on).document, testIdAttribute).map(({ node }) => node);
  const before = entry.before === undefined ? undefined : load(entry.before);
  const baseline = before && { snapshot: before, matched: find(locator, before) };
  if (baseline && !baseline.matched.length) throw new Error(`its locator matches nothing in ${entry.before}`);
  const answers =
    entry.target === null ? [] : [entry.target, ...entry.also].map((selector) => find(readTarget(selector), snapshot));
  if (answers[0]?.length === 0) throw new Error(`its target matches nothing in ${entry.page}`);

  const mode = call.check?.startsWith('to.contain') ? 'contains' : 'equals';
  const expectedText = call.expectedText?.map((rule) =>
    typeof rule === 'string' ? ({ value: rule, mode, ignoreCase: false } as const) : rule,
  );
  const strict = call.strict ?? !/count|array/.test(call.check ?? '');
  const matched = find(locator, snapshot);
  return {
    name,
    kind,
    answers,
    problem: {
      locator,
      call: { ...call, expectedText, strict },
      snapshot,
      matched,
      baseline,
      names,
      testTitle,
      health,
      working: entry.working?.map(parseLocator),
      testIdAttribute,
    },
  };
}

function readTarget(target: string): Locator {
  return target.startsWith('page.') ? parseLocator(target) : [{ method: 'locator', arg: target }];
}

/** Saved HTML, or a page as the reporter stores it. */
function readCorpusPage(file: string): Snapshot {
  const bytes = fs.readFileSync(file);
  if (/\.html?$/i.test(file)) return snapshotFromHtml(decodeText(bytes).text);
  const { snapshot } = JSON.parse((file.endsWith('.gz') ? zlib.gunzipSync(bytes) : bytes).toString()) as {
    snapshot?: Snapshot;
  };
  if (!Array.isArray(snapshot?.nodes)) throw new Error(`${file} is not a captured page`);
  return snapshot;
}

function blaming<T>(where: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw badCorpus(`${where}: ${(error as Error).message}.`);
  }
}

function badCorpus(cause: string): KnownError {
  return new KnownError('BAD_CORPUS', cause, 'docs/matching.md describes the format of a corpus.');
}
