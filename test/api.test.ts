import path from 'node:path';
import { expect, inject, test } from 'vitest';
import { root } from '../scripts/lib/repo.mjs';
import { createProject, startApp, type Project } from './support';

const SPEC = `import { test } from '@playwright/test';
test('saves', async ({ page }) => {
  await page.goto('/');
  await page.locator('#save-btn').click();
});`;

const tool = (file: string) => path.join(root, 'node_modules', file);

/** Runs the code as a user's ES module, and gives what it returns. */
async function script(project: Project, body: string) {
  project.write(
    'script.mjs',
    `import { heal, check } from 'pw-heal';
    const failure = (promise) => promise.then(() => 'resolved', (e) => ({ ...e, isError: e instanceof Error }));
    console.log(JSON.stringify(await (async () => { ${body} })()));`,
  );
  const { json, stderr } = await project.run('node', ['script.mjs']);
  expect(stderr).toBe('');
  return json;
}

test('require and import give the same two functions, and the reporter is its class', async () => {
  const seen = await script(
    await createProject(),
    `const require = (await import('node:module')).createRequire(import.meta.url);
    const Reporter = require('pw-heal/reporter');
    return [Object.keys(require('pw-heal')), require('pw-heal').heal === heal, new Reporter().printsToStdio(),
      (await import('pw-heal/reporter')).default === Reporter];`,
  );

  expect(seen).toEqual([['check', 'heal'], true, false, true]);
});

test('heal reports its progress, takes its edit back when aborted, and otherwise applies it', async () => {
  const app = await startApp({ '/': '<button id="save-btn">Save</button>' });
  const project = await createProject({ sharesBrowser: true, app, files: { 'save.spec.ts': SPEC } });
  await project.playwright();
  app.serve({ '/': '<button id="save-button">Save</button>' });

  const { aborted, phases } = await script(
    project,
    `const controller = new AbortController();
    const phases = new Set();
    const onProgress = ({ phase }) => phases.add(phase).has('verify') && controller.abort();
    const aborted = await failure(heal({ rerun: true, apply: true, signal: controller.signal, onProgress }));
    return { aborted, phases: [...phases] };`,
  );
  expect(phases).toEqual(['run', 'diagnose', 'rehearse', 'edit', 'verify']);
  expect(aborted).toMatchObject({ code: 'INTERRUPTED' });
  expect(project.read('save.spec.ts')).toBe(SPEC);

  const { findings } = await script(project, 'return heal({ apply: true });');
  expect(findings).toMatchObject([{ status: 'applied', file: 'save.spec.ts', line: 4 }]);
  expect(project.read('save.spec.ts')).toContain(findings[0].after);
});

test('check resolves to its scores, and every rejection has a code and a cure', async () => {
  const project = await createProject({ config: false, files: { 'save.spec.ts': SPEC } });

  const { scores, errors } = await script(
    project,
    `const scores = await check();
    const errors = [];
    for (const call of [
      () => heal(),
      () => heal({ apply: 'false' }),
      () => heal({ aply: true }),
      () => heal({ filters: ['--update-snapshots'] }),
      () => heal(null),
      () => check({ paths: ['nowhere'] }),
      () => check({ onProgress() { throw new Error('oops'); } }),
      () => heal({ signal: AbortSignal.abort() }),
      () => check({ signal: AbortSignal.abort('a reason of my own') }),
      () => { process.cwd = () => { throw new Error('unforeseen'); }; return heal(); },
    ]) errors.push(await failure(call()));
    return { scores, errors };`,
  );

  expect(scores.locators).toMatchObject([{ code: "page.locator('#save-btn')" }]);
  const codes = 'NO_CONFIG USAGE USAGE USAGE USAGE NO_SUCH_PATH USAGE INTERRUPTED INTERRUPTED INTERNAL'.split(' ');
  expect(errors).toMatchObject(
    codes.map((code) => ({ code, name: 'HealError', isError: true, cure: expect.stringMatching(/\w/) })),
  );
});

test('the declarations type a CommonJS and an ES module alike', async () => {
  const source = `import { heal, type HealError } from 'pw-heal';
    import Reporter, { type ReporterOptions } from 'pw-heal/reporter';
    const options: ReporterOptions = { mode: 'continue' };
    new Reporter(options).printsToStdio?.();
    heal({ apply: true }).then(
      ({ findings }) => findings.map((finding) => finding.status === 'applied' && finding.after.length),
      (error: HealError) => error.cure,
    );
    // @ts-expect-error
    heal({ apply: 'yes' });`;
  const project = await createProject({ files: { 'use.cts': source, 'use.mts': source } });
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'node16'];

  const result = await project.run('node', [tool('typescript/bin/tsc'), ...flags, 'use.cts', 'use.mts']);

  expect(result).toMatchObject({ code: 0, stdout: '' });
});

test('Are The Types Wrong finds nothing, under node10 resolution too', async () => {
  const project = await createProject();

  const { code, stdout } = await project.run(tool('.bin/attw'), [inject('tarball'), '--no-definitely-typed']);

  expect(stdout).toContain('No problems found');
  expect(code).toBe(0);
});
