import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, playwrightConfig, startApp, type Project, type Result } from './support';
import { findingsOf, page, renamedButton, spec, stage, verdictsOf, type Stage } from './support/situations';

describe('a suite after a redesign', () => {
  const form = (suffix: string) =>
    page(`
      <label>Name <input id="name${suffix}"></label>
      <label>Town <input id="town${suffix}"></label>
      <label><input type="checkbox" id="terms${suffix}"> I accept the terms</label>
      <button id="send${suffix}" onclick="document.querySelector('p').hidden = false">Send</button>
      <p role="status" id="thanks${suffix}" hidden>Thank you</p>`);
  let staged: Stage;
  let project: Project;
  let original: Record<string, string>;
  let dryRun: Result;
  let rehearsals: number;
  const offline = (...args: string[]) => project.pwHeal(['heal', '--offline', '--json', ...args]);
  const filesOf = ({ json }: Result) => json.findings.map(({ file }: { file: string }) => file);

  beforeAll(async () => {
    staged = await stage(
      {
        five: {
          before: form(''),
          after: form('-field'),
          steps: `
            await page.locator('#name').fill('Ada');
            await page.locator('#town').fill('Oslo');
            await page.locator('#terms').check();
            await page.locator('#send').click();
            await expect(page.locator('#thanks')).toHaveText('Thank you');`,
        },
        stored: { ...renamedButton(), top: `import { SAVE } from './selectors';`, steps: 'await page.click(SAVE);' },
      },
      {
        files: { 'selectors.ts': `export const SAVE = '#save-btn';\n` },
        config: {
          projects: [
            { name: 'forms', testMatch: 'five*' },
            { name: 'drafts', testIgnore: 'five*' },
          ],
        },
      },
    );
    ({ project } = staged);
    original = project.sources();
    await staged.redesign();
    staged.visits('five');
    dryRun = await project.pwHeal(['heal', '--json']);
    rehearsals = staged.visits('five');
  });

  test('a dry run touches nothing, and exits 1 because repairs are waiting', () => {
    expect(project.sources()).toEqual(original);
    expect(dryRun.code).toBe(1);
  });

  test('five breaks in a row cost one rehearsal', () => {
    expect(verdictsOf(dryRun, 'five')).toEqual(Array(5).fill('proposed no_match'));
    expect(rehearsals).toBe(1);
  });

  test('--json has the documented shape, and progress goes to stderr', () => {
    expect(findingsOf(dryRun, 'five')[3]).toEqual({
      id: expect.stringMatching(/^[\da-f]{10}$/),
      kind: 'locator',
      status: 'proposed',
      diagnosis: 'no_match',
      file: 'five.spec.ts',
      line: 8,
      column: expect.any(Number),
      before: "page.locator('#send')",
      after: "page.getByRole('button', { name: 'Send' })",
      strategy: expect.stringMatching(/_match$/),
      confidence: expect.any(Number),
      reasons: expect.arrayContaining([expect.any(String)]),
      tests: [{ title: 'five', file: 'five.spec.ts', line: 3, project: 'forms' }],
      candidates: expect.any(Array),
      nextStep: 'Run with --apply to write it.',
      screenshot: expect.objectContaining({ file: expect.stringMatching(/\.jpg$/) }),
    });
    expect(dryRun.json).toMatchObject({ version: 1, notices: [], summary: { failedTests: 2, repairs: 6, applied: 0 } });
    expect(dryRun.stderr).toMatch(/^Looking for the elements.*\nRehearsing the repairs.*\n/);
  });

  test('--offline runs no test, and marks its proposals unverified', async () => {
    const { stdout } = await project.pwHeal(['heal', '--offline']);
    expect(stdout).toContain("- page.locator('#name')\n+ page.getByLabel('Name')");
    expect(stdout).toContain('2 unverified repairs. Nothing was written');
    expect(staged.visits('five')).toBe(0);
  });

  test.each([
    [['five'], 'five.spec.ts'],
    [['stored.spec.ts:3'], 'selectors.ts'],
    [['--grep', 'stored$'], 'selectors.ts'],
    [['--project', 'forms'], 'five.spec.ts'],
  ])('%j chooses the tests', async (args, file) => {
    expect(filesOf(await offline(...args))).toEqual([file]);
  });

  test('--config works from another folder', async () => {
    const args = ['heal', '--offline', '--json', '--config', project.path('playwright.config.ts')];
    expect(filesOf(await project.pwHeal(args, { cwd: '..' }))).toEqual(['five.spec.ts', 'selectors.ts']);
  });

  test('below --min-confidence, a repair is shown and not applied', async () => {
    const result = await project.pwHeal(['heal', '--apply', '--json', '--min-confidence', '1']);
    expect(result.json.summary).toMatchObject({ repairs: 0, review: 6 });
    expect(staged.visits('five')).toBe(1);
    expect(result.code).toBe(1);
    expect(project.sources()).toEqual(original);
  });

  test('--max-files refuses to write more', async () => {
    const { code, json } = await offline('--apply', '--max-files', '1');
    expect([code, json.error.code]).toEqual([2, 'TOO_MANY_FILES']);
    expect(project.sources()).toEqual(original);
  });

  test('--ci uses the stricter threshold', async () => {
    project.write('pw-heal.config.json', '{ "ciMinConfidence": 1 }');
    const [usual, strict] = [await offline(), await offline('--ci')];
    project.remove('pw-heal.config.json');
    expect([usual.json.summary.repairs, strict.json.summary.repairs]).toEqual([2, 0]);
  });

  test('--ci writes no source, but a patch that git takes, annotations and a job summary', async () => {
    const env = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: project.path('test-results/summary.md') };
    const args = ['heal', '--ci', '--offline', '--patch', 'test-results/repairs.patch'];
    const { code, stderr } = await project.pwHeal(args, { env });
    expect(code).toBe(1);
    expect(project.sources()).toEqual(original);
    expect(stderr).toMatch(/^::warning file=five\.spec\.ts,line=5,/m);
    expect(project.read('test-results/summary.md')).toContain("page.getByLabel('Name')");

    await project.run('git', ['apply', 'test-results/repairs.patch']);
    expect(project.read('five.spec.ts')).toContain("page.getByLabel('Name').fill");
    await project.run('git', ['apply', '--reverse', 'test-results/repairs.patch']);
    expect(project.sources()).toEqual(original);
  });

  test('--apply writes and verifies, and a second --apply changes nothing', async () => {
    const first = await project.pwHeal(['heal', '--apply', '--json']);
    expect(first.json.summary).toMatchObject({ applied: 6, filesChanged: 2 });
    expect([first.code, staged.visits('five')]).toEqual([0, 2]);
    const healed = project.sources();
    for (const { file, after } of first.json.findings) expect(healed[file]).toContain(after);

    const second = await project.pwHeal(['heal', '--apply']);
    expect([second.code, second.stdout]).toEqual([0, 'No failed tests, so there is nothing to repair.\n']);
    expect(project.sources()).toEqual(healed);
  });

  test('after undo, heal finds the same repairs, also of a renamed test and in a file of constants', async () => {
    await project.pwHeal(['undo']);
    expect(project.sources()).toEqual(original);
    project.write('five.spec.ts', original['five.spec.ts']!.replace("test('five'", "test('renamed'"));
    const again = await project.pwHeal(['heal', '--json'], { env: { STEP_TIMEOUT: '1500' } });
    const repairs = ({ json }: Result) => json.findings.map(({ after }: { after: string }) => after);
    expect(repairs(again)).toEqual(repairs(dryRun));
    expect(again.json.summary.failedTests).toBe(2);
  });
});

