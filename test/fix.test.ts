import { beforeAll, expect, test } from 'vitest';
import { createProject, type Project, type Result } from './support';
import { findingsOf, page, spec, stage, verdictsOf } from './support/situations';

let project: Project;
let original: Record<string, string>;
let dryRun: Result;

beforeAll(async () => {
  ({ project } = await stage({
    form: {
      before: page(`
        <form onsubmit="return false">
          <div class="row"><label>Email <input></label></div><div class="row"><label>Town <input></label></div>
          <button class="css-1x2y3z">Send</button>
        </form>`),
      steps: `
        await page.locator('form > div:nth-child(2) input').fill('Oslo');
        await page.locator('.css-1x2y3z').click();`,
    },
    list: {
      before: page(`<ul><li><a href="#ada">Ada</a></li><li><a href="#bob">Bob</a></li></ul>`),
      steps: `
        await page.locator('ul > li:nth-child(2) > a').click();
        await page.getByRole('link').first().click();`,
    },
    asserted: {
      before: page(`<button class="css-9q8w7e">Follow</button><button>Share</button>`),
      steps: `
        const follow = page.locator('.css-9q8w7e');
        await follow.click();
        await expect(follow).toHaveText('Follow');`,
    },
  }));
  original = project.sources();
  dryRun = await project.pwHeal(['check', '--fix', '--json']);
});

test('a dry run proposes sturdy locators for the same elements, and writes nothing', () => {
  expect(findingsOf(dryRun, 'form')).toMatchObject([
    { status: 'proposed', diagnosis: 'fragile', after: expect.stringContaining("'Town'") },
    { status: 'proposed', after: "page.getByRole('button', { name: 'Send' })" },
  ]);
  expect(dryRun.code).toBe(1);
  expect(project.sources()).toEqual(original);
});

test('a position in a list is not swapped for the data that it picks', () => {
  expect(verdictsOf(dryRun, 'list')).toEqual(['warning fragile', 'warning fragile']);
  for (const { reasons } of findingsOf(dryRun, 'list')) expect(reasons.at(-1)).toContain('picks an item of a list');
});

test('an element is not located by a text that any of its steps asserts', () => {
  expect(verdictsOf(dryRun, 'asserted')).toEqual(['warning fragile']);
});

test('paths and --max-score narrow it, and what stays over the limit makes the exit code 1', async () => {
  const none = await project.pwHeal(['check', '--fix', '--max-score', '99']);
  expect([none.code, none.stdout]).toEqual([0, 'No locator is fragile.\n']);
  const some = await project.pwHeal(['check', 'list.spec.ts', '--fix', '--max-score', '50']);
  expect(some.stdout).toContain('1 to rewrite by hand.');
  expect(some.code).toBe(1);
});

test('--changed --apply catches up with an edited file, and rewrites only that one', async () => {
  project.write('.gitignore', 'node_modules\ntest-results\n');
  for (const args of ['init', 'add .', '-c user.name=t -c user.email=t@example.com commit -m start'])
    await project.run('git', args.split(' '));
  project.write('form.spec.ts', `// Moved down a line.\n${original['form.spec.ts']}`);
  const { code, stdout } = await project.pwHeal(['check', '--fix', '--apply', '--changed']);
  expect(stdout).toContain('2 fragile locators rewritten. Changed 1 file');
  expect(code).toBe(0);
  expect(project.read('form.spec.ts')).toContain("await page.getByRole('button', { name: 'Send' }).click();");
});

test('without baselines, it says how to get them', async () => {
  const bare = await createProject({ files: { 'a.spec.ts': spec('a', `await page.locator('.css-1x2y3z').click();`) } });
  const { code, stderr } = await bare.pwHeal(['check', '--fix']);
  expect(stderr).toMatch(/\[NO_BASELINES\]\n.*npx playwright test/);
  expect(code).toBe(2);
});
