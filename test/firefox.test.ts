import { expect, test } from 'vitest';
import { ensureFirefox, PLAYWRIGHT_FOR_FIREFOX, useFirefox } from '../scripts/lib/firefox.mjs';
import { createProject, playwrightConfig, startApp } from './support';
import { page, spec } from './support/situations';

const shop = (suffix: string, rest: string) =>
  page(`<label>Town <input id="town${suffix}"></label>
    <button id="send${suffix}" onclick="fetch('/orders', { method: 'POST' }).then(() => this.after('Sent'))">Send order</button>
    ${rest}`);
const STEPS = `
  await page.locator('#town').fill('Oslo');
  await page.locator('#send').click();
  await page.locator('#print').click({ timeout: process.env.IS_GONE ? 500 : 0 });`;

test('one repair holds in Firefox and Chromium, and an element that is gone stays red in both', async () => {
  const app = await startApp({ '/shop': shop('', '<a id="print" href="#print">Print receipt</a>'), '/orders': '' });
  const projects = [{ name: 'chromium' }, { name: 'firefox', use: useFirefox(await ensureFirefox()) }];
  // Firefox opens its first page within the test's time.
  const config = playwrightConfig({ workers: 2, timeout: 90_000, projects }, app).replace(
    '"actionTimeout": 2000',
    '"actionTimeout": Number(process.env.STEP_TIMEOUT ?? 10_000)',
  );
  const project = await createProject({
    playwright: PLAYWRIGHT_FOR_FIREFOX,
    files: { 'shop.spec.ts': spec('shop', STEPS), 'playwright.config.ts': config },
  });
  const green = await project.playwright();
  expect(green.code, green.stdout).toBe(0);
  app.serve({ '/shop': shop('-v2', ''), '/orders': '' });
  await project.playwright([], { env: { STEP_TIMEOUT: '1000' } });

  const { json, stderr } = await project.pwHeal(['heal', '--apply', '--json'], { env: { IS_GONE: '1' } });

  const tests = [{ project: 'chromium' }, { project: 'firefox' }];
  expect(json?.findings, stderr).toMatchObject([
    { status: 'applied', after: "page.getByLabel('Town')", tests },
    { status: 'applied', after: "page.getByRole('button', { name: 'Send order' })", tests },
    { status: 'unrepaired', diagnosis: 'element_gone', tests },
  ]);
});
