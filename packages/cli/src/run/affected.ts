// Which spec files a change reaches. Running too many costs time, and too few hides a break, so doubt runs them all.
import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '@pw-heal/reporter/store/files';
import type { TestRecord } from '@pw-heal/reporter/store/run';
import { remember } from '@pw-heal/strategies/cache';
import { createResolver, readSource, specifiersIn } from '../source/imports';
import type { Project } from '../project';
import { argumentsFor, selectorFrom } from './selection';

/** Playwright's default `testMatch`. A new spec with another kind of name is an unknown file, which runs everything. */
export const SPEC_NAME = /\.(spec|test)\.[cm]?[jt]sx?$/;

/** Paths are relative to the root. Undefined when a file is one that no test is known to use. */
export function affectedSpecs(
  { root, configFile }: Pick<Project, 'root' | 'configFile'>,
  records: Pick<TestRecord, 'test' | 'sources'>[],
  changed: string[],
): string[] | undefined {
  const importsOf = importGraph(root);
  // Records name the files on a test's stacks. Constants are on none, so the imports are followed too.
  const used = new Map<string, Set<string>>();
  for (const { test, sources } of records) {
    const files = used.get(test.file) ?? importsOf(test.file);
    used.set(test.file, files);
    for (const file of Object.keys(sources)) files.add(file);
  }
  const byConfig = importsOf(relativePath(root, configFile));

  const specs = new Set<string>();
  for (const file of changed) {
    const users = [...used].filter(([, files]) => files.has(file)).map(([spec]) => spec);
    if (SPEC_NAME.test(file)) users.push(file);
    if (!users.length || byConfig.has(file)) return undefined;
    for (const spec of users) specs.add(spec);
  }
  return [...specs].sort();
}

/** The filters that run this spec, as far as the user's own filters let it run. */
export function filtersFor(root: string, spec: string, filters: string[]): string[] {
  if (!fs.existsSync(path.resolve(root, spec))) return [];
  const test = { project: '', file: spec, titles: [] };
  const [pattern = ''] = argumentsFor([{ test, isSerial: false }]);
  if (!filters.length) return [pattern];
  return filters.flatMap((filter) => {
    const line = Number(/:(\d+)(?::\d+)?$/.exec(filter)?.[1] ?? 0);
    if (!selectorFrom({ filters: [filter] }, root)({ test, line })) return [];
    return line ? `${pattern}:${line}` : pattern;
  });
}

/** Returns a function that gives a file with all that it imports, however indirectly. */
export function importGraph(root: string): (entry: string) => Set<string> {
  const resolve = createResolver();
  const direct = new Map<string, string[]>();
  const read = (file: string): string[] => {
    const absolute = path.resolve(root, file);
    if (!fs.existsSync(absolute)) return [];
    return specifiersIn(readSource(absolute)).flatMap((specifier) => {
      const imported = resolve(specifier, absolute);
      return imported ? relativePath(root, imported) : [];
    });
  };
  return (entry) => {
    const files = new Set([entry]);
    for (const file of files) {
      for (const imported of remember(direct, file, () => read(file))) files.add(imported);
    }
    return files;
  };
}
