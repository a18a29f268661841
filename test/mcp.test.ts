import fs from 'node:fs';
import os from 'node:os';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import type { RequestOptions } from '@modelcontextprotocol/sdk/shared/protocol.js';
import { expect, onTestFinished, test } from 'vitest';
import { createProject, type Project } from './support';

/** Starts the server as the manual says to, from a folder that is not the project's. */
async function connect(project: Project, env = {}) {
  const manual = fs.readFileSync(new URL('../docs/api.md', import.meta.url), 'utf8');
  const { command, args } = JSON.parse(/```json\n([^`]*)/.exec(manual)![1]!).mcpServers['pw-heal'];
  expect(command).toBe('node');
  const client = new Client({ name: 'test', version: '1' });
  const faults: Error[] = [];
  // Anything on stdout that is not protocol ends up here.
  client.onerror = (error) => faults.push(error);
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: args.map((arg: string) => arg.replace('/path/to/project', project.dir)),
      cwd: os.tmpdir(),
      env: { ...project.env(), ...env },
    }),
  );
  onTestFinished(() => client.close());
  // From here on, the client checks each answer against its schema.
  const { tools } = await client.listTools();
  const call = async (name: string, input = {}, options?: RequestOptions) => {
    const { content }: any = await client.callTool({ name, arguments: input }, undefined, {
      timeout: 170_000,
      ...options,
    });
    return JSON.parse(content[0].text);
  };
  return { tools, call, faults };
}

/** Its one test tells its worker's process id, and never ends. */
const createHangingProject = () =>
  createProject({
    config: { timeout: 0 },
    files: {
      'hang.spec.ts': `import fs from 'node:fs';
        import { test } from '@playwright/test';
        test('hangs', async () => {
          fs.writeFileSync('pid', String(process.pid));
          await new Promise((resolve) => setTimeout(resolve, 600_000));
        });`,
    },
  });

async function workerOf(project: Project) {
  await expect.poll(() => project.exists('pid') && project.read('pid'), { timeout: 60_000 }).toBeTruthy();
  return Number(project.read('pid'));
}

