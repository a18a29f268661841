// `heal` answers from the latest run and the present source, and reaches the tests that never ran.
import { beforeAll, describe, expect, test } from 'vitest';
import {
  createProject,
  NEWEST_PLAYWRIGHT,
  OLDEST_PLAYWRIGHT,
  playwrightConfig,
  startApp,
  type App,
  type Project,
} from './support';

const NAMES = ['save', 'print', 'share', 'send'];
const site = (suffix: string) => ({
  '/': `<h1>Draft</h1>${NAMES.map((name) => `<button id="${name}${suffix}">${name} it</button>`).join('')}`,
});
const step = (name: string, details = '') => `test('${name}', ${details}async ({ page }) => {
  await page.goto('/');
  await page.locator('#${name}-btn').click({ timeout: process.env.RED ? 200 : 5000 });
});\n`;
const file = (...parts: string[]) => `import { expect, test } from '@playwright/test';\n${parts.join('')}`;
const RED = { env: { RED: '1' } };

describe.each([OLDEST_PLAYWRIGHT, NEWEST_PLAYWRIGHT])('with Playwright %s', (playwright) => {
  test('one apply reaches the tests behind a setup project, a serial test and maxFailures, in a config with a shard', async () => {
    const app = await startApp(site('-action'));
    const projects = [
      { name: 'setup', testMatch: '*.setup.ts' },
      { name: 'app', dependencies: ['setup'] },
    ];
    const project = await createProject({
      sharesBrowser: true,
      app,
      playwright,
      config: { projects, maxFailures: 1, shard: { current: 2, total: 2 } },
      files: {
        'login.setup.ts': file(step('save')),
        'a.spec.ts': file(...[1, 2, 3].map((n) => `test('in the other shard ${n}', () => {});`)),
        'b.spec.ts': file(`test.describe.configure({ mode: 'serial' });\n`, step('print'), step('share')),
        'c.spec.ts': file(
          step('send').replace('5000 });\n', `5000 });\n  expect('new').toMatchSnapshot('golden.txt');\n`),
        ),
      },
    });
    await project.playwright([], RED);
    const offline = await project.pwHeal(['heal', '--offline']);
    expect(offline.stdout).toContain('1 unverified repair, 3 tests not run.');

    const { json } = await project.pwHeal(['heal', '--apply', '--json']);
    expect(json.summary).toMatchObject({ applied: 4, unrepaired: 1, unrunTests: 0 });
    expect(json.findings.find(({ status }) => status === 'unrepaired').reasons[0]).toContain("snapshot doesn't exist");
    expect(project.exists('c.spec.ts-snapshots')).toBe(false);
  });
});

describe('a stored run', () => {
  let app: App;
  let project: Project;
  const heal = async (...args: string[]) => {
    app.requests.length = 0;
    const result = await project.pwHeal(['heal', '--json', ...args]);
    return { ...result, visits: app.requests.filter((path) => path === '/').length };
  };
  const filesOf = ({ json }) => json.findings.map((finding) => finding.file);

  beforeAll(async () => {
    app = await startApp(site('-btn'));
    project = await createProject({
      sharesBrowser: true,
      app,
      files: {
        'a.spec.ts': file(step('save', `{ tag: '@smoke' }, `)),
        'b.spec.ts': file(`test.describe('drafts', { tag: '@slow' }, () => {\n${step('print')}});`),
        'c.spec.ts': file(`import { id } from './ids';\n`, step('share').replace("'#share-btn'", 'id')),
        'ids.ts': `export const id = 'h1';\n`,
      },
    });
    await project.playwright();
  });

  test('that is green and current is answered from', async () => {
    expect(await heal()).toMatchObject({ code: 0, visits: 0, json: { notices: [] } });
  });

  test('is caught up with a changed constant and a new spec, and nothing else runs', async () => {
    project.write('ids.ts', `export const id = 'main h1, h1';\n`);
    project.write('d.spec.ts', file(step('send')));
    expect(await heal('--offline')).toMatchObject({ code: 1, visits: 0, json: { summary: { unrunTests: 1 } } });
    expect(await heal()).toMatchObject({
      code: 0,
      visits: 2,
      json: { notices: [expect.stringMatching(/^ids.ts and 1 other file have changed/)] },
    });
    project.remove('d.spec.ts');
  });

  test("is run again when the app's source has changed", async () => {
    project.write('src/app.js', 'export {};');
    expect(await heal()).toMatchObject({ code: 0, visits: 3 });
    expect(await heal()).toMatchObject({ code: 0, visits: 0 });
  });

  test('is not answered from after a run with --reporter, whose traces and last-run file stay', async () => {
    app.serve(site('-action'));
    const env = { RED: '1', PLAYWRIGHT_LAST_RUN_OUTPUT_FILE: project.path('.cache/deep/er/last.json') };
    await project.playwright(['--reporter=line'], { env });
    project.write('test-results/trace.zip', 'mine');
    const note = project.read('.cache/deep/er/last.json');

    expect((await project.pwHeal(['heal', '--offline', '--json'], { env })).json.error.code).toBe('STALE_RUN');
    const { json } = await project.pwHeal(['heal', '--json'], { env });
    expect(json.summary).toMatchObject({ failedTests: 2, repairs: 2 });
    expect(json.notices).toEqual([expect.stringContaining('Playwright has run since')]);
    expect([project.read('test-results/trace.zip'), project.read('.cache/deep/er/last.json')]).toEqual(['mine', note]);
  });

  test('is searched by tag as Playwright would, and a search that finds nothing loses no failure', async () => {
    expect(filesOf(await heal('--offline', '--grep', '@smoke'))).toEqual(['a.spec.ts']);
    expect(filesOf(await heal('--offline', '--grep', 'drafts @slow print'))).toEqual(['b.spec.ts']);
    expect(await heal('--offline', '--grep', '@none')).toMatchObject({
      visits: 0,
      json: { error: { code: 'NOT_IN_RUN' } },
    });
    expect((await heal('--grep', '@none')).code).toBe(2);
    expect(await heal('--offline')).toMatchObject({ json: { summary: { failedTests: 2 }, notices: [] } });
  });
});

test('a locator that breaks in globalSetup is explained', async () => {
  const app = await startApp(site('-action'));
  const project = await createProject({
    files: {
      'playwright.config.ts': playwrightConfig({ globalSetup: './login.ts' }, app),
      'login.ts': `import { chromium } from '@playwright/test';
export default async ({ projects: [{ use }] }) => {
  const browser = await chromium.launch(use.launchOptions);
  const page = await browser.newPage();
  await page.goto(use.baseURL);
  await page.locator('#save-btn').click({ timeout: 300 }).finally(() => browser.close());
};`,
      'a.spec.ts': file(step('print')),
    },
  });
  const { code, json } = await project.pwHeal(['heal', '--apply', '--json']);
  expect(code).toBe(1);
  expect(json.findings).toMatchObject([
    {
      status: 'unrepaired',
      file: 'login.ts',
      line: 6,
      before: "page.locator('#save-btn')",
      nextStep: expect.stringContaining('setup project'),
    },
  ]);
});
