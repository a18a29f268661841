// No green run has been seen. The app's past is in git, or on an older deployment.
import fs from 'node:fs';
import net from 'node:net';
import { expect, test, vi } from 'vitest';
import { repository } from '../packages/cli/src/past/repository.fixture';
import { createProject, OLDEST_PLAYWRIGHT, playwrightConfig, startApp, type Project } from './support';
import { findingsOf, page, spec, verdictsOf } from './support/situations';

const SERVER = `const [fs, http] = [require('node:fs'), require('node:http')];
const serve = ({ url }, response) => response.setHeader('content-type', 'text/html').end(url === '/' || url.includes('.') ? '' : fs.readFileSync('app' + url + '.html'));
http.createServer(serve).listen(process.argv[2], '127.0.0.1', () => console.log('listening'));
`;
// Only a baseline shows that the first was renamed, and that the second was not.
const icons = (...ids: string[]) =>
  page(ids.map((id, i) => `<button id="${id}" title="Tool ${'ABC'[i]}">●</button>`).join(''));
const hidden = (html: string) =>
  `<!doctype html><script>document.write(atob('${btoa(unescape(encodeURIComponent(html)))}'))</script>`;
const [OLD, NEW] = [icons('pen', 'k1'), icons('pen', 'stamp')];

async function freePort(): Promise<number> {
  const app = await startApp();
  await app.close();
  return Number(new URL(app.url).port);
}

function answers(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = net.connect(port, '127.0.0.1', () => (socket.destroy(), resolve(true)));
    socket.on('error', () => resolve(false));
  });
}

/** `main` has the old app, and the branch `change` the new one, whose source says nothing that a diff could read. */
async function served({
  files = {},
  command = (port: number) => `node serve.cjs ${port}`,
  playwright = undefined as string | undefined,
} = {}) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const project = await createProject({
    sharesBrowser: true,
    playwright,
    config: { use: { baseURL: url }, webServer: { command: command(port), url, reuseExistingServer: true } },
    files: {
      '.gitignore': 'node_modules\ntest-results\ntmp\n',
      'serve.cjs': SERVER,
      'start.cjs': `process.argv[2] = '${port}';\nrequire('./serve.cjs');\n`,
      'app/tools.html': hidden(OLD),
      'tools.spec.ts': spec('tools', "await page.locator('#k1').click();"),
      'tmp/.keep': '',
      ...files,
    },
  });
  const repo = repository(project.dir);
  repo.commit('Add the app');
  repo.git('checkout', '-b', 'change');
  repo.commit('Rename the tools', { 'app/tools.html': hidden(NEW) });
  return { project, repo, port, env: { TMPDIR: project.path('tmp') } };
}

const leftovers = (project: Project) =>
  fs.readdirSync(project.path('tmp')).filter((name) => name.startsWith('pw-heal-past'));

test('the diff alone repairs a locator, and every output names the change', async () => {
  const bar = (...ids: string[]) =>
    `<div>\n${ids.map((id) => `  <Tool id="${id}" onClick={tools.${id === 'k1' ? 'stamp' : id}} />\n`).join('')}</div>\n`;
  const app = await startApp({ '/tools': NEW, '/share': NEW });
  const project = await createProject({
    sharesBrowser: true,
    app,
    files: {
      '.gitignore': 'node_modules\n',
      'src/Bar.tsx': bar('pen', 'share', 'k1'),
      'tools.spec.ts': spec('tools', "await page.locator('#k1').click();"),
      'share.spec.ts': spec('share', "await page.locator('#share').click();"),
    },
  });
  const repo = repository(project.dir);
  repo.commit('Add the app');
  repo.git('checkout', '-b', 'change');
  const removal = repo.commit('Drop sharing', { 'src/Bar.tsx': bar('pen', 'k1') }).slice(0, 7);
  const id = repo.commit('Rename toolbar actions', { 'src/Bar.tsx': bar('pen', 'stamp') }).slice(0, 7);

  const env = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: project.path('summary.md') };
  const result = await project.pwHeal(['heal', '--ci', '--json', '--patch', 'repairs.patch'], { env });
  const line = `id renamed in src/Bar.tsx:3 (${id}, "Rename toolbar actions")`;
  expect(findingsOf(result, 'tools')).toMatchObject([
    {
      status: 'proposed',
      cause: { change: 'id renamed', file: 'src/Bar.tsx', line: 3, commit: { id } },
      reasons: expect.arrayContaining([line]),
    },
  ]);
  expect(findingsOf(result, 'share')).toMatchObject([
    { diagnosis: 'element_gone', cause: { change: 'element removed', line: 3, commit: { id: removal } } },
  ]);
  const report = await project.pwHeal(['report', '--format', 'markdown']);
  for (const output of [project.read('summary.md'), project.read('repairs.patch'), report.stdout])
    expect(output).toContain(line);
  repo.git('apply', 'repairs.patch');
  expect(project.read('tools.spec.ts')).not.toContain('#k1');
});

