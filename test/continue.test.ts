import zlib from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, NEWEST_PLAYWRIGHT, OLDEST_PLAYWRIGHT, playwrightConfig, startApp } from './support';
import type { App, Project, Result } from './support';
import { storedFiles } from './support/store';

const shop = (suffix: string, total: string, coupon: string) => ({
  '/': `<h1>Checkout</h1><label>Street <input id="street${suffix}"></label>
    <label><input type="checkbox" id="terms${suffix}"> Accept the terms</label>
    <button id="order${suffix}" onclick="done.hidden = false">Place order</button><p id="done" hidden>Thank you</p>
    <p id="total">${total}</p><button id="print${suffix}">Print</button><button id="survey${suffix}">Take the survey</button>${coupon}`,
});
const BEFORE = shop('', '$10', '<button id="coupon">Redeem coupon</button>');
// The coupon button gets its id late, and nothing on the page says that it will.
const AFTER = shop(
  '-2',
  '$99',
  `<button id="coupon-2">Redeem coupon</button><script>
    const started = Date.now();
    setInterval(() => Date.now() - started > 1200 && document.getElementById('coupon-2')?.setAttribute('id', 'coupon'), 50);
  </script>`,
);

const SPEC = `import { expect, test } from '@playwright/test';
const wait = { timeout: process.env.RED ? 500 : 10_000 };
test.beforeEach(({ page }) => page.goto('/').then(() => {}));
test('three breaks', async ({ page }) => {
  await page.locator('#street').fill('Main Street 1', wait);
  await page.locator('#terms').check(wait);
  await page.locator('#order').click(wait);
  await expect(page.locator('#done')).toBeVisible();
});
test('slow', async ({ page }) => {
  await page.locator('#coupon').click();
});
test('caught', async ({ page }) => {
  try {
    await page.locator('#survey').click(wait);
  } catch {
    console.log('no survey');
  }
});
test('ignored', async ({ page }) => {
  // pw-heal-ignore
  await page.locator('#print').click(wait);
});
test('planted bug', async ({ page }) => {
  await expect(page.locator('#total')).toHaveText('$10', wait);
});
`;

const RED = { env: { RED: '1' } };

function configure(project: Project, app: App, options: object): void {
  const reporter: any[] = [
    ['html', { open: 'never' }],
    ['json', { outputFile: 'report.json' }],
    ['list'],
    ['pw-heal/reporter', { mode: 'continue', ...options }],
  ];
  project.write('playwright.config.ts', playwrightConfig({ reporter, use: { actionTimeout: 10_000 } }, app));
}

/** The data of Playwright's HTML report, which is a zip file inside the page. */
function htmlReportData(project: Project): any {
  const [, base64 = ''] = /application\/zip;base64,([\w+/=]+)/.exec(project.read('playwright-report/index.html')) ?? [];
  const zip = Buffer.from(base64, 'base64');
  const name = zip.indexOf('report.json');
  const start = name + 'report.json'.length + zip.readUInt16LE(name - 2);
  return JSON.parse(zlib.inflateRawSync(zip.subarray(start)).toString());
}

describe.each([OLDEST_PLAYWRIGHT, NEWEST_PLAYWRIGHT])('on Playwright %s', (playwright) => {
  let app: App;
  let project: Project;
  let run: Result;
  let tests: Record<string, any>;
  let baselines: Record<string, string>[];
  let heal: Result;

  beforeAll(async () => {
    app = await startApp(BEFORE);
    project = await createProject({ sharesBrowser: true, playwright, files: { 'shop.spec.ts': SPEC } });
    configure(project, app, {});
    const green = await project.playwright();
    expect(green.code, green.stdout).toBe(0);
    const ofBreaks = () =>
      Object.fromEntries(
        Object.entries(storedFiles(project, '.pw-heal/baselines')).filter(([, text]) => text.includes('three breaks')),
      );
    const before = ofBreaks();
    app.serve(AFTER);
    run = await project.playwright([], RED);
    baselines = [before, ofBreaks()];
    tests = Object.fromEntries(htmlReportData(project).files[0].tests.map((one: any) => [one.title, one]));
    heal = await project.pwHeal(['heal', '--offline', '--json']);
  });

  test('a test with three breaks reaches its end, and the planted bug stays red', () => {
    expect(tests['three breaks'].outcome, run.stdout).toBe('expected');
    expect(tests['planted bug']).toMatchObject({ outcome: 'unexpected', annotations: [] });
    expect(project.read('shop.spec.ts')).toBe(SPEC);
  });

  test('each swap is an annotation in the HTML report, and a line in the summary', () => {
    const { annotations } = tests['three breaks'];
    expect(annotations).toMatchObject(
      ["5 page.locator('#street')", "6 page.locator('#terms')", "7 page.locator('#order')"].map((swap) => ({
        type: 'pw-heal',
        description: expect.stringContaining(`shop.spec.ts:${swap} was swapped for `),
      })),
    );
    for (const { description } of annotations) expect(run.stderr).toContain(`pw-heal: ${description}\n`);
  });

  test('a locator that is only slow, a caught call and an ignored one are not swapped', () => {
    expect(tests.slow).toMatchObject({ outcome: 'expected', annotations: [] });
    expect(tests.caught).toMatchObject({ outcome: 'expected', annotations: [] });
    expect(run.stdout).toContain('no survey');
    expect(tests.ignored).toMatchObject({ outcome: 'unexpected', annotations: [] });
  });

  test('a test with a swap updates no baseline', () => {
    expect(Object.keys(baselines[0]!)).toHaveLength(4);
    expect(baselines[1]).toEqual(baselines[0]);
  });

  test('heal has all three repairs without running anything', () => {
    const repairs = heal.json.findings.filter(({ status }: any) => status === 'unverified');
    expect(repairs.map(({ line }: any) => line)).toEqual([5, 6, 7]);
  });

  test.runIf(playwright === NEWEST_PLAYWRIGHT)('swaps fail the run, unless the team has opted out', async () => {
    configure(project, app, { passOnRepair: true });
    const lenient = await project.playwright(['-g', 'three breaks'], RED);
    expect(lenient).toMatchObject({ code: 0, stderr: expect.stringContaining('was swapped') });

    configure(project, app, {});
    // Not even a store that cannot be written lets a swap go unnoticed.
    project.remove('.pw-heal/run');
    project.write('.pw-heal/run', '');
    const strict = await project.playwright(['-g', 'three breaks'], RED);
    expect(strict).toMatchObject({ code: 1, stderr: expect.stringContaining('The run fails because') });
    expect(strict.stdout).toContain('1 passed');
  });
});
