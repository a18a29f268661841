// Many situations in one project, so that they share its runs: each is a page in two versions, and a spec that uses it.
import type { PlaywrightTestConfig } from '@playwright/test';
import { expect } from 'vitest';
import type { Finding } from '../../packages/cli/src/types';
import { startApp, type App, type Route } from './app';
import type { Result } from './command';
import { createProject, playwrightConfig, type Project } from './project';

export interface Situation {
  before: Route;
  /** Default: the page does not change. */
  after?: Route;
  /** The body of the test, which starts on the page. */
  steps: string;
  /** What stands above the test. */
  top?: string;
}

export interface StageOptions {
  files?: Record<string, string>;
  /** The version of @playwright/test. */
  playwright?: string;
  /** Served in both versions. */
  routes?: Record<string, Route>;
  config?: PlaywrightTestConfig;
  /** Default: true. */
  sharesBrowser?: boolean;
  /** Runs before any test does. */
  prepare?: (project: Project) => void;
}

export interface Stage {
  project: Project;
  app: App;
  /** Serves the second versions, and runs the suite. */
  redesign(): Promise<Result>;
  /** How often a situation's page has been loaded since this was last asked. */
  visits(name: string): number;
}

export function page(body: string, title = 'Back office'): string {
  return `<!doctype html><title>${title}</title><main><h1>${title}</h1>${body}</main>`;
}

export function spec(name: string, steps: string, top = ''): string {
  const body = `  await page.goto('/${name}');\n  ${steps.trim().replace(/\n\s*/g, '\n  ')}`;
  return `import { expect, test } from '@playwright/test';\n${top}\ntest('${name}', async ({ page }) => {\n${body}\n});\n`;
}

/** A button whose id changes, and nothing else. */
export function renamedButton(label = 'Save draft', id = 'save'): Situation {
  return {
    before: page(`<button id="${id}-btn">${label}</button>`),
    after: page(`<button id="${id}-button">${label}</button>`),
    steps: `await page.locator('#${id}-btn').click();`,
  };
}

/** Resolves once the suite has passed on the first versions, and so has its baselines. */
export async function stage(situations: Record<string, Situation>, options: StageOptions = {}): Promise<Stage> {
  const entries = Object.entries(situations);
  const routes = (pick: (situation: Situation) => Route) => ({
    ...options.routes,
    ...Object.fromEntries(entries.map(([name, situation]) => [`/${name}`, pick(situation)])),
  });
  const app = await startApp(routes(({ before }) => before));
  // Only the run that is meant to fail is in a hurry, so that a busy machine fails no other.
  const config = playwrightConfig(options.config, app).replace(
    /(?<=[tT]imeout": )2000\b/g,
    'Number(process.env.STEP_TIMEOUT ?? 5000)',
  );
  const specs = Object.fromEntries(
    entries.map(([name, { steps, top }]) => [`${name}.spec.ts`, spec(name, steps, top)]),
  );
  const project = await createProject({
    files: { ...specs, 'playwright.config.ts': config, ...options.files },
    playwright: options.playwright,
    sharesBrowser: options.sharesBrowser ?? true,
  });
  options.prepare?.(project);
  const green = await project.playwright();
  expect(green.code, green.stdout + green.stderr).toBe(0);

  const counted = new Map<string, number>();
  return {
    project,
    app,
    redesign() {
      app.serve(routes(({ before, after }) => after ?? before));
      return project.playwright([], { env: { STEP_TIMEOUT: '1000' } });
    },
    visits(name) {
      const total = app.requests.filter((request) => request === `/${name}`).length;
      const added = total - (counted.get(name) ?? 0);
      counted.set(name, total);
      return added;
    },
  };
}

/** The findings that concern a situation's spec. */
export function findingsOf({ json, stderr }: Result, name: string): Finding[] {
  expect(json?.findings, stderr).toBeDefined();
  return json.findings.filter(({ tests }: Finding) => tests.some(({ file }) => file === `${name}.spec.ts`));
}

/** `status diagnosis` of each. */
export function verdictsOf(result: Result, name: string): string[] {
  return findingsOf(result, name).map(({ status, diagnosis }) => `${status} ${diagnosis}`);
}
