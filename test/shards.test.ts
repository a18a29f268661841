// The pipeline of docs/ci.md: shards write blob reports, and a checkout at another path merges and heals them.
import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createProject, startApp, type Project, type Result } from './support';
import { storedBaselines, storedTests } from './support/store';

const site = (suffix: string) => ({
  '/': `<h1>Orders</h1><button id="export${suffix}">Export</button><button id="archive${suffix}">Archive</button>`,
});
const spec = (id: string) => `import { test } from '@playwright/test';
test('${id}', async ({ page }) => {
  await page.goto('/');
  await page.locator('#${id}').click({ timeout: process.env.RED ? 200 : 10_000 });
});
`;

let checkout: Project;
let baselines: ReturnType<typeof storedBaselines>;
let heals: Result[];

beforeAll(async () => {
  const app = await startApp(site(''));
  const files = { 'tests/export.spec.ts': spec('export'), 'tests/archive.spec.ts': spec('archive') };
  const machine = () => createProject({ sharesBrowser: true, app, files, config: { testDir: 'tests' } });
  const shards = [await machine(), await machine()];
  checkout = await machine();
  const runAndMerge = async (env: NodeJS.ProcessEnv) => {
    fs.rmSync(checkout.path('blobs'), { recursive: true, force: true });
    await Promise.all(
      shards.map(async (shard, i) => {
        await shard.playwright([`--shard=${i + 1}/2`, '--reporter=blob,pw-heal/reporter'], { env });
        fs.cpSync(shard.path('blob-report'), checkout.path('blobs'), { recursive: true });
      }),
    );
    const merge = await checkout.run('playwright', [
      ...['merge-reports', '--config', 'playwright.config.ts'],
      ...['--reporter', 'pw-heal/reporter', 'blobs'],
    ]);
    expect(merge).toMatchObject({ code: 0, stderr: '' });
  };

  await runAndMerge({});
  baselines = storedBaselines(checkout);
  app.serve(site('-2'));
  await runAndMerge({ RED: '1' });
  await Promise.all(shards.map((shard) => shard.cleanup()));
  await checkout.run('git', ['init']);
  heals = [];
  for (const n of [1, 2])
    heals.push(await checkout.pwHeal(['heal', '--ci', '--json', '--shard', `${n}/2`, '--patch', `${n}.patch`]));
});

test("a merge rebuilds both shards' baselines", () => {
  expect(baselines.map(({ locator }) => locator).sort()).toEqual([
    "page.locator('#archive')",
    "page.locator('#export')",
  ]);
});

test('a merge rebuilds the captures, with paths that hold in this checkout', () => {
  for (const id of ['export', 'archive']) {
    const { test, failures } = storedTests(checkout)[id]!;
    expect(test.file).toBe(`tests/${id}.spec.ts`);
    expect(checkout.exists(`.pw-heal/run/pages/${failures[0]!.page}.json.gz`)).toBe(true);
    expect(checkout.exists(`.pw-heal/run/screenshots/${failures[0]!.screenshot!.image}.jpg`)).toBe(true);
  }
});

test('each shard of heal takes its own share', () => {
  expect(heals.map(({ json }) => json.findings.map(({ file, status }: any) => `${file} ${status}`))).toEqual([
    ['tests/archive.spec.ts proposed'],
    ['tests/export.spec.ts proposed'],
  ]);
});

test('git applies both patches, and the suite passes', async () => {
  expect(await checkout.run('git', ['apply', '--allow-empty', '1.patch', '2.patch'])).toMatchObject({ code: 0 });
  expect((await checkout.playwright()).code).toBe(0);
});
