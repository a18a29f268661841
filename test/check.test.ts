import fs from 'node:fs';
import { expect, test } from 'vitest';
import { RULES } from '@pw-heal/strategies/fragility/rules/index';
import { createProject } from './support';

const files = {
  'tests/selectors.ts': "export const SELECTORS = { pay: '.css-1x2y3z' };\n",
  'tests/cart.spec.ts': `import { test } from '@playwright/test';
import { SELECTORS } from './selectors';

test('pays', async ({ page }) => {
  await page.getByRole('link', { name: 'Cart' }).click();
  await page.locator(SELECTORS.pay).click();
  await page.click('xpath=/html/body/div[2]/button');
});
`,
  'tests/broken.spec.ts': 'const = ;\n',
};

test('check lists fragile locators worst first, with no config, and changes nothing', async () => {
  const project = await createProject({ files, config: false });
  const before = project.sources();
  const { code, stdout, stderr } = await project.pwHeal(['check']);

  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/^tests\/cart.spec.ts:7:9 {2}score \d+\n[^]*absolute-xpath[^]*:6:9 {2}score 70\n/);
  expect(stdout).toContain("= locator('.css-1x2y3z')");
  expect(stdout).toContain('skipped tests/broken.spec.ts:1: syntax error');
  expect(stdout).toContain('3 locators in 1 file');
  expect(stdout).not.toContain('\x1b');
  expect(project.sources()).toEqual(before);
  expect(project.exists('.pw-heal')).toBe(false);
});

test('check exits 1 over the limit, in every format', async () => {
  const project = await createProject({ files });
  const run = (format: string) => project.pwHeal(['check', 'tests', '--max-score', '70', '--format', format]);
  const [json, sarif, github] = await Promise.all([run('json'), run('sarif'), run('github')]);

  expect([json.code, sarif.code, github.code]).toEqual([1, 1, 1]);
  expect(json.json).toMatchObject({ version: 1, summary: { locators: 3, overLimit: 1, skipped: 1 } });
  expect(sarif.json).toMatchObject({ version: '2.1.0', runs: [{ results: [{ ruleId: 'absolute-xpath' }] }] });
  expect(github.stdout).toMatch(/^::error file=tests\/cart.spec.ts,line=7,/);
});

test('check exits 2 with a code when it cannot do its job', async () => {
  const project = await createProject({ files });
  const runs = await Promise.all(
    [['nowhere'], ['--max-score', '101']].map((args) => project.pwHeal(['check', '--json', ...args])),
  );
  expect(runs.map(({ code, json }) => [code, json.error.code])).toEqual([
    [2, 'NO_SUCH_PATH'],
    [2, 'USAGE'],
  ]);
});

test('every rule has an entry in the docs', () => {
  const docs = fs.readFileSync(new URL('../docs/check.md', import.meta.url), 'utf8');
  expect(RULES.map(({ id }) => id).filter((id) => !docs.includes(`\n- **\`${id}\`** (`))).toEqual([]);
});
