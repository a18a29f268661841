import { publint } from 'publint';
import { expect, test } from 'vitest';
import { manifest } from '../scripts/lib/repo.mjs';
import { createProject } from './support';

test('the installed command prints its version', async () => {
  const project = await createProject();

  expect(await project.pwHeal(['--version'])).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
});

test('--help loads no heavy library', async () => {
  const list = `process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));`;
  const project = await createProject({ files: { 'list.cjs': list } });

  const { stderr } = await project.pwHeal(['--help'], { env: { NODE_OPTIONS: '--require ./list.cjs' } });

  const loaded = new Set([...stderr.matchAll(/node_modules\/([^/]+)/g)].map((match) => match[1]));
  const heavy = ['ts-morph', 'recast', 'zod', 'openai', '@anthropic-ai', '@modelcontextprotocol', 'playwright-core'];
  expect(loaded).toContain('commander');
  expect(heavy.filter((name) => loaded.has(name))).toEqual([]);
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
