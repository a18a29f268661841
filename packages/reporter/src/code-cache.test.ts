import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { beforeEach, expect, test } from 'vitest';

let folder: string;
const at = (file: string): string => path.join(folder, 'node_modules', file);
const cacheFile = (): string => at(`.cache/pw-heal/${fs.readdirSync(at('.cache/pw-heal')).join()}`);

/** The cache is written as a process ends, so each load has a process of its own. */
function load(env: NodeJS.ProcessEnv = {}): string {
  const script = `console.log(require('./cache.cjs').requireCached(require.resolve('./big.cjs'))())`;
  return execFileSync(process.execPath, ['-e', script], { cwd: at('tool'), env, encoding: 'utf8' }).trim();
}

beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-code-'));
  const entryPoints = [path.join(import.meta.dirname, 'code-cache.ts')];
  buildSync({ entryPoints, outfile: at('tool/cache.cjs'), platform: 'node', format: 'cjs' });
  fs.writeFileSync(at('tool/big.cjs'), `module.exports = () => require('path').basename(__dirname) + ' 1';`);
  return () => fs.rmSync(folder, { recursive: true });
});

test('a second run uses what the first one stored', () => {
  expect(load()).toBe('tool 1');
  const { ino } = fs.statSync(cacheFile());

  expect(load()).toBe('tool 1');
  expect(fs.statSync(cacheFile()).ino).toBe(ino);
});

test('new code of the same length is not taken for the old', () => {
  load();
  fs.writeFileSync(at('tool/big.cjs'), fs.readFileSync(at('tool/big.cjs'), 'utf8').replace('1', '2'));

  expect(load()).toBe('tool 2');
});

test('damaged bytecode is replaced, and never run', () => {
  load();
  const damaged = fs.readFileSync(cacheFile()).fill(0, 100);
  fs.writeFileSync(cacheFile(), damaged);

  expect(load()).toBe('tool 1');
  expect(fs.readFileSync(cacheFile())).not.toEqual(damaged);
});

test('a cache that cannot be written is done without', () => {
  fs.writeFileSync(at('.cache'), '');

  expect(load()).toBe('tool 1');
});

test("Node.js's switch for its own cache turns this one off too", () => {
  expect(load({ NODE_DISABLE_COMPILE_CACHE: '1' })).toBe('tool 1');
  expect(fs.existsSync(at('.cache'))).toBe(false);
});
