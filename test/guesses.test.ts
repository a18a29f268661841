import { beforeAll, expect, test } from 'vitest';
import type { Result } from './support';
import { findingsOf, page, stage, verdictsOf, type Stage } from './support/situations';

const wizard = (label: string, id: string) =>
  page(`
    <button onclick="fetch('/pressed/${label.replace(' ', '-')}'); document.querySelector('label').hidden = false">${label}</button>
    <label hidden>Town <input id="${id}"></label>`);
const steps = (label: string) => `
  await page.getByRole('button', { name: '${label}' }).click();
  await page.locator('#town').fill('Oslo');`;
const select = (inner: string) =>
  page(`<label for="size">Size</label>
    <div class="picker" style="position: relative; width: 200px" onclick="document.querySelector('p').hidden = false">${inner}</div>
    <p hidden>Choose one</p>`);

// The same button in words that no list has, which now sends what it is given to.
const acting = (label: string, action: string) =>
  page(
    `<form method="post" action="/pressed-form"><button class="btn data" type="button" onclick="${action}">${label}</button></form>`,
  );
const guessing = (action: string, first = '') => ({
  before: acting('Daten prüfen', `fetch('/checked')`),
  after: acting('Daten löschen', action),
  steps: `${first}await page.getByRole('button', { name: 'Daten prüfen' }).click();\nawait page.waitForTimeout(300);`,
});
const ERASE = `fetch('/pressed-data', { method: 'DELETE' })`;

let staged: Stage;
let healed: Result;

beforeAll(async () => {
  staged = await stage({
    reworded: {
      before: page('<p class="note" role="status">Report is ready</p><label>Town <input id="town"></label>'),
      after: page(
        '<p class="note" role="status">Report is ready to send</p><label>Town <input id="town-field"></label>',
      ),
      steps: `await expect(page.getByText('Report is ready', { exact: true })).toBeVisible();\nawait page.locator('#town').fill('Oslo');`,
    },
    replaced: { before: wizard('Approve', 'town'), after: wizard('Escalate', 'town-field'), steps: steps('Approve') },
    risky: {
      before: wizard('Copy account', 'town'),
      after: wizard('Terminate account', 'town-field'),
      steps: steps('Copy account'),
    },
    fetched: guessing(ERASE),
    posted: guessing('form.submit()'),
    beacon: guessing(`navigator.sendBeacon('/pressed-beacon')`),
    routed: guessing(ERASE, `await page.route('**/*', (route) => route.continue());\n`),
    covered: {
      before: select('<input id="size" placeholder="Pick a size">'),
      after: select('<input id="size"><div style="position: absolute; inset: 0">Pick a size</div>'),
      steps: `await page.getByPlaceholder('Pick a size').click();\nawait expect(page.getByText('Choose one')).toBeVisible();`,
    },
  });
  await staged.redesign();
  staged.app.requests.length = 0;
  healed = await staged.project.pwHeal(['heal', '--apply', '--json']);
});

test('a break behind a doubtful repair is repaired, and the doubtful one is only shown', () => {
  expect(verdictsOf(healed, 'reworded')).toEqual(['review no_match', 'applied no_match']);
  expect(staged.project.read('reworded.spec.ts')).toContain('Report is ready');
  expect(findingsOf(healed, 'reworded')[1].reasons.at(-1)).toMatch(/Verification stopped at an earlier step/);
});

test('a control that does something else is tried once and ruled out, and a consequential one is never tried', () => {
  expect(staged.app.requests.filter((request) => request.startsWith('/pressed/'))).toEqual(['/pressed/Escalate']);
  expect(verdictsOf(healed, 'replaced')[0]).toBe('unrepaired element_gone');
  expect(verdictsOf(healed, 'risky').join()).toMatch(/^(review|unrepaired) no_match$/);
});

test('a click on an input that is now covered goes to what holds it', () => {
  expect(verdictsOf(healed, 'covered')).toEqual(['applied no_match']);
});

test('a guess in any language sends the app nothing but GET, and its finding says what was held back', () => {
  expect(staged.app.requests.filter((request) => request.startsWith('/pressed-'))).toEqual([]);
  for (const name of ['fetched', 'posted', 'beacon', 'routed'])
    expect(verdictsOf(healed, name).join()).toMatch(/^(review|unrepaired) \w+$/);
  for (const name of ['fetched', 'routed'])
    expect(findingsOf(healed, name)[0].reasons).toContain('trying it led to DELETE /pressed-data, which was held back');
  expect(findingsOf(healed, 'posted')[0].reasons).toContain('trying it led to POST /pressed-form, which was held back');
});
