// What the reporter costs a green run, and what a repair costs: 30 tests of six steps on a page of 1,200 elements.
// node bench/performance/suite.mjs [--distinct] [--runs N] [green] [heal]
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { temporaryFolder } from '../../scripts/lib/product.mjs';
import { openBench, pageHtml, word } from './app.mjs';
import { interleave, once, report } from './measure.mjs';

const TESTS = 30;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { distinct: { type: 'boolean' }, runs: { type: 'string', default: '7' } },
});
const wants = (part) => !positionals.length || positionals.includes(part);

const steps = (key) => `
  await expect(page.locator('#title-${key}')).toHaveText('Account ${key}');
  await page.locator('#owner-${key}').fill('Robin');
  await page.locator('#plan-${key}').selectOption('Team');
  await page.locator('#news-${key}').check();
  await page.locator('#save-${key}').click();
  await expect(page.locator('#status-${key}')).toHaveText('Changes saved');`;
// Either six definitions that every test shares, as page objects make it, or 180 that no two tests do.
const tests = Array.from(
  { length: TESTS },
  (_, i) =>
    `test('account ${i}', async ({ page }) => {\n  await page.goto('/app');${values.distinct ? steps(word(i)) : '\n  await update(page);'}\n});`,
);
const files = {
  'accounts.spec.ts': [
    `import { expect, test } from '@playwright/test';`,
    `async function update(page) {${steps(word(TESTS - 1))}\n}`,
    ...tests,
  ].join('\n\n'),
};

const folder = temporaryFolder('suite');
const bench = await openBench(folder);
try {
  const serve = (isRedesigned) => bench.serve('app', pageHtml(TESTS, isRedesigned));
  const state = ({ cwd }) => path.join(cwd, '.pw-heal');
  const contenders = {
    'no reporter': { ...bench.project('plain', files, { reporter: false }).playwright(), before: () => serve(false) },
  };
  if (wants('green')) {
    const [steady, first] = ['steady', 'first'].map((name) => bench.project(name, files));
    contenders['up-to-date baselines'] = { ...steady.playwright(), before: () => serve(false) };
    contenders['first green run'] = {
      ...first.playwright(),
      before: () => (serve(false), fs.rmSync(state(first), { recursive: true, force: true })),
    };
  }
  if (wants('heal')) {
    const broken = bench.project('broken', files);
    serve(false);
    once(broken.playwright());
    serve(true);
    // The red run is not timed, so it need not wait out the assertion's timeout 30 times over.
    once(broken.playwright(1, '--timeout=1500'));
    fs.cpSync(state(broken), path.join(folder, 'captured'), { recursive: true });
    const before = () => {
      serve(true);
      broken.write();
      fs.rmSync(state(broken), { recursive: true });
      fs.cpSync(path.join(folder, 'captured'), state(broken), { recursive: true });
    };
    contenders['heal --apply'] = { ...broken.pwHeal(0, 'heal', '--apply'), before };
  }

  const results = interleave(contenders, { runs: Number(values.runs) });
  const limits = { 'up-to-date baselines': 1.02, 'first green run': 1.2, 'heal --apply': values.distinct ? 2.5 : 1.5 };
  const targets = Object.entries(limits).filter(([name]) => name in results);
  report(
    results,
    targets.map(([name, limit]) => ({
      what: `${name} / no reporter`,
      value: results[name].medianMs / results['no reporter'].medianMs,
      limit,
    })),
  );
} finally {
  bench.close();
  if (!process.env.KEEP_PROJECTS) fs.rmSync(folder, { recursive: true, force: true });
}