test('a client takes the demo shop from red to green, except for the planted bug', { timeout: 300_000 }, async () => {
  const project = await createProject({ sharesBrowser: true, fixture: 'shop' });
  const v2 = { SHOP_VERSION: 'v2' };
  expect(await project.playwright()).toMatchObject({ code: 0 });
  const original = project.sources();
  project.write('pw-heal.config.json', '{ "ai": { "redact": { "selectors": ["tbody tr:first-child"] } } }');
  const { call, faults } = await connect(project, v2);
  const idOf = (result: any, code: string) => result.findings.find(({ before }: any) => before?.includes(code)).id;

  const listed = await call('list_failures', { rerun: true });
  expect(listed.summary).toMatchObject({ failedTests: 7, possibleRegressions: 1 });
  const [bug, search] = [idOf(listed, '#export-csv'), idOf(listed, 'search-input')];

  // Side by side, as agents call them.
  const own = "page.locator('input[type=search]')";
  const lookalike = "page.getByRole('button', { name: 'Import CSV' })";
  const code = "page.locator(require('fs').writeFileSync('evaluated', ''))";
  const [inspected, right, wrong, neighbour, notLocator, forced] = await Promise.all([
    call('inspect_failure', { id: bug }),
    call('try_locator', { id: search, locator: own }),
    call('try_locator', { id: bug, locator: lookalike }),
    call('try_locator', { id: idOf(listed, '#email'), locator: "page.getByLabel('Password')" }),
    call('try_locator', { id: search, locator: code }),
    call('apply_repairs', { choices: [{ id: bug, locator: lookalike }] }),
  ]);
  expect(inspected.finding.diagnosis).toBe('element_gone');
  expect(inspected.untrustedPage.lastPassedOn).toBe('button "Export CSV"');
  expect(inspected.untrustedPage.outline).toContain('button "Import CSV"');
  expect(inspected.untrustedPage.outline).toContain('Night Shift');
  expect(JSON.stringify(inspected)).not.toContain('Nyeri Peaberry');
  expect(right).toMatchObject({ accepted: true, element: expect.stringContaining('searchbox') });
  expect(wrong.accepted).toBe(false);
  expect(neighbour).toMatchObject({ accepted: false, reason: expect.stringContaining('"Password" is ruled out') });
  expect(notLocator).toMatchObject({ accepted: false, reason: expect.stringContaining('not a locator') });
  expect(forced.error.code).toBe('LOCATOR_REFUSED');
  expect(project.exists('evaluated')).toBe(false);

  const steps: { progress: number; message?: string }[] = [];
  const proposed = await call('propose_repairs', {}, { onprogress: (step) => steps.push(step) });
  expect(steps.map(({ message }) => message).join()).toContain('Rehearsing');
  expect(steps.map(({ progress }) => progress)).toEqual(steps.map((_, index) => index + 1));
  expect(project.sources()).toMatchObject(original);

  const ids = proposed.findings.filter(({ status }: any) => status === 'proposed').map(({ id }: any) => id);
  // The client gives up long before any browser could start, and the work goes on.
  const impatient = call('apply_repairs', { ids, choices: [{ id: search, locator: own }] }, { timeout: 1 });
  await expect(impatient).rejects.toThrow('timed out');
  const { result: applied } = await call('get_job', { wait: 160 });
  expect(applied.summary).toMatchObject({ applied: 8, unrepaired: 1 });
  expect(project.read('tests/catalog.spec.ts')).toContain(own);
  expect(project.read('.pw-heal/unrepaired.md')).toContain(bug);
  const { stdout } = await project.playwright([], { env: v2 });
  expect(stdout).toMatch(/1 failed\n.*orders can be exported.*\n\s+7 passed/);

  expect((await call('undo_repairs')).restored).toContain('tests/catalog.spec.ts');
  expect(project.sources()).toMatchObject(original);
  expect((await call('check_fragility')).locators[0].code).toContain('//main/section');
  expect(faults).toEqual([]);
});

test('every tool has schemas, and those that write say so', async () => {
  const project = await createProject({ config: false });
  const { tools, call } = await connect(project);

  expect(tools.filter(({ outputSchema }) => !outputSchema)).toEqual([]);
  expect(tools.filter(({ annotations }) => !annotations?.readOnlyHint).map(({ name }) => name)).toEqual([
    'apply_repairs',
    'undo_repairs',
    'cancel_job',
  ]);
  expect((await project.pwHeal(['mcp', '--json'])).json).toEqual({ version: 1, tools });
  expect((await call('list_failures')).error).toMatchObject({ code: 'NO_CONFIG', cure: expect.any(String) });
});

test('a cancelled call stops Playwright, and the next call has its turn', async () => {
  const project = await createHangingProject();
  const { call } = await connect(project);
  const controller = new AbortController();
  const cancelled = call('list_failures', {}, { signal: controller.signal });
  const next = call('undo_repairs');
  const worker = await workerOf(project);

  controller.abort();

  await expect(cancelled).rejects.toThrow(/abort/i);
  expect(await next).toMatchObject({ restored: [] });
  expect(() => process.kill(worker, 0)).toThrow('ESRCH');
});

test.each([{}, { wait: 0 }])('the server ends, with its Playwright, when its input closes after %j', async (input) => {
  const project = await createHangingProject();
  const request = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'list_failures', arguments: input } };
  const server = project.spawn('pw-heal', ['mcp'], { input: `${JSON.stringify(request)}\n` });
  const worker = await workerOf(project);

  server.child.stdin!.end();

  expect(await server.done).toMatchObject({
    code: 0,
    stdout: 'wait' in input ? expect.stringContaining('STILL_RUNNING') : '',
  });
  expect(() => process.kill(worker, 0)).toThrow('ESRCH');
  expect(fs.readdirSync(project.path('.pw-heal/locks'))).toEqual([]);
});
