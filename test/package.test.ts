import fs from 'node:fs';
import path from 'node:path';
import { publint } from 'publint';
import { expect, test } from 'vitest';
import { manifest } from '../scripts/lib/repo.mjs';
import { createProject } from './support';

const SPEC = `import { test } from '@playwright/test';
test('saves', ({ page }) => page.getByRole('button', { name: 'Save' }).click());
`;

test('the installed command prints its version', async () => {
  const project = await createProject();

  expect(await project.pwHeal(['--version'])).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
});

test('an install brings at most 25 packages and 40 MB beside Playwright, the cache of a first command included', async () => {
  const project = await createProject({ files: { 'a.spec.ts': SPEC } });
  await project.pwHeal(['check']);
  const installed = path.dirname(fs.realpathSync(project.path('node_modules/pw-heal')));

  const { packages } = JSON.parse(fs.readFileSync(path.join(installed, '.package-lock.json'), 'utf8'));
  const added = Object.keys(packages).filter(
    (name) => !/\/(@playwright\/test|playwright(-core)?|fsevents)$/.test(name),
  );
  // Other tests leave the bytecode of other V8 flags there, so the largest of each file's stands for a user's.
  const cache = path.join(installed, '.cache/pw-heal');
  const cached = fs
    .readdirSync(cache)
    .filter((name) => /-\d+$/.test(name))
    .map((name) => [name.replace(/-\d+$/, ''), bytesIn(path.join(cache, name))] as const);
  const sizes = [
    ...added.map((name) => bytesIn(path.join(installed, '..', name))),
    ...new Map(cached.sort((a, b) => a[1] - b[1])).values(),
  ];

  expect(added).toContain('node_modules/pw-heal');
  expect(added.length).toBeLessThanOrEqual(25);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(40e6);
});

test('every bundled library loads with nothing else installed, and has its licence in the notices', async () => {
  const project = await createProject();
  const folder = project.path('node_modules/pw-heal/dist/libraries');
  const files = fs.readdirSync(folder);
  const notices = project.read('node_modules/pw-heal/dist/THIRD-PARTY-NOTICES.txt').split(/^=+\n(?=\S)/m);
  const noticeOf = (name: string) => notices.find((notice) => notice.startsWith(`${name} `));

  const loads = files.map((file) => `require(${JSON.stringify(path.join(folder, file))});`).join('');
  expect(await project.run('node', ['-e', loads])).toMatchObject({ code: 0, stderr: '' });
  const names = files.flatMap((file) => /(.*)\.bundle\.cjs$/.exec(file)?.[1]?.replace('+', '/') ?? []);
  expect(names).toEqual(
    expect.arrayContaining(['ts-morph', 'openai', '@anthropic-ai/sdk', '@modelcontextprotocol/sdk']),
  );
  // The last two come with other libraries, and boolbase ships no licence file.
  for (const name of [...names, 'ajv', 'boolbase']) expect(noticeOf(name), name).toMatch(/copyright/i);
  expect(noticeOf('@ts-morph/common')).toMatch(/copy of typescript:\s+Apache License/);
});

test('a command loads only the libraries that it needs', async () => {
  const list = `process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));`;
  const project = await createProject({ files: { 'list.cjs': list, 'a.spec.ts': SPEC } });
  const heavy = ['ts-morph', 'recast', 'zod', 'openai', '@anthropic-ai', '@modelcontextprotocol', 'playwright-core'];
  const loadedBy = async (...args: string[]) => {
    const { stderr } = await project.run('node', ['--require=./list.cjs', ...args]);
    return ['commander', ...heavy].filter((name) => new RegExp(`(libraries|node_modules)/${name}[./+]`).test(stderr));
  };

  expect(await loadedBy('node_modules/.bin/pw-heal', '--help')).toEqual(['commander']);
  expect(await loadedBy('node_modules/.bin/pw-heal', 'check')).toEqual(['commander', 'ts-morph', 'zod']);
  expect(await loadedBy('-e', `require('pw-heal'); require('pw-heal/reporter');`)).toEqual([]);
});

test('the reporter is one and the same by require and by import', async () => {
  const script = `const required = require('pw-heal/reporter');
    import('pw-heal/reporter').then((imported) =>
      console.log(typeof (required.default ?? required), imported.default === required));`;
  const project = await createProject();

  expect(await project.run('node', ['-e', script])).toMatchObject({ code: 0, stdout: 'function true\n' });
});

test('everything that package.json points at is in the package, in the format that it claims', async () => {
  const project = await createProject();

  const { messages } = await publint({ pkgDir: project.path('node_modules/pw-heal'), pack: false, level: 'warning' });

  expect(messages).toEqual([]);
});

function bytesIn(place: string): number {
  const stats = fs.lstatSync(place);
  if (!stats.isDirectory()) return stats.size;
  return fs.readdirSync(place).reduce((sum, name) => sum + bytesIn(path.join(place, name)), 0);
}
