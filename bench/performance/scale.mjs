// How the work grows with ten times the input, and what starting up costs.
// node bench/performance/scale.mjs [help] [ranking] [failures] [diff] [memory]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../scripts/lib/product.mjs';
import { ELEMENTS_PER_SECTION, openBench, pageHtml, word } from './app.mjs';
import { interleave, once, report } from './measure.mjs';

const wants = (part) => process.argv.length <= 2 || process.argv.includes(part);
const FAILURES_PER_TEST = 10;
const SECTIONS = 30;

const folder = temporaryFolder('scale');
const bench = await openBench(folder);
try {
  if (wants('help')) help();
  if (wants('ranking')) compare('ranking', [5000, 50_000], ranking, 1024);
  if (wants('failures')) compare('heal --offline', [100, 1000], failures, 350);
  if (wants('diff')) diff();
  if (wants('memory')) memory();
} finally {
  bench.close();
  if (!process.env.KEEP_PROJECTS) fs.rmSync(folder, { recursive: true, force: true });
}

function help() {
  const pwHeal = bench.project('help', {}).pwHeal(0, '--help');
  const results = interleave(
    { 'node -e 0': { ...pwHeal, command: [process.execPath, '-e', '0'] }, 'pw-heal --help': pwHeal },
    { runs: 31 },
  );
  report(results, [
    {
      what: 'pw-heal --help / node -e 0',
      value: results['pw-heal --help'].medianMs / results['node -e 0'].medianMs,
      limit: 2,
    },
  ]);
}

function compare(what, sizes, prepare, mostMb) {
  const results = interleave(Object.fromEntries(sizes.map((size) => [`${what}, ${size}`, prepare(size)])), {
    runs: 3,
    warmUps: 0,
  });
  const [small, large] = Object.values(results);
  report(results, [
    { what: `${what}, ten times the size`, value: large.medianMs / small.medianMs, limit: 12 },
    { what: `${what}, peak MB`, value: large.peakMb, limit: mostMb },
  ]);
}

/** One broken locator on one page, with its baseline and without, through `calibrate`. */
function ranking(elements) {
  const sections = elements / ELEMENTS_PER_SECTION;
  const key = word(sections - 2);
  const entry = {
    name: 'save',
    kind: 'id',
    locator: `page.locator('#save-${key}')`,
    before: 'old.html',
    page: 'new.html',
    target: `#${key}_save_v`,
  };
  const files = {
    'old.html': pageHtml(sections, false),
    'new.html': pageHtml(sections, true),
    'corpus.json': JSON.stringify({ version: 1, cases: [entry] }),
  };
  const contender = bench.project(`ranking-${elements}`, files).pwHeal(0, 'calibrate', '.', '--json');
  return expecting(contender, ({ cases }) => cases[0].verdict === 'healed');
}

/** Real captures: each test has a page of its own, and ten soft assertions with definitions of their own. */
function failures(count) {
  const tests = Array.from({ length: count / FAILURES_PER_TEST }, (_, test) => {
    const keys = Array.from({ length: FAILURES_PER_TEST }, (_, i) => word((test + i) % SECTIONS));
    const checks = keys.map((key) => `  await expect.soft(page.locator('#save-${key}')).toBeEnabled({ timeout });`);
    return [
      `${word(test)}.spec.ts`,
      `import { expect, test } from '@playwright/test';\nconst timeout = Number(process.env.WAIT);\ntest('saves', async ({ page }) => {\n  await page.goto('/${word(test)}');\n${checks.join('\n')}\n});\n`,
    ];
  });
  const project = bench.project(`failures-${count}`, Object.fromEntries(tests));
  for (const isRedesigned of [false, true]) {
    tests.forEach((_, test) => bench.serve(word(test), pageHtml(SECTIONS, isRedesigned, `Region ${word(test)}`)));
    const run = project.playwright(isRedesigned ? 1 : 0);
    once({ ...run, env: { ...run.env, WAIT: isRedesigned ? '20' : '5000' } });
  }
  const contender = project.pwHeal(1, 'heal', '--offline', '--json');
  const before = () => fs.rmSync(path.join(project.cwd, '.pw-heal/history'), { recursive: true, force: true });
  return { ...expecting(contender, ({ summary }) => summary.repairs === count), before };
}

