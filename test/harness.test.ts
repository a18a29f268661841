import { expect, test } from 'vitest';
import { createProject, NEWEST_PLAYWRIGHT, OLDEST_PLAYWRIGHT, startApp } from './support';

const SPEC = `import { test } from '@playwright/test';
test('saves', async ({ page }) => {
  await page.goto('/');
  await page.locator('#save').click();
});
`;

test.each([OLDEST_PLAYWRIGHT, NEWEST_PLAYWRIGHT])(
  'a project on Playwright %s drives the browser',
  async (playwright) => {
    const app = await startApp({ '/': '<button id="save">Save</button>' });
    const project = await createProject({
      app,
      playwright,
      config: { reporter: 'json' },
      files: { 'a.spec.ts': SPEC },
    });

    const { code, json } = await project.playwright();

    expect(json).toMatchObject({ config: { version: playwright }, stats: { expected: 1 } });
    expect(code).toBe(0);
  },
);

test('the app answers with the routes that it was given last', async () => {
  const app = await startApp({ '/': 'old', '/gone': 'old' });
  app.serve({ '/': 'new', '/slow': () => ({ status: 503, delay: 10 }) });

  expect(await (await fetch(`${app.url}/?page=2`)).text()).toBe('new');
  expect((await fetch(`${app.url}/gone`)).status).toBe(404);
  expect((await fetch(`${app.url}/slow`)).status).toBe(503);
});

test('a command sees only the variables that the test sets, and is stopped at clean-up', async () => {
  const project = await createProject();
  const script = 'console.log(process.env.VITEST, process.env.GIVEN); setInterval(() => {}, 1000)';
  const running = project.spawn('node', ['-e', script], { env: { GIVEN: 'yes' } });
  await running.waitFor('yes');

  await project.cleanup();

  expect(await running.done).toMatchObject({ signal: 'SIGINT', stdout: 'undefined yes\n' });
});
