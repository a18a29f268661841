// Suites as teams write them: in each situation a renamed id is captured, and its repair proved in the browser.
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, NEWEST_PLAYWRIGHT, OLDEST_PLAYWRIGHT, playwrightConfig, startApp } from './support';
import type { Project, Result } from './support';
import { storedBaselines, storedTests } from './support/store';

/** Every page has the same buttons before and after, and only their ids change. */
function site(suffix: string) {
  const button = (name: string) => `<button id="${name}${suffix}">${name[0]!.toUpperCase()}${name.slice(1)}</button>`;
  const buttons = (...names: string[]) => names.map(button).join('');
  return {
    '/': `<h1>Home</h1>${buttons('fixture', 'hook', 'serial', 'setup', 'retried', 'legacy', 'awaited', 'shared', 'engine')}
      <button data-qa="export${suffix}">Export</button> <a href="/popup" target="_blank">Help</a>
      <button id="card${suffix}" draggable="true">Card</button> <section id="bin${suffix}" aria-label="Bin">Drop here</section><section aria-label="Shelf">Keep</section>`,
    '/popup': `<h1>Help</h1>${buttons('popup', 'second')}`,
    '/inner': `<h1>Inner</h1>${buttons('framed', 'named')}`,
    '/frames': `<h1>Frames</h1><button>Reload</button><iframe name="inner" src="/inner"></iframe>
      <iframe id="boxed" sandbox srcdoc='${button('sandboxed')}'></iframe><iframe id="editor"></iframe><x-panel></x-panel>
      <script>
        const view = document.getElementById('editor').contentWindow;
        view.document.write('${button('written')}');
        view.document.close();
        // As rich text editors do, to cut their frame off.
        view.parent = undefined;
        customElements.define('x-panel', class extends HTMLElement {
          constructor() { super(); this.attachShadow({ mode: 'open' }).innerHTML = '<p>${button('shadow')}</p>'; }
          get childNodes() { return []; }
          get firstChild() { return null; }
        });
        for (const name of ['firstChild', 'nextSibling']) Object.defineProperty(Node.prototype, name, { get: () => null });
      </script>`,
  };
}

// Only the red run is impatient, so that a busy machine cannot fail a locator that works.
const FIXTURES = `import { test as base } from '@playwright/test';
export { expect } from '@playwright/test';
export const wait = { timeout: process.env.RED ? 200 : 10_000 };
export const test = base.extend({
  home: async ({ page }, use) => {
    await page.goto('/');
    await page.locator('#fixture').click(wait);
    await use(page);
  },
});`;

const SPEC = `import type { Page } from '@playwright/test';
import { expect, test, wait } from './fixtures';

test('fixture', async ({ home }) => {
  await home.click('#legacy', wait);
  await home.waitForSelector('#awaited', wait);
  await home.locator('#card').dragTo(home.locator('#bin'), wait);
});
test('pages and frames', async ({ page, context }) => {
  await page.goto('/');
  await expect.soft(page.getByTestId('export')).toBeEnabled(wait);
  const [popup] = await Promise.all([page.waitForEvent('popup'), page.getByRole('link').click()]);
  await popup.waitForLoadState();
  await expect.soft(popup.locator('#popup')).toBeEnabled(wait);
  const second = await context.newPage();
  await second.goto('/popup');
  await expect.soft(second.locator('#second')).toBeEnabled(wait);
  await page.goto('/frames');
  await expect.soft(page.frameLocator('[name=inner]').locator('#framed')).toBeEnabled(wait);
  await expect.soft(page.frame('inner')!.locator('#named')).toBeEnabled(wait);
  await expect.soft(page.frameLocator('#boxed').locator('#sandboxed')).toBeEnabled(wait);
  await expect.soft(page.frameLocator('#editor').locator('#written')).toBeEnabled(wait);
  await expect.soft(page.locator('#shadow')).toBeEnabled(wait);
});
test('toPass', async ({ page }) => {
  await page.goto('/');
  await expect(() => page.locator('#retried').click(wait)).toPass({ timeout: wait.timeout * 4 });
});
test.describe.serial('with one page', () => {
  let page: Page;
  test.beforeAll(async ({ browser, baseURL }) => void (page = await browser.newPage({ baseURL })));
  test.afterAll(() => page.close());
  test('opens', () => page.goto('/').then(() => {}));
  test('goes on', async () => {
    await page.locator('#serial').click(wait);
  });
});
`;

