import { expect, test } from 'vitest';
import { page, stage } from './support/situations';

// Every test takes the same two steps on the same route, and its query chooses what the page says.
const form = (suffix: string, broken = '') =>
  page(`
    <button id="send-${suffix}" onclick="document.querySelector('output').textContent = location.search === '?${broken}' ? 'Queued' : 'Sent'">Send</button>
    <output id="result-${suffix}"></output>`);
const SUITE = `import { expect, test } from '@playwright/test';
for (const name of ['a', 'b', 'c'])
  test(name, async ({ page }) => {
    await page.goto('/form?' + name);
    await page.locator('#send-old').click();
    await expect(page.locator('#result-old')).toHaveText('Sent');
  });
`;

async function heal(after: string) {
  const staged = await stage(
    { form: { before: form('old'), after, steps: 'void expect;' } },
    { files: { 'shared.spec.ts': SUITE }, config: { fullyParallel: true, expect: { timeout: 2000 } } },
  );
  await staged.redesign();
  staged.app.requests.length = 0;
  const result = await staged.project.pwHeal(['heal', '--apply', '--json']);
  const visits = ['a', 'b', 'c'].map((name) => staged.app.requests.filter((url) => url === `/form?${name}`).length);
  return { result, visits, source: staged.project.read('shared.spec.ts') };
}

test('tests that take the same steps share one rehearsal, and each is verified', async () => {
  const { result, visits } = await heal(form('new'));
  expect(result.code, result.stderr).toBe(0);
  expect(result.json.findings.map(({ status, tests }) => [status, tests.length])).toEqual([
    ['applied', 3],
    ['applied', 3],
  ]);
  expect(visits.toSorted()).toEqual([1, 1, 2]);
});

test('a test that then fails verification is rehearsed after all, and its own bug is reported', async () => {
  const { result, source } = await heal(form('new', 'c'));
  const left = result.json.findings.filter(({ status }) => status !== 'applied');
  expect(result.code).toBe(1);
  expect(left.map(({ status, tests }) => [status, tests.map(({ title }) => title)])).toEqual([['unrepaired', ['c']]]);
  expect(source).not.toContain('-old');
});

const NAMES = ['amber', 'birch', 'cedar', 'dune'];

/** One page with a form for each test. `broken` is the form whose button now does something else. */
const forms = (isNew: boolean, broken = '') =>
  page(
    NAMES.map((name) => {
      const id = (part: string) => (isNew ? `${name}-${part}-field` : `${part}-${name}`);
      const request = name === broken ? "'/api/archive', { method: 'DELETE' }" : "'/api/rooms', { method: 'POST' }";
      return `<section><h2>Room ${name}</h2><label>Guest in ${name} <input id="${id('guest')}"></label>
        <button id="${id('book')}" onclick="fetch(${request}).then(() => (this.nextElementSibling.textContent = 'Booked'))">Book ${name}</button>
        <output id="${id('status')}"></output></section>`;
    }).join(''),
  );
const BOOKINGS = `import { expect, test } from '@playwright/test';\n${NAMES.map(
  (name) => `test('${name}', async ({ page }) => {
  await page.goto('/rooms?${name}');
  await page.locator('#guest-${name}').fill('Robin');
  await page.locator('#book-${name}').click();
  await expect(page.locator('#status-${name}')).toHaveText('Booked');
});`,
).join('\n')}\n`;

async function healBookings(after: string) {
  const staged = await stage(
    { rooms: { before: forms(false), after, steps: 'void expect;' } },
    { files: { 'shared.spec.ts': BOOKINGS }, routes: { '/api/rooms': 'ok', '/api/archive': 'ok' } },
  );
  await staged.redesign();
  staged.app.requests.length = 0;
  const result = await staged.project.pwHeal(['heal', '--apply', '--json']);
  const visits = NAMES.map((name) => staged.app.requests.filter((url) => url === `/rooms?${name}`).length);
  return { result, visits, source: staged.project.read('shared.spec.ts') };
}

test('breaks that the captured page shows are repaired with one run of each test', async () => {
  const { result, visits } = await healBookings(forms(true));
  expect(result.code, result.stderr).toBe(0);
  expect(result.json.findings.map(({ status }) => status)).toEqual(Array(12).fill('applied'));
  expect(visits).toEqual([1, 1, 1, 1]);
});

test('such a repair is still withdrawn when its step does something else, although the test passes', async () => {
  const { result, source } = await healBookings(forms(true, 'cedar'));
  const left = result.json.findings.filter(({ status }) => status !== 'applied');
  expect(left.map(({ before, after }) => [before, after])).toEqual([["page.locator('#book-cedar')", null]]);
  expect(source.match(/#book-\w+/g)).toEqual(['#book-cedar']);
});

test('a repair from other tests meets the vetoes on the page of each, before it is clicked there', async () => {
  // In test c the button is gone, and a lookalike that was always there takes the others' new locator.
  const order = (suffix: string, isGone: boolean) =>
    page(`
        <button id="open-${suffix}">Open order</button>
        <section><h2>Order</h2><button id="send-${suffix}" onclick="fetch('/sent')">Send</button></section>
        <aside><h2>Feedback</h2><button id="feedback" onclick="fetch('/feedback', { method: 'POST' })" hidden>Send</button></aside>
        <script>
          if (location.search === '?c') {
            feedback.hidden = false;
            if (${isGone}) document.querySelector('section button').remove();
          }
        </script>`);
  const suite = SUITE.replace(
    /await page.locator[^]*'Sent'\);/,
    "await page.locator('#open-old').click();\nawait page.locator('#send-old').click();",
  );
  const staged = await stage(
    { form: { before: order('old', false), after: order('new', true), steps: 'void expect;' } },
    { files: { 'shared.spec.ts': suite }, routes: { '/sent': 'ok', '/feedback': 'ok' } },
  );
  await staged.redesign();

  for (const [flag, status] of [
    ['--dry-run', 'proposed'],
    ['--apply', 'applied'],
  ]) {
    const { json } = await staged.project.pwHeal(['heal', flag, '--json']);
    const send = json.findings.filter(({ before }) => before.includes('#send-old'));
    expect(staged.app.requests).not.toContain('/feedback');
    expect(send.map((finding) => finding.status).sort()).toEqual([status, 'unrepaired']);
    expect(send.find(({ after }) => !after).tests.map(({ title }) => title)).toEqual(['c']);
  }
});
