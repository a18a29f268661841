import { pathToFileURL } from 'node:url';
import { chromium, expect as expectPage, type Browser, type Page } from '@playwright/test';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { recordRun } from '../packages/cli/src/history/store';
import { HOSTILE, hostile, plain, repair, resultOf } from '../packages/cli/src/output/findings.fixture';
import { CHROMIUM_ARGS } from '../scripts/lib/chromium.mjs';
import { createProject, type Project } from './support';

test('an empty history says how to get one', async () => {
  const project = await createProject();
  expect(await project.pwHeal(['report'])).toMatchObject({ code: 0, stdout: expect.stringContaining('pw-heal heal') });
  expect(project.exists('.pw-heal/report.html')).toBe(false);
  expect((await project.pwHeal(['report', '--json'])).json).toMatchObject({ version: 1, runs: [], findings: [] });
});

describe('with a history', () => {
  let project: Project;
  let browser: Browser;
  let url: string;

  beforeAll(async () => {
    project = await createProject();
    browser = await chromium.launch({ executablePath: inject('chromium'), args: CHROMIUM_ARGS });
    const app = await browser.newPage({ viewport: { width: 800, height: 600 } });
    await app.setContent('<button style="margin: 200px">Sign in</button>');
    await app.screenshot({ path: project.path('page.jpg') });
    const box = { x: 200, y: 150, width: 400, height: 300 };
    const screenshot = { file: 'page.jpg', width: 800, height: 600, box };
    const again = repair({
      id: 'again',
      before: repair().after,
      after: "page.getByTestId('go')",
      strategy: 'text_match',
    });
    recordRun(project.dir, resultOf([repair({ screenshot }), hostile()]), 'dry-run');
    recordRun(project.dir, resultOf([repair({ screenshot, status: 'applied' })]), 'apply');
    recordRun(project.dir, resultOf([again, plain()]), 'ci');
    project.remove('page.jpg');
    url = /file:\S+/.exec((await project.pwHeal(['report'])).stdout)![0];
  });
  afterAll(() => browser?.close());

  async function open() {
    const page = await browser.newPage({ offline: true, colorScheme: 'light' });
    const troubles: string[] = [];
    page.on('console', (message) => troubles.push(message.text()));
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('request', (request) => request.url() === url || troubles.push(request.url()));
    onTestFinished(() => page.close());
    await page.goto(url);
    return { page, troubles };
  }

  const rows = (page: Page) => page.locator('.finding:visible .status');

  test('JSON and Markdown are printed, or written by extension', async () => {
    const { json } = await project.pwHeal(['report', '--json']);
    expect(json.mostBroken[0]).toMatchObject({ file: 'tests/pages/login-page.ts', breaks: 2 });
    expect(json.findings.map((finding: any) => finding.id)).toContain(HOSTILE);
    await project.pwHeal(['report', '--output', 'out/repairs.md']);
    expect(project.read('out/repairs.md')).toBe((await project.pwHeal(['report', '--format', 'markdown'])).stdout);
    expect(project.read('out/repairs.md')).toContain('## Locators that break most often');
  });

  test('an output that cannot be written is explained', async () => {
    expect(await project.pwHeal(['report', '--output', '.'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('it is a folder. [REPORT_NOT_WRITTEN]'),
    });
  });

  test('the page loads nothing, shows page text as text, and runs no other script', async () => {
    expect(url).toBe(pathToFileURL(project.path('.pw-heal/report.html')).href);
    const { page, troubles } = await open();
    await page.keyboard.press('e');
    await expectPage(page.locator('.reasons').last()).toContainText('</script><img src=x onerror="alert(1)">');
    await expectPage(page.locator('img')).toHaveCount(0);
    expect(troubles).toEqual([]);
    await expect(page.addScriptTag({ content: 'document.title = "ran"' })).rejects.toThrow(/Content Security Policy/);
  });

  test('the chosen element is outlined on the screenshot', async () => {
    const { page } = await open();
    await page.keyboard.press('e');
    await page.getByRole('button', { name: 'Enlarge the screenshot' }).click();
    const image = (await page.locator('.zoom use').boundingBox())!;
    const outline = (await page.locator('.outline').boundingBox())!;
    expect((outline.x - image.x) / image.width).toBeCloseTo(0.25, 1);
    expect(outline.height / image.height).toBeCloseTo(0.5, 1);
  });

  test('filters narrow the list, and Escape clears them', async () => {
    const { page } = await open();
    const filters = [
      [() => page.getByRole('button', { name: 'Possible regressions' }).click(), ['possible regression']],
      [() => page.getByRole('button', { name: '2 breaks' }).click(), ['rehearsed', 'applied']],
      [() => page.getByLabel('Strategy').selectOption('text_match'), ['rehearsed']],
      [() => page.getByLabel('Diagnosis').selectOption('element_gone'), ['possible regression']],
      [() => page.getByLabel('Runs', { exact: true }).selectOption('Latest run'), ['possible regression', 'rehearsed']],
      [() => page.getByRole('searchbox').fill('nowhere'), []],
    ] as const;
    for (const [apply, expected] of filters) {
      await apply();
      await expectPage(rows(page)).toHaveText(expected);
      await page.keyboard.press('Escape');
      await expectPage(rows(page)).toHaveCount(4);
    }
  });

  test('it works from the keyboard, in both themes', async () => {
    const { page } = await open();
    await page.keyboard.type('/login-page\n');
    await expectPage(page.getByRole('heading', { name: '2 of 4 findings' })).toBeVisible();
    await page.keyboard.type('jkj\n');
    await expectPage(page.locator('.finding[open]:visible .status')).toHaveText(['applied']);
    await expectPage(page.locator('body')).toHaveCSS('background-color', 'rgb(246, 247, 249)');
    await page.keyboard.press('t');
    await expectPage(page.locator('body')).toHaveCSS('background-color', 'rgb(14, 17, 22)');
  });

  test('nothing overflows a phone', async () => {
    const { page } = await open();
    await page.setViewportSize({ width: 360, height: 700 });
    await page.keyboard.press('e');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
