import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { CheckOptions } from '../types';
import { check } from './check';
import { FORMATS } from './formats';
import { scan } from './scan';

type Files = Record<string, string>;

function folder(files: Files) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-check-'));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const write = (more: Files) => {
    for (const [file, text] of Object.entries(more)) {
      fs.mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
      fs.writeFileSync(path.join(cwd, file), text);
    }
  };
  write(files);
  const git = (...args: string[]) =>
    execFileSync(
      'git',
      ['-c', 'user.name=t', '-c', 'user.email=t@example.com', '-c', 'commit.gpgsign=false', ...args],
      { cwd, stdio: 'pipe' },
    );
  const run = (options?: CheckOptions) => check({ cwd, ...options });
  const checked = async (options?: CheckOptions) => (await run(options)).files.map(({ file }) => file).sort();
  return { cwd, write, git, run, checked };
}

const spec = (body: string, head = '') =>
  `import { test, expect } from '@playwright/test'; ${head}\ntest('t', async ({ page, context }) => {\n${body}\n});`;
const FRAGILE = spec("await page.locator('.css-1x2y3z').click();");

/** Each locator with its values filled in, in the order of the source. */
async function found(files: Files) {
  const { locators, skipped } = await folder(files).run();
  expect(skipped).toEqual([]);
  return locators
    .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column)
    .map((one) => one.resolved);
}
const selectors = (...all: string[]) => all.map((one) => `locator('${one}')`);

