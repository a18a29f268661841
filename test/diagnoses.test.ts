import { beforeAll, expect, test } from 'vitest';
import type { Project, Result } from './support';
import { findingsOf, page, renamedButton, stage, verdictsOf, type Situation } from './support/situations';

const table = (...orders: number[]) =>
  page(
    `<table>${orders.map((id) => `<tr><td>Order ${id}</td><td><button>Cancel</button></td></tr>`).join('')}</table>`,
  );
const save = renamedButton();
let visits = 0;

const ARCHIVE = `<button onclick="state.textContent = 'Archived'">Archive</button>`;
const tools = (buttons: string) => page(`<div id="tools">${buttons}<button>Share</button></div><p id="state">Open</p>`);
const drift = (archive: string): Situation => ({
  before: tools(ARCHIVE),
  after: tools(`<button>Print</button>${archive}`),
  steps: `
    await page.locator('#tools button').first().click();
    await expect(page.locator('#state')).toHaveText('Archived');`,
});

const SITUATIONS: Record<string, Situation> = {
  removed: {
    before: page('<button id="import-csv">Import CSV</button><button id="export-csv">Export CSV</button>'),
    after: page('<button id="import-csv">Import CSV</button>'),
    steps: `await page.locator('#export-csv').click();`,
  },
  row: {
    before: table(1002, 1003, 1004),
    after: table(1002, 1004),
    steps: `await page.getByRole('row').filter({ hasText: '1003' }).getByRole('button').click();`,
  },
  amount: {
    before: page('<p>Total: $42.00</p>'),
    after: page('<p>Total: $24.00</p>'),
    steps: `await expect(page.getByText('Total: $42.00')).toBeVisible();`,
  },
  message: {
    before: page('<p role="alert" class="alert alert-success">Your changes were saved</p>'),
    after: page('<p role="alert" class="alert alert-danger">Your changes could not be saved</p>'),
    steps: `await expect(page.locator('.alert-success')).toBeVisible();`,
  },
  session: { ...save, after: { status: 302, headers: { location: '/login' } } },
  crash: { ...save, after: { status: 500, body: page('<button>Save draft</button>', 'Internal Server Error') } },
  hidden: { ...save, after: page('<button id="save-btn" hidden>Save draft</button><button>Save</button>') },
  disabled: { ...save, after: page('<button id="save-button" disabled>Save draft</button>') },
  slow: { ...save, after: page(`<p>Loading…</p><script>fetch('/never')</script>`) },
  assertion: {
    before: page('<p id="count">3 items</p>'),
    after: page('<p id="count">2 items</p><p id="saved">3 items</p>'),
    steps: `await expect(page.locator('#count')).toHaveText('3 items');`,
  },
  thrown: { ...save, after: page('', 'Drafts'), steps: `expect(await page.title()).toBe('Back office');` },
  absence: {
    before: page(''),
    after: page('<p class="banner">Trial expired</p>'),
    steps: `await expect(page.locator('.banner')).toBeHidden();`,
  },
  query: { ...save, steps: `expect(await page.locator('#save-btn').isVisible()).toBe(true);` },
  flaky: {
    ...save,
    after: () => (visits++ ? save.before : save.after) as string,
    top: 'test.describe.configure({ retries: 1 });',
  },
  repaired: renamedButton('Delete account', 'delete'),
  vacuous: { before: page(''), steps: `await expect(page.locator('#delete-btn')).toHaveCount(0);` },
  drift: drift(ARCHIVE),
  'drift-and-bug': drift('<button>Archive</button>'),
  link: {
    before: save.before,
    after: save.after,
    steps: `${save.steps}\nif (await page.locator('#save-button').count()) throw new Error('connect ECONNREFUSED');`,
  },
};

let project: Project;
let original: Record<string, string>;
let result: Result;

beforeAll(async () => {
  const login = page(
    '<label>Email <input></label><label>Password <input type="password"></label><button>Sign in</button>',
    'Sign in',
  );
  const staged = await stage(SITUATIONS, { routes: { '/login': login, '/never': { delay: 600_000 } } });
  ({ project } = staged);
  original = project.sources();
  await staged.redesign();
  result = await project.pwHeal(['heal', '--apply', '--json']);
});

test.each([
  ['removed', 'element_gone', /button "Export CSV" was there when the test last passed/],
  ['row', 'element_gone', /nothing on the page says "1003"/],
  ['amount', 'content_changed', /24\.00/],
  ['message', 'app_error', /could not be saved/],
  ['session', 'wrong_page', /asks for a sign-in \(\/login\)/],
  ['crash', 'wrong_page', /error page: "Internal Server Error"/],
  ['hidden', 'hidden_or_disabled', /"Save draft".* hidden/],
  ['disabled', 'hidden_or_disabled', /"Save draft".* disabled/],
  ['slow', 'too_slow', /still waiting for GET \/never/],
  ['assertion', 'assertion_failed', /2 items/],
  ['thrown', 'not_locator_failure', /toBe/],
  ['absence', 'assertion_failed', /expects it to be gone/],
  ['query', 'not_locator_failure', /toBe/],
])('%s is left red as %s, with its evidence and a next step', (name, diagnosis, evidence) => {
  expect(verdictsOf(result, name)).toEqual([`unrepaired ${diagnosis}`]);
  const [finding] = findingsOf(result, name);
  expect(finding?.reasons.join('\n')).toMatch(evidence);
  expect(finding).toMatchObject({ after: null, nextStep: expect.stringMatching(/^[A-Z].+\.$/) });
  expect(project.read(`${name}.spec.ts`)).toBe(original[`${name}.spec.ts`]);
});

test('a test that passes on a retry is called flaky, and not repaired', () => {
  expect(verdictsOf(result, 'flaky')).toEqual(['warning flaky']);
  expect(project.read('flaky.spec.ts')).toBe(original['flaky.spec.ts']);
});

test('an absence check whose locator was repaired elsewhere gets a warning, and no edit', () => {
  expect(verdictsOf(result, 'repaired')).toEqual(['applied no_match']);
  expect(findingsOf(result, 'vacuous')).toMatchObject([
    { status: 'warning', diagnosis: 'vacuous_absence', reasons: [expect.stringContaining('repaired.spec.ts:5')] },
  ]);
  expect(project.read('vacuous.spec.ts')).toBe(original['vacuous.spec.ts']);
});

test('a locator that slid onto another element is repaired, and not the later step that failed for it', () => {
  expect(verdictsOf(result, 'drift')).toEqual(['applied wrong_element']);
  expect(project.read('drift.spec.ts')).toBe(
    original['drift.spec.ts']!.replace(
      /(?<=await )page.locator\('#tools.*first\(\)/,
      findingsOf(result, 'drift')[0]!.after!,
    ),
  );
  expect(project.read('drift.spec.ts')).toMatch(/'Archive'.*\.click/);
});

test('a repair for drift that does not get the test any further is not written', () => {
  expect(verdictsOf(result, 'drift-and-bug')).toEqual(['unrepaired drift', 'unrepaired assertion_failed']);
  expect(project.read('drift-and-bug.spec.ts')).toBe(original['drift-and-bug.spec.ts']);
});

test('a repair counts once its step passes, and a later failure is reported on its own', () => {
  expect(verdictsOf(result, 'link').sort()).toEqual(['applied no_match', 'unrepaired not_locator_failure']);
});

test('the summary counts the failures that point at the app', () => {
  expect(result.json.summary).toMatchObject({ applied: 3, unrepaired: 16, possibleRegressions: 11, warnings: 2 });
  expect(result.code).toBe(1);
});
