// Lays out an app's suite as an ordinary Playwright project, and runs it.
import fs from 'node:fs';
import path from 'node:path';
import { BROWSERS, playwright } from '../../upgrades/lib/workspace.mjs';
import { RUN_PATH, TEST_HEADER } from './api.mjs';

const STEP_LOG = path.join(import.meta.dirname, 'step-log.mjs');

/** An option's value may be a fixture. This one tells the server which test is running, so the specs need not. */
const config = (url, reporters) => `import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: './tests',
  fullyParallel: true,
  workers: 2,
  timeout: 15_000,
  expect: { timeout: 2000 },
  reporter: ${JSON.stringify([['dot'], ['json', { outputFile: 'report.json' }], ...reporters.map((name) => [name])])},
  use: {
    baseURL: '${url}',
    actionTimeout: 2000,
    launchOptions: ${JSON.stringify(BROWSERS.chromium().launchOptions)},
    extraHTTPHeaders: async ({}, use, testInfo) => {
      const headers = { '${TEST_HEADER}': encodeURIComponent(testInfo.title) };
      await fetch('${url}${RUN_PATH}', { headers });
      await use(headers);
    },
  },
});
`;

/** The project holds the tests and a config, never the cases or their repair. */
export function createProject(dir, appDir, nodeModules, url, reporters) {
  fs.cpSync(path.join(appDir, 'tests'), path.join(dir, 'tests'), { recursive: true });
  fs.symlinkSync(nodeModules, path.join(dir, 'node_modules'));
  fs.writeFileSync(path.join(dir, 'package.json'), '{ "private": true }\n');
  fs.writeFileSync(path.join(dir, 'playwright.config.ts'), config(url, [STEP_LOG, ...reporters]));
  return dir;
}

/** Runs the suite, and returns by title what each test did. */
export async function runSuite(project, logName, api) {
  api.take();
  const { passed, failures } = await playwright(project, logName);
  const { calls } = api.take();
  const stepsFile = path.join(project, 'steps.json');
  const steps = JSON.parse(fs.readFileSync(stepsFile, 'utf8'));
  fs.rmSync(stepsFile);
  if (!Object.keys(steps).length) throw new Error(`No test ran in ${project}: ${failures.join('\n')}`);
  const outcome = (title) => ({
    ...steps[title],
    passed: passed.includes(title),
    failure: failures.find((failure) => failure.startsWith(`${title}: `))?.slice(title.length + 2),
    calls: calls.filter(({ test }) => test === title).map(({ call }) => call),
  });
  return Object.fromEntries(Object.keys(steps).map((title) => [title, outcome(title)]));
}