describe('finding locators', () => {
  test('a chain is one locator, with the locators written inside it', async () => {
    const chain =
      "getByRole('row', { name: /a/i }).filter({ has: page.locator('.x') }).or(page.getByText('b')).nth(-2)";
    expect(await found({ 'a.spec.ts': spec(`await page.${chain}.click();`) })).toEqual([chain]);
  });

  test('a locator that goes on from another is scored for its own links', async () => {
    const { locators } = await folder({
      'a.spec.ts': spec("const row = page.locator('.jss1');\nrow.getByRole('button');\nrow.first();"),
    }).run();
    expect(locators.map(({ code, score }) => [code, score])).toEqual([
      ["page.locator('.jss1')", 70],
      ['row.first()', 20],
      ["row.getByRole('button')", 0],
    ]);
  });

  test("a page's selector methods count, and a locator's or a keyboard's values do not", async () => {
    const body = `await page.click('a'); await page.fill('b', 'secret'); const c = await page.waitForSelector('c');
      await c.$$('d'); await page.dragAndDrop('e', 'f'); await (await context.newPage()).hover('g');
      await c.fill('.value'); await page.keyboard.press('Enter'); await page.mouse.click(1, 2);`;
    expect(await found({ 'a.spec.ts': spec(body) })).toEqual(selectors(...'abcdefg'));
    expect(JSON.stringify(await folder({ 'a.spec.ts': spec(body) }).run())).not.toContain('secret');
  });

  test('a page is known by its type, its fixture or its use, whatever it is called', async () => {
    expect(
      await found({
        'a.ts':
          "import type { Page as P } from '@playwright/test'; export class Base { constructor(protected tab: P) {} }",
        'b.ts': "import { Base } from './a'; class B extends Base { go() { return this.tab.click('inherited'); } }",
        'c.js': "/** @param {import('@playwright/test').Page} p */\nexport const go = (p) => p.click('documented');",
        'd.js': "async function go(p) { await p.goto('/'); await p.click('used'); }",
        'e.js': "async function go(p) { await p.fill('#selector', 'x'); }",
        'f.ts':
          "import { test as base } from '@playwright/test'; export const it = base.extend({ x: async ({ page }) => page.tap('fixture') });",
        'g.ts': "import { it } from './f'; it('t', ({ page: tab }) => tab.click('renamed'));",
        'h.js': "class H { constructor(page) { this.save = page.getByText('untyped'); } }",
        'i.ts':
          "import { type Page } from 'playwright'; interface O { tab: Page } const go = ({ tab }: O) => tab.click('shape');",
      }),
    ).toEqual([
      ...selectors('inherited', 'documented', 'used', '#selector', 'fixture', 'renamed'),
      "getByText('untyped')",
      "locator('shape')",
    ]);
  });

  test("other libraries' methods of the same names are left alone", async () => {
    expect(
      await found({
        'a.test.tsx': `import { screen, render, within } from '@testing-library/react';
          screen.getByRole('button', { name: 'x' }).click(); const view = render(<A />); view.getByText('x'); within(view).getByTestId('x');`,
        'utils.ts': "export * from '@testing-library/react';",
        'b.test.ts': "import { screen } from './utils'; const get = () => screen.getByTestId('x');",
        'c.spec.ts':
          spec(`[1].filter(Boolean); (await page.title()).split('').filter((c) => c); items.filter({ done: true });
          await page.evaluate(() => $('.a').first().click()); await page.evaluate(() => window.jQuery('a').last()); queue.first();`),
        'd.ts': `const page = new Paginator(); page.click('#next'); page.first(); function paint(page) { page.fill('red', 1); }
          async function find(books) { return await books.getByTitle('Emma'); } const user = users.getByRole('admin');`,
        'e.js':
          "const puppeteer = require('puppeteer'); async function go(page) { await page.goto('/'); await page.click('#a'); }",
        'f.spec.ts': spec("{ const page = { click(x) {} }; await page.click('#a'); }"),
      }),
    ).toEqual([]);
  });

  test("page objects' locators can be narrowed in a test", async () => {
    const body =
      "await shop.rows.nth(2).click(); await expect(shop.rows.first()).toBeVisible(); shop.rows.filter({ hasText: 'a' });";
    expect(await found({ 'a.spec.ts': spec(body) })).toEqual(['nth(2)', 'first()', "filter({ hasText: 'a' })"]);
  });

  test('a selector that is handed to a helper is scored where it is written', async () => {
    const helpers = `import type { Page } from '@playwright/test';
      export class Base { constructor(readonly page: Page) {} type(selector, text) { return this.page.fill(selector, text); } }
      export const press = (page: Page, selector) => (page.isClosed() ? again(page, selector) : page.locator(selector).click());
      export const again = (page, selector) => press(page, selector);`;
    const body =
      "await new Base(page).type('.a', '.value'); await press(page, '.b'); await again(page, '.c'); await press(page, other);";
    expect(
      await found({
        'a.spec.ts': spec(body, "import { Base, press, again } from './helpers';"),
        'helpers.ts': helpers,
      }),
    ).toEqual(selectors('.a', '.b', '.c', '…', '…'));
  });

  test("each link keeps the site of its method's name", async () => {
    const { locators } = await scan(folder({ 'a.spec.ts': spec("page\n  .locator('a')\n  .first();") }));
    expect(locators).toMatchObject([
      {
        code: "page.locator('a').first()",
        locator: [{ origin: [{ file: 'a.spec.ts', line: 4, column: 4 }] }, { origin: [{ line: 5, column: 4 }] }],
      },
    ]);
  });
});

