// Repairs that change a test's steps, or a text that it expects.
import { execFileSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { OLDEST_PLAYWRIGHT, type Result } from './support';
import { ALREADY_OPEN, BUGS, ORDERS_PAGE, REPAIRABLE } from './support/flows';
import { findingsOf, page, stage, verdictsOf, type Situation, type Stage } from './support/situations';
import { spawnTerminal } from './support/terminal';

const TEXTS = {
  reworded: ['No orders yet', 'You have no orders'],
  'other-number': ['Free returns for 30 days', 'Free returns for 3 days'],
};
const expecting = ([before, after]: string[]): Situation => ({
  before: page(`<h2 id="state">${before}</h2>`),
  after: page(`<h2 id="state">${after}</h2>`),
  steps: `await expect(page.locator('#state')).toHaveText('${before}');`,
});
const sourceOf = (version: number) =>
  Object.entries(TEXTS).map(([name, texts]) => [
    `src/${name}.tsx`,
    `export const State = () => <h2 id="state">${texts[version]}</h2>;\n`,
  ]);

let staged: Stage;
let original: Record<string, string>;
let shown: Result & { sources: Record<string, string> };
let healed: Result;
let writes: string[];
let visits: Record<string, number>;

const stepsOf = (name: string) =>
  staged.project
    .read(`${name}.spec.ts`)
    .split('\n')
    .slice(4, -2)
    .map((line) => line.trim());

beforeAll(async () => {
  const texts = Object.fromEntries(Object.entries(TEXTS).map(([name, pair]) => [name, expecting(pair)]));
  const git = (dir: string, ...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=dev', '-c', 'user.email=dev@example.test', ...args], {
      cwd: dir,
      stdio: 'pipe',
    });
  staged = await stage(
    { ...REPAIRABLE, ...BUGS, ...texts, 'already-open': ALREADY_OPEN },
    {
      files: {
        'orders-page.ts': ORDERS_PAGE,
        '.gitignore': 'node_modules\ntest-results\n',
        ...Object.fromEntries(sourceOf(0)),
      },
      prepare: ({ dir }) =>
        [
          ['init', '-qb', 'main'],
          ['add', '-A'],
          ['commit', '-qm', 'Add the shop'],
        ].forEach((args) => git(dir, ...args)),
    },
  );
  const { project, app } = staged;
  for (const [file, text] of sourceOf(1)) project.write(file, text);
  await staged.redesign();
  original = project.sources();
  const start = app.requests.length;
  const env = { STEP_TIMEOUT: '2000' };
  shown = {
    ...(await project.pwHeal(['heal', 'row-menu', 'reworded', '--apply', '--json'], { env })),
    sources: project.sources(),
  };
  for (const name of Object.keys(REPAIRABLE)) staged.visits(name);
  healed = await project.pwHeal(['heal', '--apply', '--allow', 'steps,text', '--json'], { env });
  visits = Object.fromEntries(Object.keys(REPAIRABLE).map((name) => [name, staged.visits(name)]));
  writes = app.requests.slice(start).filter((url) => url.startsWith('/api/'));
}, 400_000);

test('without --allow they are proved and shown, and neither written nor blamed on the app', () => {
  expect(shown.code).toBe(1);
  expect(shown.sources).toEqual(original);
  expect(shown.json.summary).toMatchObject({ possibleRegressions: 0, repairs: 0, review: 2 });
  expect(findingsOf(shown, 'row-menu')).toMatchObject([
    { kind: 'step', status: 'review', needs: ['steps'], nextStep: 'Run with --apply --allow steps to write it.' },
  ]);
  expect(findingsOf(shown, 'reworded')).toMatchObject([{ kind: 'text', status: 'review', needs: ['text'] }]);
});

test.each(Object.keys(REPAIRABLE))('%s is repaired, in at most three runs of its test', (name) => {
  expect(verdictsOf(healed, name)).toEqual(['applied flow_changed']);
  expect(visits[name]).toBeLessThanOrEqual(3);
});

test("a row's menu is opened in the page object, with its parameter and in its style", () => {
  expect(staged.project.read('orders-page.ts')).toBe(
    ORDERS_PAGE.replace(
      'this.row(id).getByRole("button", { name: "Archive" }).click()',
      'this.row(id).getByRole("button", { name: "More actions" }).click()\n\t\tawait this.page.getByRole("menuitem", { name: "Archive" }).click()',
    ),
  );
  expect(staged.project.read('row-menu.spec.ts')).toBe(original['row-menu.spec.ts']);
});

