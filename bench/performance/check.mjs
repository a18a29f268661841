// `pw-heal check` against eslint-plugin-playwright's locator rules, on 500 files with 10,000 locators.
//   node bench/performance/check.mjs [--runs 5] [--dist BUILT_FOLDER] [--keep]
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { interleave, report } from './measure.mjs';

const FILES = 500;
const LOCATORS_PER_FILE = 20;
const PAGE_OBJECT_EVERY = 5;

// Nearly every locator differs from all the others, so that no cache can flatter the result.
const LOCATORS = [
  (name) => `getByRole('button', { name: 'Save ${name}' })`,
  (name) => `locator('.${name}-card > .title')`,
  (name) => `getByTestId('${name}')`,
  (name) => `locator('#${name} li:nth-child(3) a.css-1x2y3z')`,
  (name) => `getByText('Welcome to ${name}').first()`,
  (name) => `locator('//div[@id="${name}"]/ul/li[2]/a')`,
  (name) => `getByRole('row').filter({ hasText: '${name}' }).getByRole('link', { name: /edit/i })`,
  (name) => `locator(SELECTORS.panel).getByLabel('${name}')`,
  (name) => `locator(\`[data-${name}="\${id}"] .mt-4\`).nth(1)`,
  (name) => `locator('input[name="${name}"]')`,
];

// Without type information, which is the plugin's fastest set-up for TypeScript.
const ESLINT_CONFIG = `import playwright from 'eslint-plugin-playwright';
import ts from 'typescript-eslint';
const names = ['no-raw-locators', 'no-nth-methods', 'no-get-by-title', 'prefer-locator', 'prefer-native-locators'];
export default [{
  files: ['**/*.ts'],
  languageOptions: { parser: ts.parser },
  plugins: { playwright },
  rules: Object.fromEntries(names.map((name) => ['playwright/' + name, 'warn'])),
}];
`;

const { values: flags } = parseArgs({
  options: { runs: { type: 'string', default: '5' }, dist: { type: 'string' }, keep: { type: 'boolean' } },
});
const root = fileURLToPath(new URL('../..', import.meta.url));
const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-bench-check-'));
// Under a node_modules, as an install is, so that it has its code cache.
const dist = path.join(dir, 'install/node_modules/pw-heal/dist');
try {
  writeProject();
  if (flags.dist) fs.cpSync(flags.dist, dist, { recursive: true });
  else
    execFileSync(process.execPath, [path.join(root, 'scripts/build.mjs'), dist], {
      stdio: 'inherit',
    });
  const results = interleave(
    {
      check: {
        command: [process.execPath, path.join(dist, 'cli.cjs'), 'check', 'tests', '--json'],
        cwd: dir,
        verify: ({ stdout }) => assert.equal(JSON.parse(stdout).summary.locators, FILES * LOCATORS_PER_FILE),
      },
      eslint: {
        command: [process.execPath, 'node_modules/eslint/bin/eslint.js', 'tests', '--format', 'json'],
        cwd: dir,
        verify: ({ stdout }) => assert.equal(JSON.parse(stdout).filter((file) => file.warningCount).length, FILES),
      },
    },
    { runs: Number(flags.runs) },
  );
  report(results, [
    { what: 'check / eslint', value: results.check.medianMs / results.eslint.medianMs, limit: 0.5 },
    { what: 'peak memory of check, MB', value: results.check.peakMb, limit: 500 },
  ]);
} finally {
  if (flags.keep) console.log(`Kept ${dir}`);
  else fs.rmSync(dir, { recursive: true, force: true });
}

function writeProject() {
  const write = (file, text) => fs.writeFileSync(path.join(dir, file), text);
  fs.mkdirSync(path.join(dir, 'tests'));
  fs.symlinkSync(path.join(root, 'node_modules'), path.join(dir, 'node_modules'), 'junction');
  write('eslint.config.mjs', ESLINT_CONFIG);
  write('playwright.config.ts', 'export default {};\n');
  write('tests/selectors.ts', "export const SELECTORS = { panel: '.side-panel' };\n");
  for (let file = 0; file < FILES; file++) {
    const locators = Array.from({ length: LOCATORS_PER_FILE }, (_, index) =>
      LOCATORS[index % LOCATORS.length](`item-${letters(file * LOCATORS_PER_FILE + index)}`),
    );
    if (file % PAGE_OBJECT_EVERY === 0) write(`tests/page-${file}.ts`, pageObject(locators));
    else write(`tests/feature-${file}.spec.ts`, spec(locators));
  }
}

function letters(number) {
  return String(number).replace(/\d/g, (digit) => 'ghijklmnop'[digit]);
}

function pageObject(locators) {
  const methods = locators.map(
    (locator, index) => `  part${index}(id: string): Locator {\n    return this.page.${locator};\n  }\n`,
  );
  return `import type { Locator, Page } from '@playwright/test';
import { SELECTORS } from './selectors';

export class FeaturePage {
  constructor(private readonly page: Page) {}

${methods.join('\n')}}
`;
}

function spec(locators) {
  const steps = locators.map((locator, index) =>
    index % 2 ? `  await page.${locator}.click();` : `  await expect(page.${locator}).toBeVisible();`,
  );
  const tests = [0, 5, 10, 15].map(
    (start) => `test('case ${start}', async ({ page }) => {
  const id = process.env.RECORD;
  await page.goto('/');
${steps.slice(start, start + 5).join('\n')}
});
`,
  );
  return `import { expect, test } from '@playwright/test';\nimport { SELECTORS } from './selectors';\n\n${tests.join('\n')}`;
}