describe('following values', () => {
  test('through constants, enums, maps, classes and functions', async () => {
    const head = `const A = '.a'; enum E { B = '.b' } const base = { c: '.c' }; const M = Object.freeze({ ...base, deep: { d: A + ' .d' } } as const);
      const { deep: { d } } = M; class K { static e = '.e'; f = '.f'; get g() { return this.f + ' .g'; } } const row = (n) => \`.row-\${n}\`;`;
    const values = ['A', 'E.B', "M['c']", 'd', 'K.e', 'new K().g', "row('x')", 'row(id)', "[A, E.B].join(', ')"];
    const body = values.map((value) => `page.locator(${value});`).join('\n');
    expect(await found({ 'a.spec.ts': spec(body, head) })).toEqual(
      selectors('.a', '.b', '.c', '.a .d', '.e', '.f .g', '.row-x', '.row-…', '.a, .b'),
    );
  });

  test('through imports, re-exports, JSON, require and path aliases', async () => {
    const head = `import one, { two, three } from './lib/index.js'; import * as all from '@lib/values'; import data from './data.json';
      const { six } = require('./old.cjs');`;
    expect(
      await found({
        'tsconfig.json': '{ /* comment */ "compilerOptions": { "paths": { "@lib/*": ["./lib/*"] } } }',
        'lib/values.ts': "export const two = '.two', four = '.four'; const x = '.three'; export { x };",
        'lib/index.ts': "export * from './values'; export { x as three } from './values'; export default '.one';",
        'data.json': '{ "five": [".five"] }',
        'old.cjs': "module.exports = { six: '.six' };",
        'a.spec.ts': spec(
          ['one', 'two', 'three', 'all.four', 'data.five[0]', 'six'].map((value) => `page.locator(${value});`).join(''),
          head,
        ),
      }),
    ).toEqual(selectors('.one', '.two', '.three', '.four', '.five', '.six'));
  });

  test('a name that is shadowed, reassigned or circular is unknown', async () => {
    const head =
      "const s = '.outer'; let r = '.a'; r = '.b'; const x = y, y = x; const f = () => f() + f(); import { z } from './a.spec'; export * from './a.spec';";
    const body =
      'all.forEach((s) => page.locator(s)); page.locator(r); page.locator(x); page.locator(f()); page.locator(z);';
    expect(await found({ 'a.spec.ts': spec(body, head) })).toEqual(selectors(...'……………'));
  });

  test('holes add nothing to a score', async () => {
    const body =
      "page.locator(`[data-testid=${a}] ${b}`); page.getByRole('link', { name: `Cart (${n})` }); page.getByRole('link', options); page.locator(s);";
    expect((await folder({ 'a.spec.ts': spec(body) }).run()).summary).toMatchObject({
      locators: 4,
      unknown: 1,
      worstScore: 0,
    });
  });

  test('the worse side of a condition is scored', async () => {
    expect(await found({ 'a.spec.ts': spec("page.locator(wide ? '#menu' : '.jss1');") })).toEqual(selectors('.jss1'));
  });
});

