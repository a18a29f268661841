// What a step did when it last passed says which element it meant.
import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import type { Result } from './support';
import { findingsOf, page, stage, verdictsOf, type Stage } from './support/situations';

const say = (text: string) => `document.querySelector('output').textContent = '${text}'`;
const caller = (attributes: string, label: string, method: string, url: string) =>
  `<button ${attributes} onclick="fetch('${url}', { method: '${method}' }).then(() => ${say('Done')})">${label}</button>`;
const click = (locator: string) =>
  `await page.${locator}.click();\nawait expect(page.locator('output')).toHaveText('Done');`;
const withOutput = (...parts: string[]) => page(`${parts.join('')}<output></output>`);

const form = (...fields: [label: string, key: string][]) =>
  withOutput(
    ...fields.map(([label]) => `<label>${label} <input></label>`),
    `<button id="send" onclick='fetch("/api/member?token=s3cr3t-query", { method: "POST", body: JSON.stringify(Object.fromEntries(${JSON.stringify(fields.map(([, key]) => key))}.map((key, i) => [key, document.querySelectorAll("input")[i].value]))) }).then(() => document.querySelector("output").textContent = "Done")'>Send</button>`,
  );
const shelf = (hint: string) =>
  page(`<input placeholder="${hint}" oninput="for (const item of document.querySelectorAll('li')) item.hidden = !item.textContent.startsWith(this.value)">
    <ul>${['Rye flour', 'Rock salt', 'Oat flakes', 'Cane sugar'].map((name) => `<li>${name}</li>`).join('')}</ul>`);

let staged: Stage;
let healed: Result;

beforeAll(async () => {
  staged = await stage(
    {
      reworded: {
        before: withOutput(caller('', 'Tallenna', 'PUT', '/api/profile'), caller('', 'Peruuta', 'GET', '/api/back')),
        after: withOutput(caller('', 'Vahvista', 'PUT', '/api/profile'), caller('', 'Peruuta', 'GET', '/api/back')),
        steps: click("getByRole('button', { name: 'Tallenna' })"),
      },
      swapped: {
        before: withOutput(caller('', 'Viikko', 'GET', '/api/week'), caller('', 'Vuosi', 'GET', '/api/year')),
        after: withOutput(caller('', '12 kk', 'GET', '/api/year'), caller('', '7 päivää', 'GET', '/api/week')),
        steps: click("getByRole('button', { name: 'Viikko' })"),
      },
      rewired: {
        before: withOutput(caller('id="post-btn"', 'Post letter', 'POST', '/api/letters')),
        after: withOutput(caller('id="post-button"', 'Post letter', 'POST', '/api/drafts')),
        steps: click("locator('#post-btn')"),
      },
      newcomer: {
        before: withOutput(caller('', 'Hyväksy', 'POST', '/api/approve')),
        after: withOutput(caller('', 'Siirrä', 'POST', '/api/escalate')),
        steps: click("getByRole('button', { name: 'Hyväksy' })"),
      },
      otherOutcome: {
        before: withOutput(caller('', 'Hylkää', 'POST', '/api/decide')),
        after: withOutput(caller('', 'Lykkää ensi kierrokselle', 'POST', '/api/decide').replace('Done', 'Postponed')),
        steps: click("getByRole('button', { name: 'Hylkää' })"),
      },
      field: {
        before: form(['Puhelin', 'phone'], ['Osoite', 'street']),
        after: form(['Missä asut?', 'street'], ['Mihin soitamme?', 'phone']),
        steps: `await page.getByLabel('Puhelin').fill('040 555 0199');\n${click("locator('#send')")}`,
      },
      filter: {
        before: shelf('Hae tuotteita'),
        after: shelf('Mitä etsit?'),
        steps: `await page.getByPlaceholder('Hae tuotteita').fill('R');\nawait expect(page.locator('li:visible')).toHaveCount(2);`,
      },
    },
    {
      routes: Object.fromEntries(
        ['profile', 'week', 'year', 'letters', 'drafts', 'approve', 'decide', 'member'].map((name) => [
          `/api/${name}`,
          '{}',
        ]),
      ),
    },
  );
  await staged.redesign();
  staged.app.requests.length = 0;
  healed = await staged.project.pwHeal(['heal', '--apply', '--json']);
});

test.each([
  ['reworded', "{ name: 'Vahvista' }", 'makes the same request as when it last passed: PUT /api/profile'],
  ['swapped', "{ name: '7 päivää' }", 'makes the same request as when it last passed: GET /api/week'],
  ['field', "'Mihin soitamme?'", 'its value is still sent as "phone"'],
  ['filter', "'Mitä etsit?'", 'the page responds to it as it did when the test last passed'],
])('a label with no word in common is repaired when the step does what it did: %s', (name, written, reason) => {
  expect(verdictsOf(healed, name)).toEqual(['applied no_match']);
  expect(findingsOf(healed, name)[0].reasons).toContain(reason);
  expect(staged.project.read(`${name}.spec.ts`)).toContain(written);
});

test('a confident repair is withdrawn when it makes another request, though the test passes with it', () => {
  const [finding] = findingsOf(healed, 'rewired');
  expect(finding.status).toBe('unrepaired');
  expect(finding.reasons.join()).toContain('it makes POST /api/drafts, and the step made POST /api/letters');
  expect(staged.project.read('rewired.spec.ts')).toContain('#post-btn');
});

test("a new control in the old one's place is found out without its request reaching the app", () => {
  expect(verdictsOf(healed, 'newcomer')).toEqual(['unrepaired element_gone']);
  expect(staged.app.requests).not.toContain('/api/escalate');
});

test("the same request vouches for nothing when the test's own check of the outcome then fails", () => {
  expect(findingsOf(healed, 'otherOutcome').map(({ status }) => status)).not.toContain('applied');
  expect(staged.project.read('otherOutcome.spec.ts')).toContain('Hylkää');
});

test('a stored effect has the method, the path and the key, and no value from a body or a query', () => {
  const folder = staged.project.path('.pw-heal/baselines');
  const entries = fs.readdirSync(folder).filter((name) => name.endsWith('.json'));
  const stored = entries.map((name) => fs.readFileSync(`${folder}/${name}`, 'utf8')).join();
  expect(stored).toContain('POST /api/member');
  expect(stored).toContain('"phone"');
  expect(stored).not.toMatch(/040.555|s3cr3t/);
});
