// One project's store, followed through the runs of its life. The tests build on each other.
import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, playwrightConfig, startApp, type App, type Project } from './support';
import { storedBaselines, storedFiles, storedTests } from './support/store';

const ORDER = '<h1>Order</h1><button id="refund">Refund</button>';
const TOOLBAR = '<h1>Draft</h1><div><button>Save</button><button>Discard</button></div>';

const spec = (title: string, body: string, blankLines = 0) => `import { expect, test } from '@playwright/test';
${'\n'.repeat(blankLines)}test('${title}', async ({ page }) => {
  ${body}
});
`;
const refund = (path: string) => `await page.goto('${path}');
  await page.locator('#refund').click({ timeout: process.env.RED ? 200 : 10_000 });`;
const SAVE = `await page.goto('/draft');
  await page.locator('div > button').first().click();
  expect(process.env.RED).toBeUndefined();`;
const RED = { env: { RED: '1' } };

describe('baselines', () => {
  let app: App;
  let elsewhere: App;
  let project: Project;
  const files = () => storedFiles(project, '.pw-heal/baselines');
  const entries = () => storedBaselines(project).map((entry) => `${entry.project} ${entry.locator}`);
  const configure = () => {
    const projects = [{ name: 'wide' }, { name: 'narrow', testMatch: 'order.spec.ts' }];
    project.write(
      'playwright.config.ts',
      playwrightConfig({ workers: 2, projects, use: { actionTimeout: 10_000 } }, app),
    );
  };

  beforeAll(async () => {
    app = await startApp({ '/orders/1041': ORDER, '/draft': TOOLBAR });
    elsewhere = await startApp({ '/orders/2977': `${ORDER}<p>Sent today</p>`, '/draft': TOOLBAR });
    project = await createProject({
      sharesBrowser: true,
      files: {
        'order.spec.ts': spec('refunds', refund('/orders/1041?token=a1')),
        'draft.spec.ts': spec('saves', SAVE),
      },
    });
    configure();
    await project.playwright();
  });

  test('are recorded by parallel workers, for each project apart', () => {
    expect(entries().sort()).toEqual([
      "narrow page.locator('#refund')",
      "wide page.locator('#refund')",
      "wide page.locator('div > button').first()",
    ]);
  });

  test('are not rewritten while they hold, though lines, titles, the port and ids in the URL change', async () => {
    const before = files();
    app = elsewhere;
    configure();
    project.write('order.spec.ts', spec('gives the money back', refund('/orders/2977?token=b2'), 5));
    expect((await project.playwright()).code).toBe(0);
    expect(files()).toEqual(before);
  });

  test('outlast a red run, are not written by a failing test, and still lead to the repair', async () => {
    const before = files();
    app.serve({
      '/orders/2977': ORDER.replace('id="refund"', 'id="b7"'),
      '/draft': `${TOOLBAR}<button>Share</button>`,
    });
    await project.playwright(['--project=wide', '--repeat-each=2'], RED);
    expect(files()).toEqual(before);

    const { json } = await project.pwHeal(['heal', 'order', '--offline', '--json']);
    expect(json.findings).toMatchObject([{ status: 'unverified', after: expect.stringContaining("name: 'Refund'") }]);
    expect(json.findings[0].reasons).toContain('still reads "Refund"');
  });

  test('are named and skipped when corrupt or newer', async () => {
    const name = Object.keys(files()).find((file) => /"wide".*#refund/.test(files()[file]!));
    const file = `.pw-heal/baselines/${name}`;
    const original = project.read(file);
    for (const [content, why] of [
      ['{"version":1,"vari', 'corrupt'],
      ['{"version":2}', 'newer'],
    ] as const) {
      project.write(file, content);
      const { code, json } = await project.pwHeal(['heal', '--offline', '--json']);
      expect(code).toBe(1);
      expect(json.notices).toContainEqual(expect.stringMatching(`Skipped ${file}: .*${why}`));
    }
    project.write(file, original);
  });

  test('are refreshed when a lookalike is added, and a filtered run prunes nothing else', async () => {
    await project.playwright(['draft']);
    const { page } = storedBaselines(project).find(({ locator }) => locator.includes('div'))!.variants[0];
    expect(files()[`pages/${page}.json.gz`]).toContain('Share');
    expect(entries()).toHaveLength(3);
  });

  test('warn of drift, and are pruned once no test uses them', async () => {
    app.serve({
      '/draft': '<h1>Draft</h1><div><button>Discard</button><button>Save</button></div><button>Share</button>',
    });
    project.remove('order.spec.ts');
    const { code, stderr } = await project.playwright();
    expect(code).toBe(0);
    expect(stderr).toMatch(/draft.spec.ts:4 .* has drifted: it matches button "Discard", and matched button "Save"/);
    expect(entries()).toEqual(["wide page.locator('div > button').first()"]);
  });

  test('take the new element once its drift is accepted', async () => {
    expect((await project.pwHeal(['accept-drift', 'draft.spec.ts:9'])).code).toBe(2);
    const { json } = await project.pwHeal(['accept-drift', 'draft.spec.ts:4', '--json']);
    expect(json.accepted).toMatchObject([{ file: 'draft.spec.ts', line: 4 }]);
    expect((await project.pwHeal(['heal', '--offline', '--json'])).json.findings).toEqual([]);
    expect((await project.playwright()).stderr).not.toContain('drifted');
  });
});

test('a page of 100,000 elements is repaired, and one over the limit is refused', async () => {
  const page = (id: string, count: number) =>
    `<h1>Log</h1><button id="${id}">Export</button><div hidden>${'<i></i>'.repeat(count)}</div>`;
  const app = await startApp({ '/large': page('export-2', 100_000), '/huge': page('export', 250_001) });
  const body = `await page.goto('/huge');
  await page.locator('h1').click();
  await expect.soft(page.locator('#import')).toBeEnabled({ timeout: 200 });
  await page.goto('/large');
  await page.locator('#export').click({ timeout: 200 });`;
  const project = await createProject({
    app,
    files: { 'log.spec.ts': spec('exports', body) },
    config: { timeout: 90_000, use: { actionTimeout: 30_000 } },
  });

  const { stderr } = await project.playwright();
  const { json } = await project.pwHeal(['heal', '--offline', '--json']);

  expect(stderr).toContain('No baseline for /huge: the page has more than 250,000 elements.');
  expect(storedTests(project).exports!.failures[0]!.page).toBeUndefined();
  expect(json.findings).toMatchObject([
    { status: 'unrepaired', reasons: [expect.stringContaining('more than 250,000 elements')] },
    { status: 'unverified', after: expect.stringContaining('Export') },
  ]);
});

// fixtures/format-1 was written by the first release, and is never regenerated.
test('a store of format 1 still opens, with its run, its baselines and its pages', async () => {
  const project = await createProject({ fixture: 'format-1' });
  fs.renameSync(project.path('store'), project.path('.pw-heal'));
  fs.renameSync(project.path('order.spec.txt'), project.path('order.spec.ts'));

  const { json } = await project.pwHeal(['heal', '--offline', '--json']);

  expect(json.notices).toEqual([]);
  expect(json.findings).toMatchObject([
    { status: 'unverified', file: 'order.spec.ts', after: expect.stringContaining("name: 'Give back'") },
  ]);
});