test('a cold heal names the command that would help, and that command heals from the old revision', async () => {
  const { project, repo, port, env } = await served({
    files: { 'app/broken.html': page(''), 'broken.spec.ts': spec('broken', "await page.locator('#never').click();") },
  });
  const cold = await project.pwHeal(['heal', '--apply', '--json'], { env });
  expect(cold.json.summary.applied).toBe(0);
  expect(cold.json.notices.at(-1)).toMatch(/try again: npx --no pw-heal heal --base main --apply$/);

  // A development server with the new app is running, and the config would reuse it.
  const server = project.spawn('node', ['serve.cjs', String(port)]);
  await server.waitFor('listening');
  project.write('notes.txt', 'stashed');
  repo.git('stash', '-u');
  const state = () =>
    ['for-each-ref', 'worktree list', 'ls-files --stage', 'branch --show-current'].map((one) =>
      repo.git(...one.split(' ')),
    );
  const before = state();
  const result = await project.pwHeal(['heal', '--base', 'main', '--apply', '--json'], { env });
  expect(verdictsOf(result, 'tools')).toEqual(['applied no_match']);
  expect(findingsOf(result, 'broken')[0].reasons[0]).toBe('the test fails on main too, so it was broken before');
  expect([state(), repo.git('status', '--porcelain'), leftovers(project)]).toEqual([before, 'M tools.spec.ts', []]);
});

test('a server that would pass for the old app is refused, and once it is gone, record seeds the baselines', async () => {
  const { project, port, env } = await served({
    command: () => 'node start.cjs',
    playwright: OLDEST_PLAYWRIGHT,
    files: { 'package.json': '{ "type": "module" }' },
  });
  const server = project.spawn('node', ['start.cjs']);
  await server.waitFor('listening');
  const refused = await project.pwHeal(['record', '--base', 'main', '--json'], { env });
  expect([refused.code, refused.json.error.code]).toEqual([2, 'BASE_FAILED']);
  expect(refused.json.error.message).toContain(`already answers at http://127.0.0.1:${port}`);
  await server.stop();

  const seeded = await project.pwHeal(['record', '--base', 'main'], { env });
  expect([seeded.code, seeded.stdout]).toEqual([0, 'Recorded the baselines of 1 test on main.\n']);
  expect(project.exists('.pw-heal/baselines/green/commit.json') && !project.exists('.pw-heal/run/last-run.json')).toBe(
    true,
  );
});

test('the checkout and its server go away after Ctrl-C, and after a kill the next run clears up', async () => {
  const { project, port, env } = await served({
    files: {
      'tools.spec.ts': spec(
        'tools',
        'fs.writeFileSync(process.env.MARK, `${process.ppid}`);\nawait page.waitForTimeout(25_000);',
        "import fs from 'node:fs';",
      ),
    },
  });
  const begin = async (mark: string) => {
    const running = project.spawn('pw-heal', ['record', '--base', 'main'], {
      env: { ...env, MARK: project.path(mark) },
    });
    await vi.waitFor(() => expect(project.read(mark)).toMatch(/\d/), { timeout: 60_000 });
    return running;
  };
  expect((await (await begin('first')).stop()).stderr).toContain('INTERRUPTED');
  expect([leftovers(project), await answers(port)]).toEqual([[], false]);

  const running = await begin('second');
  process.kill(running.child.pid!, 'SIGKILL');
  process.kill(Number(project.read('second')), 'SIGKILL');
  await running.done;
  expect([leftovers(project).length, await answers(port)]).toEqual([1, true]);
  await project.pwHeal(['heal', '--offline', 'no-such-spec'], { env });
  expect([leftovers(project), await answers(port)]).toEqual([[], false]);
});

test('--base-url says that tests will run there, and heals from what it records', async () => {
  const [staging, app] = [await startApp({ '/tools': OLD }), await startApp({ '/tools': NEW, '/fine': page('') })];
  const project = await createProject({
    sharesBrowser: true,
    files: {
      'playwright.config.ts': playwrightConfig({ testDir: 'tests', globalSetup: './setup.ts' }, app),
      'setup.ts': 'export default () => {};\n',
      'tests/tools.spec.ts': spec('tools', "await page.locator('#k1').click();"),
      'tests/fine.spec.ts': spec('fine', 'void expect;'),
    },
  });
  const result = await project.pwHeal(['heal', '--base-url', staging.url, '--json']);
  expect(result.stderr.split('\n')[0]).toContain(`will run against ${staging.url}`);
  expect(verdictsOf(result, 'tests/tools')).toEqual(['proposed no_match']);
  expect(staging.requests.filter((url) => !url.includes('.'))).toEqual(['/tools']);
});
