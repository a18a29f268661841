import { beforeAll, describe, expect, test } from 'vitest';
import type { Route } from './support/app';
import { page, stage } from './support/situations';

const IMPATIENT = { env: { STEP_TIMEOUT: '3000' } };

/** A suite on one page, after its red run. Each `heal` starts from that run. */
async function redesigned(route: string, before: string, after: string, suite: string, routes: Record<string, Route>) {
  let html = before;
  const { app, project, redesign } = await stage(
    {},
    { files: { 'shared.spec.ts': suite }, routes: { ...routes, [route]: () => html }, config: { fullyParallel: true } },
  );
  html = after;
  await redesign();
  const restore = project.save();
  const heal = async (names: string[]) => {
    restore();
    app.requests.length = 0;
    const result = await project.pwHeal(['heal', '--apply', '--json'], IMPATIENT);
    const visits = names.map((name) => app.requests.filter((url) => url === `${route}?${name}`).length);
    return { result, visits, source: project.read('shared.spec.ts') };
  };
  return { app, project, heal };
}

type Redesigned = Awaited<ReturnType<typeof redesigned>>;

/** The test in which the app has a bug, which no markup shows. */
let broken = '';
const BUG = { '/bug.js': () => `const broken = '${broken}';` };
const withBug = (body: string) => page(`${body}<script src="/bug.js"></script>`);

const SUITE = `import { expect, test } from '@playwright/test';
for (const name of ['a', 'b', 'c'])
  test(name, async ({ page }) => {
    await page.goto('/form?' + name);
    await page.locator('#send-old').click();
    await expect(page.locator('#result-old')).toHaveText('Sent');
  });
`;

describe('tests that take the same steps', () => {
  const form = (suffix: string) =>
    withBug(`
      <button id="send-${suffix}" onclick="document.querySelector('output').textContent = location.search === '?' + broken ? 'Queued' : 'Sent'">Send</button>
      <output id="result-${suffix}"></output>`);
  let suite: Redesigned;

  beforeAll(async () => {
    broken = '';
    suite = await redesigned('/form', form('old'), form('new'), SUITE, BUG);
  });

  test('share one rehearsal, and each is verified', async () => {
    broken = '';
    const { result, visits } = await suite.heal(['a', 'b', 'c']);
    expect(result.code, result.stderr).toBe(0);
    expect(result.json.findings.map(({ status, tests }) => [status, tests.length])).toEqual([
      ['applied', 3],
      ['applied', 3],
    ]);
    expect(visits.toSorted()).toEqual([1, 1, 2]);
  });

  test('one that then fails verification is rehearsed after all, and its own bug is reported', async () => {
    broken = 'c';
    const { result, source } = await suite.heal([]);
    const left = result.json.findings.filter(({ status }) => status !== 'applied');
    expect(result.code).toBe(1);
    expect(left.map(({ status, tests }) => [status, tests.map(({ title }) => title)])).toEqual([['unrepaired', ['c']]]);
    expect(source).not.toContain('-old');
  });
});

describe('breaks that the captured page shows', () => {
  const names = ['amber', 'birch', 'cedar', 'dune'];
  // One page with a form for each test. The broken form's button does something else.
  const forms = (isNew: boolean) =>
    withBug(
      names
        .map((name) => {
          const id = (part: string) => (isNew ? `${name}-${part}-field` : `${part}-${name}`);
          const request = `(broken === '${name}' ? fetch('/api/archive', { method: 'DELETE' }) : fetch('/api/rooms', { method: 'POST' }))`;
          return `<section><h2>Room ${name}</h2><label>Guest in ${name} <input id="${id('guest')}"></label>
        <button id="${id('book')}" onclick="${request}.then(() => (this.nextElementSibling.textContent = 'Booked'))">Book ${name}</button>
        <output id="${id('status')}"></output></section>`;
        })
        .join(''),
    );
  const tests = names.map(
    (name) => `test('${name}', async ({ page }) => {
  await page.goto('/rooms?${name}');
  await page.locator('#guest-${name}').fill('Robin');
  await page.locator('#book-${name}').click();
  await expect(page.locator('#status-${name}')).toHaveText('Booked');
});\n`,
  );
  let suite: Redesigned;

  beforeAll(async () => {
    broken = '';
    const source = `import { expect, test } from '@playwright/test';\n${tests.join('')}`;
    suite = await redesigned('/rooms', forms(false), forms(true), source, {
      ...BUG,
      '/api/rooms': 'ok',
      '/api/archive': 'ok',
    });
  });

  test('are repaired with one run of each test', async () => {
    broken = '';
    const { result, visits } = await suite.heal(names);
    expect(result.code, result.stderr).toBe(0);
    expect(result.json.findings.map(({ status }) => status)).toEqual(Array(12).fill('applied'));
    expect(visits).toEqual([1, 1, 1, 1]);
  });

  test('such a repair is still withdrawn when its step does something else, although the test passes', async () => {
    broken = 'cedar';
    const { result, source } = await suite.heal([]);
    const left = result.json.findings.filter(({ status }) => status !== 'applied');
    expect(left.map(({ before, after }) => [before, after])).toEqual([["page.locator('#book-cedar')", null]]);
    expect(source.match(/#book-\w+/g)).toEqual(['#book-cedar']);
  });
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
  const staged = await redesigned('/form', order('old', false), order('new', true), suite, {
    '/sent': 'ok',
    '/feedback': 'ok',
  });

  for (const [flag, status] of [
    ['--dry-run', 'proposed'],
    ['--apply', 'applied'],
  ]) {
    const { json } = await staged.project.pwHeal(['heal', flag, '--json'], IMPATIENT);
    const send = json.findings.filter(({ before }) => before.includes('#send-old'));
    expect(staged.app.requests).not.toContain('/feedback');
    expect(send.map((finding) => finding.status).sort()).toEqual([status, 'unrepaired']);
    expect(send.find(({ after }) => !after).tests.map(({ title }) => title)).toEqual(['c']);
  }
});