describe('repairs that do not hold', () => {
  const { before } = renamedButton('Export', 'export');
  const lookalike = (script: string) =>
    page(`<button id="export-button">Export</button><script>
      const arrive = () => document.querySelector('main').insertAdjacentHTML('beforeend', '<button id="export-btn">Export</button>');
      ${script}</script>`);
  const steps = `await page.locator('#export-btn').click();`;
  let project: Project;
  let original: Record<string, string>;
  let result: Result;

  beforeAll(async () => {
    const staged = await stage(
      {
        timer: { before, after: lookalike('setTimeout(arrive, 4000)'), steps },
        request: { before, after: lookalike(`fetch('/slow').then(arrive)`), steps },
        patient: {
          before: page('<button id="export-btn">Export</button><button id="save-btn">Save draft</button>'),
          after: lookalike('setTimeout(arrive, 2500)').replace(
            '<script>',
            '<button id="save-button">Save draft</button><script>',
          ),
          steps: `await page.locator('#export-btn').click({ timeout: 20_000 });\n${renamedButton().steps}`,
        },
        // A rehearsal swaps below the locator object, so only the real edit changes what String() gives.
        unsound: {
          before: page('<button id="copy-btn">Copy link</button><button id="pin-btn">Pin to top</button>'),
          after: page('<button id="copy-button">Copy link</button><button id="pin-button">Pin to top</button>'),
          steps: `
            await page.locator('#copy-btn').click();
            const pin = page.locator('#pin-btn');
            if (!String(pin).includes('#pin-btn')) await page.setContent('');
            await pin.click({ timeout: 1500 });`,
        },
      },
      { routes: { '/slow': { delay: 4000 } } },
    );
    ({ project } = staged);
    original = project.sources();
    await staged.redesign();
    result = await project.pwHeal(['heal', '--apply', '--json']);
  });

  test.each(['timer', 'request'])('an original that turns up after a slow %s drops the proposal', (name) => {
    expect(verdictsOf(result, name)).toEqual(['unrepaired too_slow']);
    expect(project.read(`${name}.spec.ts`)).toBe(original[`${name}.spec.ts`]);
  });

  test('a slow step that passed in the last run is waited for, and the break behind it is repaired', () => {
    expect(findingsOf(result, 'patient')).toMatchObject([{ status: 'applied', before: "page.locator('#save-btn')" }]);
  });

  test('an edit that fails verification is taken back alone', () => {
    expect(verdictsOf(result, 'unsound')).toEqual(['applied no_match', 'reverted no_match']);
    expect(project.read('unsound.spec.ts')).toBe(
      original['unsound.spec.ts']!.replace("locator('#copy-btn')", "getByRole('button', { name: 'Copy link' })"),
    );
    expect(result.code).toBe(1);
  });
});

test('with no run and no reporter in the config, it runs the tests that Playwright chooses', async () => {
  const { after, steps } = renamedButton();
  const app = await startApp({ '/save': after! });
  const project = await createProject({
    sharesBrowser: true,
    files: {
      'playwright.config.ts': playwrightConfig({ reporter: 'list' }, app),
      'save.spec.ts': spec('save', steps).replace("'save',", "'save', { tag: '@smoke' },"),
    },
  });
  const result = await project.pwHeal(['heal', '--json', '--grep', '@smoke']);
  expect(verdictsOf(result, 'save')).toEqual(['proposed no_match']);
  expect(result.stderr).toContain('Running the tests');
});
