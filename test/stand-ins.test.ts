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
