// What one part of a run types, another is shown. test/transparency.test.ts covers a test's own typing.
import { expect, test } from 'vitest';
import { createProject, startApp } from './support';
import { storedBaselines, storedFiles } from './support/store';

const SECRETS = /quist|okapi|4000.?0566|5566|Zx81kQ0p|9f8c1e2a/i;
const HOME = `<h1>Home</h1><p>Signed in as Quist of OKAPI-77</p><p>Card <i>4000</i> <i>0566</i> <i>5566</i> <i>5556</i></p>
<a href="/reset?token=Zx81kQ0pLm&tab=security">Reset</a><a href="/invite/9f8c1e2ab47d4c03">Invite</a>`;
const types = (value: string) => `await page.setContent('<input>');\n  await page.locator('input').fill('${value}');`;
const file = (body: string) =>
  `import { test } from '@playwright/test';\ntest('step', async ({ page }) => {\n  ${body}\n});`;

test('no token in a link is stored, nor a value from globalSetup, a setup project or another test, however it is shown', async () => {
  const app = await startApp({ '/': HOME });
  const project = await createProject({
    app,
    config: {
      globalSetup: './global.ts',
      projects: [
        { name: 'setup', testMatch: '*.setup.ts' },
        { name: 'app', dependencies: ['setup'] },
      ],
    },
    files: {
      'global.ts': `import { chromium } from '@playwright/test';
export default async ({ projects: [{ use }] }) => {
  const browser = await chromium.launch(use.launchOptions);
  const page = await browser.newPage();
  ${types('okapi77')}
  await browser.close();
};`,
      'login.setup.ts': file(types('Quist')),
      'a.spec.ts': file(types('4000056655665556')),
      'b.spec.ts': file(`await page.goto('/');\n  await page.locator('h1').click();`),
      'c.spec.ts': file(`await page.goto('/');\n  await page.locator('#gone').click({ timeout: 200 });`),
    },
  });
  await project.playwright();

  const stored = Object.entries(storedFiles(project)).filter(([name]) => !name.endsWith('.jpg'));
  expect(storedBaselines(project).map(({ locator }) => locator)).toContain("page.locator('h1')");
  expect(stored.filter(([, text]) => text.includes('/reset?token=‹typed›&tab=security'))).toHaveLength(2);
  // A hash may hold four digits by chance.
  expect(stored.filter(([, text]) => SECRETS.test(text.replace(/[\da-f]{32,}/g, '')))).toEqual([]);
});
