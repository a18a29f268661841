import { expect, test } from 'vitest';
import { createProject, startApp, type Running } from './support';

const spec = (body: string, fixtures = '') => `import fs from 'node:fs';
import { test } from '@playwright/test';
test('works', async (${fixtures}) => { ${body} });`;

/** Returns a function that waits until the watcher is idle, and gives its events since the last call. */
function follow({ output }: Running) {
  let taken = 0;
  const fresh = () =>
    output.stdout
      .split('\n')
      .slice(taken, -1)
      .map((line) => JSON.parse(line));
  return async () => {
    await expect.poll(() => fresh().at(-1)?.event, { timeout: 90_000 }).toBe('idle');
    const events = fresh();
    taken += events.length;
    return events.filter(({ event }) => event !== 'start' && event !== 'idle');
  };
}

test('a change to the app is repaired, and that write starts no other run', async () => {
  const app = await startApp({ '/': () => project.read('app.html') });
  const project = await createProject({
    sharesBrowser: true,
    app,
    files: {
      'app.html': '<button id="save-btn">Save</button>',
      'save.spec.ts': spec("await page.goto('/'); await page.locator('#save-btn').click();", '{ page }'),
    },
  });
  const watcher = project.spawn('pw-heal', ['watch', '--apply', '--json']);
  const settled = follow(watcher);
  expect(await settled()).toMatchObject([{ version: 1, event: 'result', changed: [], findings: [] }]);

  project.write('app.html', '<button id="save-button">Save</button>');

  expect(await settled()).toMatchObject([{ changed: ['app.html'], findings: [{ status: 'applied' }] }]);
  expect(project.read('save.spec.ts')).not.toContain('#save-btn');
  expect(await watcher.stop()).toMatchObject({ code: 0 });
});

test('only what a change affects runs again, through syntax errors, renames and files that tests write', async () => {
  const logs = (name: string) => `fs.appendFileSync('ran.txt', '${name}');`;
  const project = await createProject({
    files: {
      '.gitignore': 'build/',
      'value.ts': 'export const value = 1;',
      'a.spec.ts': `import { value } from './value';\n${spec(`${logs('a')} test.expect(value).toBe(1);`)}`,
      'b.spec.ts': spec(logs('b')),
    },
  });
  const settled = follow(project.spawn('pw-heal', ['heal', '--watch', '--json']));
  expect(await settled()).toMatchObject([{ changed: [] }, { event: 'notice' }, { changed: ['ran.txt'] }]);
  expect(project.read('ran.txt')).toBe('abab');

  for (const file of ['build/app.js', 'test-results/x.png', 'node_modules/x.js']) project.write(file, '');
  for (const value of [3, 2]) project.write('value.ts', `export const value = ${value};`);
  expect(await settled()).toMatchObject([{ changed: ['value.ts'], summary: { failedTests: 1 } }]);
  expect(project.read('ran.txt')).toBe('ababa');

  project.write('a.spec.ts', 'test(');
  expect(await settled()).toMatchObject([{ error: { message: expect.stringContaining('SyntaxError') } }]);

  project.write('a.spec.ts', spec(logs('A')).replace('works', 'renamed'));
  project.write('c.spec.ts', spec(logs('c')));
  expect(await settled()).toMatchObject([{ changed: ['a.spec.ts', 'c.spec.ts'], findings: [], notices: [] }]);
  expect(project.read('ran.txt')).toBe('ababaAc');
  expect(await project.pwHeal(['heal', '--json'])).toMatchObject({ code: 0, json: { findings: [] } });
});

test('a change during a run waits its turn, and Ctrl-C leaves nothing running', async () => {
  const waits = (name: string) =>
    spec(`fs.writeFileSync('out/${name}', String(process.pid));
      while (!fs.existsSync('out/${name}-go')) await new Promise((resolve) => setTimeout(resolve, 50));`);
  const project = await createProject({
    config: { timeout: 0 },
    files: { '.gitignore': 'out/', 'out/keep': '', 'a.spec.ts': waits('a') },
  });
  const started = (name: string) =>
    expect.poll(() => project.exists(`out/${name}`) && project.read(`out/${name}`), { timeout: 60_000 }).toBeTruthy();
  const watcher = project.spawn('pw-heal', ['watch']);
  await started('a');

  project.write('b.spec.ts', waits('b'));
  project.write('out/a-go', '');
  await started('b');
  watcher.child.kill('SIGINT');

  expect(await watcher.done).toMatchObject({ code: 0, stderr: expect.stringContaining('Changed: b.spec.ts') });
  expect(() => process.kill(Number(project.read('out/b')), 0)).toThrow('ESRCH');
});
