// The project's files as text, for the questions that take a search of all of them.
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { relativePath } from '@pw-heal/reporter/store/files';
import { memo } from '@pw-heal/strategies/cache';
import { globSync } from 'tinyglobby';
import { attempt } from '../attempt';
import type { Modules } from './modules';

export const SCRIPTS = 'ts,tsx,mts,cts,js,jsx,mjs,cjs';

const GENERATED = ['node_modules', 'dist', 'build', 'coverage', 'playwright-report', 'test-results'];
const LARGEST = 2_000_000;

/** By path from the root, for the files under `folder` that have one of the endings. */
export function readFiles(root: string, folder: string, endings: string): Map<string, string> {
  const ignore = [...GENERATED.map((name) => `**/${name}/**`), '**/*.d.ts', '**/*.min.js'];
  const files = globSync(`**/*.{${endings}}`, { cwd: folder, ignore, followSymbolicLinks: false }).sort();
  const read = (file: string): string => (statSync(file).size > LARGEST ? '' : readFileSync(file, 'utf8'));
  return new Map(
    files
      .map((file) => path.join(folder, file))
      .map((file) => [relativePath(root, file), attempt(() => read(file)) ?? '']),
  );
}

export const scriptsOf = memo(({ root }: Modules): Map<string, string> => readFiles(root, root, SCRIPTS));