const CUSTOM_ENGINE = `import { test as base } from '@playwright/test';
import { wait } from './fixtures';
const test = base.extend<{}, { engine: void }>({
  engine: [async ({ playwright }, use) => use(await playwright.selectors.register('tag', () => ({
    query: (root, tag) => root.querySelector(tag),
    queryAll: (root, tag) => [...root.querySelectorAll(tag)],
  }))), { scope: 'worker', auto: true }],
});
test('engine', async ({ page }) => {
  await page.goto('/');
  await page.locator('tag=h1').click();
  await page.locator('#engine').click(wait);
});
`;

const clicks = (id: string, header = `import { test } from '@playwright/test';`) => `${header}
test('${id}', async ({ page }) => {
  await page.goto('/');
  await page.locator('#${id}').click({ timeout: process.env.RED ? 200 : 10_000 });
});
`;

const RED = { env: { RED: '1' } };
const PATIENT = { expect: { timeout: 10_000 }, use: { actionTimeout: 10_000 } };
const findingFor = ({ json }: Result, text: string) => json.findings.find(({ before }: any) => before?.includes(text));

describe.each([OLDEST_PLAYWRIGHT, NEWEST_PLAYWRIGHT])('on Playwright %s', (playwright) => {
  let project: Project;
  let heal: Result;

  beforeAll(async () => {
    const app = await startApp(site(''));
    project = await createProject({
      app,
      playwright,
      files: {
        'fixtures.ts': FIXTURES,
        'main.spec.ts': SPEC,
        'engine.spec.ts': CUSTOM_ENGINE,
        'login.setup.ts': clicks('setup'),
        'both.ts': clicks('shared'),
      },
      config: {
        ...PATIENT,
        workers: 2,
        use: { ...PATIENT.use, testIdAttribute: 'data-qa' },
        projects: [
          { name: 'main' },
          { name: 'setup', testMatch: '*.setup.ts' },
          { name: 'wide', testMatch: 'both.ts', dependencies: ['setup'] },
        ],
      },
    });
    const green = await project.playwright();
    expect(green.code, green.stdout).toBe(0);
    expect(green.stderr).toBe('');
    app.serve(site('-2'));
    await project.playwright([], RED);
    heal = await project.pwHeal(['heal', '--json']);
    expect(heal.json, heal.stderr).toBeDefined();
  });

  test.each([
    ['a custom fixture', '#fixture'],
    ['page.click(selector)', '#legacy'],
    ['waitForSelector', '#awaited'],
    ["dragTo's source", '#card'],
    ["dragTo's target", '#bin'],
    ['a popup', '#popup'],
    ['a second page', '#second'],
    ['a frame locator', '#framed'],
    ['page.frame()', '#named'],
    ['a sandboxed frame', '#sandboxed'],
    ['a frame that a script wrote and cut off', '#written'],
    ['shadow DOM with patched prototypes', '#shadow'],
    ['toPass', '#retried'],
    ['a serial suite with a page from a hook', '#serial'],
    ['a suite with an engine of its own', '#engine'],
    ['a setup project', '#setup'],
  ])('%s has a baseline and is repaired', (_, id) => {
    expect(storedBaselines(project).map(({ locator }) => locator)).toContainEqual(expect.stringContaining(id));
    const finding = findingFor(heal, id);
    expect(finding, JSON.stringify(finding)).toMatchObject({
      status: 'proposed',
      after: expect.stringMatching(new RegExp(id.slice(1), 'i')),
    });
  });

  test("a test id is read by the project's attribute", () => {
    expect(findingFor(heal, 'export')).toMatchObject({ after: expect.stringContaining("getByTestId('export-2')") });
  });

  test('every soft failure is captured in one run', () => {
    expect(storedTests(project)['pages and frames']!.failures.filter(({ page }) => page)).toHaveLength(8);
  });

  test('nothing is left unrepaired', () => {
    expect(heal.json.findings.filter(({ status }: any) => status !== 'proposed')).toEqual([]);
  });

  // With or without pw-heal, the oldest Playwright hangs there on a config in .mjs.
  const hangs = playwright === OLDEST_PLAYWRIGHT && Number.parseInt(process.versions.node) >= 24;

  describe.skipIf(hangs)('in a pnpm monorepo, under a path with spaces and accents', () => {
    const home = 'packages/café app';
    const config = ['--config', 'e2e/nightly.config.mjs'];
    let monorepo: Project;
    let healed: Result;

    beforeAll(async () => {
      const app = await startApp(site('-2'));
      // Older versions count the flaky test's first attempt too.
      const maxFailures = playwright === OLDEST_PLAYWRIGHT ? 3 : 2;
      const flaky = `import { test } from '@playwright/test';
test('flaky', async ({ page }, { retry }) => {
  await page.setContent(retry ? '<button id="late">Late</button>' : '<button id="late-2">Late</button>');
  await page.locator('#late').click({ timeout: retry ? 10_000 : 200 });
});`;
      monorepo = await createProject({
        playwright,
        config: false,
        files: {
          [`${home}/package.json`]: '{ "type": "module" }',
          [`${home}/e2e/nightly.config.mjs`]: playwrightConfig(
            { ...PATIENT, retries: 1, maxFailures, projects: [{ name: 'all' }] },
            app,
          ),
          [`${home}/e2e/pw-heal.config.json`]: JSON.stringify({ testCommand: ['node', 'run.cjs'] }),
          [`${home}/e2e/run.cjs`]: `require('fs').writeFileSync('used.txt', '');
process.exitCode = require('child_process').spawnSync(process.execPath, [require.resolve('@playwright/test/cli'), 'test', ...process.argv.slice(2)], { stdio: 'inherit' }).status;`,
          [`${home}/e2e/a flaky.spec.js`]: flaky,
          [`${home}/e2e/b é.spec.ts`]: `import { test } from '@playwright/test';
import { save } from '../../shared/steps.js';
test.describe.configure({ retries: 0 });
test('esm', async ({ page }) => {
  await page.goto('/');
  await page.locator('#legacy').click({ timeout: process.env.RED ? 200 : 10_000 });
  await save(page);
});`,
          'packages/shared/package.json': '{ "type": "module" }',
          'packages/shared/steps.js': `export const save = (page) => page.locator('#shared').click();\n`,
          [`${home}/e2e/c.spec.cjs`]: clicks(
            'engine',
            `const { test } = require('@playwright/test');\ntest.describe.configure({ retries: 0 });`,
          ),
          [`${home}/e2e/d.spec.js`]: clicks('hook'),
        },
      });
      layOutLikePnpm(monorepo, home);
      const cli = (file: string, args: string[], options = {}) =>
        monorepo.run('node', [`node_modules/${file}`, ...args, ...config], { cwd: home, ...options });
      await cli('@playwright/test/cli.js', ['test'], RED);
      healed = await cli('pw-heal/dist/cli.cjs', ['heal', '--json']);
      expect(healed.json, healed.stderr).toBeDefined();
    });

    test('ESM TypeScript and CommonJS JavaScript are repaired, through testCommand, after maxFailures', () => {
      expect(findingFor(healed, '#legacy')).toMatchObject({ status: 'proposed', file: 'b é.spec.ts', line: 6 });
      expect(findingFor(healed, '#engine')).toMatchObject({ status: 'proposed', file: 'c.spec.cjs', line: 5 });
      expect(findingFor(healed, '#hook')).toMatchObject({ status: 'proposed', file: 'd.spec.js' });
      expect(healed.json.summary.unrunTests).toBe(0);
      expect(monorepo.exists(`${home}/e2e/used.txt`)).toBe(true);
    });

    test("a locator in another package gets a suggestion, since it lies outside the config's folder", () => {
      expect(findingFor(healed, '#shared')).toMatchObject({ status: 'manual', file: '../../shared/steps.js' });
    });

    test('a test that passes on its retry is flaky, and is not repaired', () => {
      const findings = healed.json.findings.filter(({ file }: any) => file === 'a flaky.spec.js');
      expect(findings).toMatchObject([{ diagnosis: 'flaky', after: null }]);
    });
  });
});

/** Each package in a folder of its own with links to what it declares, so that nothing is found by being hoisted. */
function layOutLikePnpm(project: Project, home: string): void {
  const installed = path.dirname(fs.realpathSync(project.path('node_modules/pw-heal')));
  const moved = ['pw-heal', '@playwright/test', 'playwright', 'playwright-core'];
  const folderOf = (name: string) => project.path(`node_modules/.pnpm/${name.replace('/', '+')} é/node_modules`);
  const link = (name: string, folder: string) => {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.symlinkSync(path.join(moved.includes(name) ? folderOf(name) : installed, name), path.join(folder, name));
  };
  project.remove('node_modules');
  for (const name of moved) {
    fs.cpSync(path.join(installed, name), path.join(folderOf(name), name), { recursive: true });
    const manifest = JSON.parse(fs.readFileSync(path.join(installed, name, 'package.json'), 'utf8'));
    for (const needed of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }))
      link(needed, folderOf(name));
  }
  for (const name of ['pw-heal', '@playwright/test']) link(name, project.path(`${home}/node_modules`));
}
