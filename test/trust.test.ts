// Repairs that would hide a bug, spoil a page object, or touch what is not the suite's.
import { beforeAll, expect, test } from 'vitest';
import type { Result } from './support';
import { findingsOf, page, renamedButton, stage, verdictsOf, type Stage } from './support/situations';

const done = `document.querySelector('p').hidden = false`;
const DONE = `await expect(page.getByText('Done')).toBeVisible();`;
const withDone = (body: string) => page(`${body}<p hidden>Done</p>`);
const tick = (style: string) =>
  withDone(`<div style="height: 1500px"></div><label style="position: relative; display: block">
    <input type="checkbox" id="news" onchange="${done}"><span style="${style}">Newsletter</span></label>`);
const overlay = '<div style="position: fixed; inset: 0">We use cookies</div>';
const option = (style: string) =>
  `<ul><li role="option" onclick="${done}"><span class="caption" style="${style}">Weekly</span></ul>`;

let staged: Stage;
let healed: Result;

beforeAll(async () => {
  staged = await stage(
    {
      translated: {
        before: page('<button id="save">Save</button>'),
        after: page('<button id="save">Apply</button>'),
        top: `import en from './src/copy.json';`,
        steps: `await page.getByRole('button', { name: en.save }).click();`,
      },
      golden: {
        ...renamedButton('Show chart', 'chart'),
        top: `import fs from 'node:fs';`,
        steps: `await page.locator('#chart-btn').click();\nif (fs.existsSync('has-chart')) await expect(page).toHaveScreenshot('chart.png');`,
      },
      option: {
        before: withDone(option('')),
        after: withDone(option('pointer-events: none')),
        steps: `await page.locator('.caption').click();\n${DONE}`,
      },
      label: {
        before: tick(''),
        after: tick('position: absolute; inset: 0'),
        steps: `await page.locator('#news').check();\n${DONE}`,
      },
      overlay: {
        before: withDone(option('')),
        after: withDone(option('') + overlay),
        steps: `await page.locator('li .caption').click();`,
      },
      locked: {
        before: page('<div onclick=""><button id="pay">Pay</button></div>'),
        after: page('<div onclick=""><button id="pay" style="pointer-events: none">Pay</button></div>'),
        steps: `await page.locator('#pay').click();`,
      },
      unlabelled: {
        before: page('<label for="mail">Email</label><input id="mail"><button id="send-btn">Send</button>'),
        after: page('<label>Email</label><input id="mail"><button id="send-button">Send</button>'),
        steps: `await page.getByLabel('Email').fill('a@b');\nawait page.locator('#send-btn').click();`,
      },
      decorated: {
        before: page('<button id="in">Sign in</button>'),
        after: page('<button id="in">Log in</button>'),
        top: `const logged = (step) => (...args) => step(...args.map(String));\nconst press = (page) => logged((name) => page.getByRole('button', { name }).click());`,
        steps: `await press(page)('Sign in');`,
      },
    },
    {
      files: {
        'src/copy.json': '{ "save": "Save" }\n',
        'src/form.js': `import copy from './copy.json';\nalert(copy.save);\n`,
      },
    },
  );
  staged.project.write('has-chart', '');
  await staged.redesign();
  healed = await staged.project.pwHeal(['heal', '--apply', '--json']);
});

test("a text from the app's own file is neither edited nor dropped", () => {
  expect(findingsOf(healed, 'translated')).toMatchObject([
    { status: 'manual', after: expect.stringContaining('Apply') },
  ]);
  expect(findingsOf(healed, 'translated')[0].reasons.at(-1)).toContain('src/form.js imports it');
  expect(staged.project.read('src/copy.json')).toContain('"Save"');
  expect(staged.project.read('translated.spec.ts')).toContain('name: en.save');
});

test('a missing snapshot behind a repair is not written, and its test is reported as still red', () => {
  expect(Object.keys(staged.project.sources()).filter((file) => file.endsWith('.png'))).toEqual([]);
  expect(verdictsOf(healed, 'golden')).toEqual(['unrepaired not_locator_failure', 'applied no_match']);
  expect(findingsOf(healed, 'golden')[0].reasons[0]).toMatch(/still fails: .*snapshot doesn't exist/);
});

test('a click that the wrapper or the label now takes goes to that', () => {
  expect(findingsOf(healed, 'option')).toMatchObject([
    { status: 'applied', after: "page.getByRole('option', { name: 'Weekly' })" },
  ]);
  expect(verdictsOf(healed, 'label')).toEqual(['applied wrong_element']);
});

test('an overlay, or a button that takes no clicks, stays red', () => {
  for (const name of ['overlay', 'locked']) expect(verdictsOf(healed, name)).toEqual(['unrepaired hidden_or_disabled']);
});

test('a field that has lost its label stays red, and the break behind it is repaired', () => {
  expect(verdictsOf(healed, 'unlabelled')).toEqual(['unrepaired content_changed', 'applied no_match']);
  expect(staged.project.read('unlabelled.spec.ts')).toContain("getByLabel('Email')");
});

test('a text that comes through a decorator is named with its line', () => {
  expect(findingsOf(healed, 'decorated')).toMatchObject([
    { status: 'manual', reasons: expect.arrayContaining(['"Sign in" is written at decorated.spec.ts:6']) },
  ]);
});

test('after an undo, the report counts no repair as applied, and names the locators that broke', async () => {
  const report = async () => (await staged.project.pwHeal(['report', '--json'])).json;
  const before = await report();
  expect(before.summary.applied).toBe(4);
  expect(before.mostBroken.map(({ code }) => code)).toContain("page.locator('#chart-btn')");
  await staged.project.pwHeal(['undo']);
  expect(await report()).toMatchObject({
    summary: { applied: 0, ready: 4 },
    runs: [{ summary: { applied: 0, filesChanged: 0 } }],
  });
});