describe('what is checked', () => {
  test('comments and settings leave locators out', async () => {
    const project = folder({
      'pw-heal.config.json': JSON.stringify({ ignore: { files: ['legacy/**'], locators: ['.vendor'] } }),
      'legacy/a.spec.ts': FRAGILE,
      'a.spec.ts': spec(
        `// pw-heal-ignore: third party
        await expect(
          page.locator('.above'),
        ).toBeVisible();
        page.locator('.beside'); // pw-heal-ignore
        page.locator('.kept');
        page.locator(OLD); page.locator('.vendor-x');`,
        "\n// pw-heal-ignore\nconst OLD = '.old';",
      ),
    });
    expect(await project.run()).toMatchObject({
      locators: [{ resolved: "locator('.kept')" }],
      summary: { ignored: 4 },
    });
  });

  test('what git ignores is left out unless it is named', async () => {
    const project = folder({
      '.gitignore': 'out/\n*.gen.ts',
      'sub/.gitignore': '!b.gen.ts',
      'out/a.ts': FRAGILE,
      'a.gen.ts': FRAGILE,
      'sub/b.gen.ts': FRAGILE,
      'node_modules/x/a.js': FRAGILE,
    });
    project.git('init');
    expect(await project.checked()).toEqual(['sub/b.gen.ts']);
    expect(await project.checked({ paths: ['out', 'a.gen.ts'] })).toEqual(['a.gen.ts', 'out/a.ts']);
    await expect(project.run({ paths: ['nowhere'] })).rejects.toMatchObject({ code: 'NO_SUCH_PATH' });
  });

  test('a file with a syntax error is named and skipped', async () => {
    const { skipped, summary } = await folder({ 'a.spec.ts': '\nconst = ;', 'b.spec.ts': FRAGILE }).run();
    expect(skipped).toEqual([{ file: 'a.spec.ts', line: 2, reason: 'syntax error: Variable declaration expected' }]);
    expect(summary.locators).toBe(1);
  });

  test("the config's test id attribute is read without running the config", async () => {
    const config = "throw new Error(); export default { use: { testIdAttribute: 'data-hook' } };";
    const { summary } = await folder({
      'playwright.config.ts': config,
      'a.spec.ts': spec("page.locator('[data-hook=a]');"),
    }).run();
    expect(summary).toMatchObject({ locators: 1, worstScore: 0 });
  });

  test('the limit comes from the option, or else the settings, and a score may equal it', async () => {
    const project = folder({ 'pw-heal.config.json': '{ "check": { "maxScore": 69 } }', 'a.spec.ts': FRAGILE });
    expect((await project.run()).summary.overLimit).toBe(1);
    expect((await project.run({ maxScore: 70 })).summary.overLimit).toBe(0);
    await expect(project.run({ maxScore: NaN })).rejects.toMatchObject({ code: 'USAGE' });
  });

  test('changed takes edited and untracked files, commits since a ref, and the users of changed constants', async () => {
    const user = spec('page.locator(S);', "import { S } from './s';");
    const project = folder({ 'same.spec.ts': FRAGILE, 'user.spec.ts': user, 's.ts': "export const S = '.a';" });
    await expect(project.run({ changed: true })).rejects.toMatchObject({ code: 'NOT_A_REPOSITORY' });
    project.git('init');
    project.git('add', '.');
    expect(await project.checked({ changed: true })).toEqual(['same.spec.ts', 'user.spec.ts']);
    project.git('commit', '-m', 'one');
    project.write({ 'committed.spec.ts': FRAGILE });
    project.git('add', '.');
    project.git('commit', '-m', 'two');
    project.write({ 'new é.spec.ts': FRAGILE, 's.ts': "export const S = '.b';" });
    expect(await project.checked({ changed: true })).toEqual(['new é.spec.ts', 'user.spec.ts']);
    expect(await project.checked({ changed: 'HEAD~1' })).toEqual([
      'committed.spec.ts',
      'new é.spec.ts',
      'user.spec.ts',
    ]);
    for (const changed of ['nowhere', '--all'])
      await expect(project.run({ changed })).rejects.toMatchObject({ code: 'BAD_REF' });
  });

  test('it reports progress and stops when asked', async () => {
    const controller = new AbortController();
    const run = folder({ 'a.spec.ts': FRAGILE }).run({
      signal: controller.signal,
      onProgress: () => controller.abort(),
    });
    await expect(run).rejects.toMatchObject({ code: 'INTERRUPTED' });
  });
});

describe('formats', () => {
  test('none lets a control character through', async () => {
    const result = await folder({ 'a.spec.ts': spec("page.getByText('\x1b[2J\u202e\x9b $5');") }).run();
    expect(result.summary.fragile).toBe(1);
    for (const format of Object.values(FORMATS))
      for (const unsafe of ['\x1b[2J', '\u202e', '\x9b']) expect(format(result)).not.toContain(unsafe);
  });

  test('SARIF and GitHub give paths from the top of the repository', async () => {
    const project = folder({ 'web app/playwright.config.ts': '', 'web app/a,b.spec.ts': FRAGILE });
    project.git('init');
    const result = await project.run({ config: 'web app', maxScore: 50 });
    expect(FORMATS.github(result)).toMatch(
      /^::error file=web app\/a%2Cb.spec.ts,line=3,col=7,title=[^:]+::.+%0Agenerated-class/,
    );
    const [{ results, tool }] = JSON.parse(FORMATS.sarif(result)).runs;
    expect(results[0].locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: 'web%20app/a%2Cb.spec.ts' },
      region: { startLine: 3, startColumn: 7, endLine: 3, endColumn: 34 },
    });
    expect(tool.driver.rules[results[0].ruleIndex].id).toBe('generated-class');
  });
});