test('a section that another caller opens by itself is opened by the caller that needs it', () => {
  expect(stepsOf('section')).toEqual([
    "await page.getByText('Advanced').click();",
    "await new OrdersPage(page).setNickname('Kit');",
  ]);
  expect(staged.project.read('already-open.spec.ts')).toBe(original['already-open.spec.ts']);
});

test.each([
  [
    'tab-and-menu',
    "await page.getByRole('tab', { name: 'Security' }).click();",
    "await page.getByRole('button', { name: 'Key actions' }).click();",
    "await page.getByRole('menuitem', { name: 'Rotate keys' }).click();",
  ],
  [
    'hover',
    "const row = page.getByRole('row', { name: 'Order 1002' });",
    'await row.hover();',
    "await row.getByRole('button', { name: 'Pin' }).click();",
  ],
  ['dropped', "await page.getByRole('row', { name: 'Order 1002' }).getByRole('button', { name: 'Reprint' }).click();"],
  ['listbox', "await page.getByLabel('Plan').click();", "await page.getByRole('option', { name: 'Team' }).click();"],
  ['radios', "await page.getByLabel('Team').check();"],
  ['select', "await page.getByRole('combobox', { name: 'Plan' }).selectOption('Team');"],
  ['toggle', "await page.getByRole('button', { name: 'Unpaid only', pressed: false }).click();"],
  [
    'confirmation',
    "await page.getByRole('button', { name: 'Publish' }).click();",
    "await page.getByRole('dialog').getByRole('button', { name: 'Publish' }).click();",
  ],
  [
    'browser-dialog',
    "page.once('dialog', (dialog) => dialog.accept());",
    "await page.getByRole('button', { name: 'Empty bin' }).click();",
  ],
])('%s is written as a person would, and keeps its check', (name, ...steps) => {
  expect(stepsOf(name)).toEqual([
    ...steps,
    expect.stringMatching(/^await expect\(page.locator\('output'\)\).toHaveText\('(Done|Team)'\);$/),
  ]);
});

test("an expected text follows the app's diff", () => {
  expect(findingsOf(healed, 'reworded')).toMatchObject([
    { kind: 'text', status: 'applied', cause: { file: 'src/reworded.tsx' } },
  ]);
  expect(stepsOf('reworded')).toEqual(["await expect(page.locator('#state')).toHaveText('You have no orders');"]);
});

test.each([...Object.keys(BUGS), 'other-number'])('%s stays red, and unedited', (name) => {
  expect(verdictsOf(healed, name).filter((one) => one.startsWith('unrepaired'))).toHaveLength(1);
  expect(staged.project.read(`${name}.spec.ts`)).toBe(original[`${name}.spec.ts`]);
});

test('a control that the new menu in its place does not hold is gone, in each test that fails alike', () => {
  expect(verdictsOf(healed, 'not-in-new-menu')).toEqual(['unrepaired element_gone']);
  expect(findingsOf(healed, 'not-in-new-menu')[0].tests).toHaveLength(2);
});

test('no try reaches the app, and no other record is touched', () => {
  expect(writes).toContain('/api/orders/1002/archive');
  expect(writes.filter((url) => /never|100[13]|orders\/\d+$/.test(url))).toEqual([]);
});

test('undo takes the new steps back', async () => {
  expect((await staged.project.pwHeal(['undo'])).code).toBe(0);
  expect(staged.project.sources()).toEqual(original);
});

test('on the oldest Playwright, the setting lets a patch carry steps, and a yes in the review writes them', async () => {
  const { listbox, confirmation } = REPAIRABLE;
  const { project, redesign } = await stage(
    { listbox, confirmation },
    { playwright: OLDEST_PLAYWRIGHT, sharesBrowser: false },
  );
  await redesign();
  project.write('pw-heal.config.json', '{ "allow": ["steps"] }');
  await project.pwHeal(['heal', 'listbox', '--patch', 'steps.patch']);
  expect(project.read('steps.patch')).toContain("+  await page.getByRole('option', { name: 'Team' }).click();");

  project.remove('pw-heal.config.json');
  const terminal = spawnTerminal(project, 'pw-heal', ['heal', 'confirmation', '--interactive']);
  await terminal.waitFor("getByRole('dialog')");
  await terminal.waitFor('[q]uit');
  terminal.press('a');
  expect(await terminal.done, terminal.text()).toBe(0);
  expect(project.read('confirmation.spec.ts')).toContain(
    "getByRole('dialog').getByRole('button', { name: 'Publish' }).click();",
  );
});