/** Ten failures, in a repository whose last commit changed one component of 60 lines, or 5,000 of them. */
function diff() {
  const keys = Array.from({ length: FAILURES_PER_TEST }, (_, i) => word(i));
  const checks = keys.map((key) => `  await expect.soft(page.locator('#save-${key}')).toBeEnabled({ timeout: 20 });`);
  const spec = `import { expect, test } from '@playwright/test';\ntest('saves', async ({ page }) => {\n  await page.goto('/diff');\n${checks.join('\n')}\n});\n`;
  bench.serve('diff', pageHtml(SECTIONS, true));
  const component = (index, isNew) => {
    // The word for a larger number would hold the words of the first component.
    const buttons = Array.from({ length: 20 }, (_, i) => (index ? `part${index}x${i}` : word(i))).map(
      (key) =>
        `<button id="${isNew ? `${key}_save_v` : `save-${key}`}" onClick={save.${key}}>\n  Save ${key}\n</button>\n`,
    );
    return `export const Part${index} = () => <>\n${buttons.join('')}</>;\n`;
  };
  const withFiles = (count) => {
    const project = bench.project(`diff-${count}`, {
      'diff.spec.ts': spec,
      '.gitignore': 'node_modules\ntest-results\n',
    });
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=dev', '-c', 'user.email=dev@example.test', ...args], {
        cwd: project.cwd,
        stdio: 'ignore',
      });
    git('init', '-b', 'main');
    fs.mkdirSync(path.join(project.cwd, 'src'));
    for (const isNew of [false, true]) {
      for (let i = 0; i < count; i++) fs.writeFileSync(path.join(project.cwd, `src/Part${i}.tsx`), component(i, isNew));
      git('add', '-A');
      git('-c', 'gc.auto=0', 'commit', '-m', 'Change the parts');
    }
    once(project.playwright(1));
    const contender = project.pwHeal(1, 'heal', '--offline', '--json');
    return [
      `${count} changed`,
      expecting(contender, ({ findings }) => findings.filter(({ cause }) => cause).length === keys.length),
    ];
  };
  const results = interleave(Object.fromEntries([1, 5000].map(withFiles)), { runs: 3, warmUps: 0 });
  const [small, large] = Object.values(results);
  report(results, [
    { what: 'heal --offline, 5,000 changed files / 1', value: large.medianMs / small.medianMs, limit: 4 },
  ]);
}

/** A first green run, in which each test records a page of its own. Playwright's own memory grows with a suite too. */
function memory() {
  const suite = (count, reporter) => {
    const tests = Array.from({ length: count }, (_, test) => {
      bench.serve(word(test), pageHtml(SECTIONS, false, `Region ${word(test)}`));
      return `test('${word(test)}', async ({ page }) => {\n  await page.goto('/${word(test)}');\n  await page.locator('#save-${word(test % SECTIONS)}').click();\n});`;
    });
    const files = { 'regions.spec.ts': [`import { test } from '@playwright/test';`, ...tests].join('\n') };
    return [
      `${count} tests, ${reporter ? 'with' : 'no'} reporter`,
      bench.project(`memory-${count}-${reporter}`, files, { reporter }).playwright(),
    ];
  };
  const contenders = [30, 300].flatMap((count) => [suite(count, false), suite(count, true)]);
  const results = interleave(Object.fromEntries(contenders), { runs: 1, warmUps: 0 });
  const [smallPlain, small, largePlain, large] = Object.values(results).map(({ peakMb }) => peakMb);
  report(results, [
    {
      what: 'growth in peak memory / its growth with no reporter',
      value: large / small / (largePlain / smallPlain),
      limit: 1.2,
    },
    {
      what: 'a first run of 300 tests / no reporter',
      value: results['300 tests, with reporter'].medianMs / results['300 tests, no reporter'].medianMs,
      limit: 1.1,
    },
  ]);
}

function expecting(contender, isDone) {
  return {
    ...contender,
    verify(run) {
      contender.verify(run);
      if (!isDone(JSON.parse(run.stdout))) throw new Error(`The work was not done:\n${run.stdout.slice(-2000)}`);
    },
  };
}
