import fs from 'node:fs';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { createProject, startApp, type Project, type Running } from './support';
import { renamedButton, spec, stage, verdictsOf } from './support/situations';

async function expectRefusal(project: Project, args: string[], code: string, cause: RegExp) {
  const before = project.sources();
  const result = await project.pwHeal(['heal', '--apply', ...args]);
  const lines = result.stderr.slice(result.stderr.indexOf('pw-heal: ')).trimEnd().split('\n');
  expect(lines).toEqual([expect.stringMatching(cause), expect.stringMatching(/^[A-Z].{10,200}$/)]);
  expect(lines[0]).toContain(`[${code}]`);
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect([result.code, result.stdout]).toEqual([2, '']);
  expect(project.sources()).toEqual(before);
}

const SPEC = { 'save.spec.ts': spec('save', renamedButton().steps) };

test('no Playwright config', async () => {
  await expectRefusal(await createProject({ config: false }), [], 'NO_CONFIG', /no Playwright config/);
});

test('configs with other names are offered', async () => {
  const files = { 'e2e/playwright-local.config.js': '', 'e2e/ci/playwright.config.ts': '' };
  const { stderr } = await (await createProject({ config: false, files })).pwHeal(['init']);
  expect(stderr).toContain('--config e2e/playwright-local.config.js, or --config e2e/ci/playwright.config.ts');
});

test('a config that throws', async () => {
  const project = await createProject({ files: { 'playwright.config.ts': `throw new Error('BASE_URL is not set');` } });
  await expectRefusal(project, [], 'CONFIG_ERROR', /playwright\.config\.ts.*BASE_URL is not set/);
});

test('a spec that does not load', async () => {
  const project = await createProject({ files: { 'a.spec.ts': `import './missing';` } });
  await expectRefusal(project, [], 'SUITE_ERROR', /could not start.*missing/);
});

test('a project that does not exist', async () => {
  await expectRefusal(await createProject({ files: SPEC }), ['--project', 'safari'], 'USAGE', /safari/);
});

test('an app that is down', async () => {
  const app = await startApp();
  await app.close();
  await expectRefusal(await createProject({ app, files: SPEC }), [], 'APP_DOWN', /does not answer.*REFUSED/);
});

test('--min-confidence 80', async () => {
  await expectRefusal(await createProject(), ['--min-confidence', '80'], 'USAGE', /from 0 to 1, such as 0\.8/);
});

describe('a suite with a repair waiting', () => {
  // Once the spec is edited, and while HOLD is set, its test notes the processes of the run and then waits.
  const steps = `
    const save = page.locator('#save-btn');
    if (process.env.HOLD && !String(save).includes('#save-btn')) {
      const session = await page.context().browser().newBrowserCDPSession();
      const { processInfo } = await session.send('SystemInfo.getProcessInfo');
      const server = Number(fs.readFileSync('.pw-heal/server.pid', 'utf8'));
      const ids = [process.pid, process.ppid, server, processInfo.find(({ type }) => type === 'browser').id];
      fs.writeFileSync(process.env.HOLD, JSON.stringify(ids));
      await page.waitForTimeout(25_000);
    }
    await save.click();`;
  const server = `
    require('fs').mkdirSync('.pw-heal', { recursive: true });
    require('fs').writeFileSync('.pw-heal/server.pid', String(process.pid));
    console.log('ready');
    setInterval(() => {}, 1000);`;
  let project: Project;
  let original: Record<string, string>;

  beforeAll(async () => {
    const staged = await stage(
      { save: { ...renamedButton(), top: `import fs from 'node:fs';`, steps } },
      {
        files: { 'server.cjs': server },
        sharesBrowser: false,
        prepare: (made) =>
          made.write(
            'playwright.config.ts',
            made
              .read('playwright.config.ts')
              .replace('"workers"', `webServer: { command: 'node server.cjs', wait: { stdout: /ready/ } }, "workers"`),
          ),
      },
    );
    ({ project } = staged);
    original = project.sources();
    await staged.redesign();
  });

  async function holdInVerification(): Promise<{ running: Running; expectAllEnded: () => Promise<void> }> {
    const HOLD = project.path('.pw-heal/held.json');
    fs.rmSync(HOLD, { force: true });
    const running = project.spawn('pw-heal', ['heal', '--apply'], { env: { HOLD } });
    await running.waitFor('Verifying');
    const ids = await vi.waitFor((): number[] => JSON.parse(project.read(HOLD)), { timeout: 60_000 });
    expect(ids.filter(isRunning)).toHaveLength(4);
    return {
      running,
      expectAllEnded: () => vi.waitFor(() => expect(ids.filter(isRunning)).toEqual([]), { timeout: 20_000 }),
    };
  }

  test('with --offline, a source file that changed since the capture', async () => {
    project.write('save.spec.ts', `// Edited.\n${original['save.spec.ts']}`);
    await expectRefusal(project, ['--offline'], 'SOURCE_CHANGED', /save\.spec\.ts has changed/);
    project.write('save.spec.ts', original['save.spec.ts']!);
  });

  test('a second run is refused, and Ctrl-C in mid-verification restores the files and ends every process', async () => {
    const { running, expectAllEnded } = await holdInVerification();
    await expectRefusal(project, [], 'LOCKED', new RegExp(`process ${running.child.pid}`));
    running.child.kill('SIGINT');
    const { code, stderr } = await running.done;
    expect(stderr).toContain('[INTERRUPTED]');
    expect(code).toBe(2);
    expect(project.sources()).toEqual(original);
    await expectAllEnded();
    expect(verdictsOf(await project.pwHeal(['heal', '--offline', '--json']), 'save')).toEqual(['unverified no_match']);
  });

  test('after kill -9 in mid-verification, no process is left, and the next run rolls the edit back', async () => {
    const { running, expectAllEnded } = await holdInVerification();
    running.child.kill('SIGKILL');
    await expectAllEnded();
    expect(project.read('save.spec.ts')).toContain("const save = page.getByRole('button', { name: 'Save draft' });");

    const next = await project.pwHeal(['heal', '--offline', '--json']);
    expect(next.json.notices).toEqual([expect.stringContaining('has been rolled back in save.spec.ts')]);
    expect(verdictsOf(next, 'save')).toEqual(['unverified no_match']);
    expect(project.sources()).toEqual(original);
  });
});

function isRunning(id: number): boolean {
  try {
    process.kill(id, 0);
    // In a container, nothing may be there to reap an orphan.
    return process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${id}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
