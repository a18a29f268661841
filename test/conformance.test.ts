// A captured snapshot has to answer every locator as Playwright's own engine does on the live page.
import { beforeAll, expect, test } from 'vitest';
import { parseLocator } from '../packages/strategies/src/locator/parse';
import { resolveLocator } from '../packages/strategies/src/locator/resolve';
import { nameOf } from '../packages/strategies/src/snapshot/name';
import { readPage, type Page } from '../packages/strategies/src/snapshot/page';
import { isHiddenFromAria, roleOf } from '../packages/strategies/src/snapshot/role';
import { createProject, startApp } from './support';
import { storedFiles } from './support/store';

const HTML = `<!doctype html><title>Varied</title><style>.star::before { content: "★ " } .gone { display: none }
.tip::after { content: attr(data-tip) }</style>
<header><nav aria-label="Main"><ul><li><a href="/">Home</a><li><a href="/x" title="Tip"><img alt="Logo" width=9 height=9></a><li><a>No link</a></ul></nav></header>
<main><h1>Orders <small>today</small></h1><h2 aria-hidden="true">Hidden heading</h2><div role="heading" aria-level="3">Deep</div>
<form aria-label="Search"><fieldset><legend>Filters</legend>
<label>Name <input name="n" placeholder="Your name"></label><label for="q">Query</label><input id="q" type="search">
<span id="l1">Post</span> <span id="l2">code</span><input aria-labelledby="l1 l2"><input placeholder="Only placeholder"><input title="Only title">
<label><input type="checkbox" checked> Paid</label><label><input type="radio" name="r"> Open</label><input type="number" aria-label="Count">
<input type="range" aria-label="Volume"><input type="password" aria-label="Secret"><input type="hidden"><input type="file" aria-label="Upload">
<label>Size <select><option>Small<option selected>Large</select></label><select multiple aria-label="Tags"><option>Red</select>
<textarea aria-label="Notes"></textarea><input type="submit"><input type="button" value="Go on"><input type="image" alt="Send"></fieldset>
<fieldset disabled><button>Locked</button></fieldset></form>
<button class="tip" data-tip='Quote&#10;ctrl+"q"'></button><button class="star">Favourite</button><button><span>Two</span><div>lines</div></button><button aria-pressed="true">Bold<span class="gone">er</span></button>
<button class="gone">Ghost</button><button style="visibility:hidden">Faint</button><button><svg width=9 height=9><title>Close</title></svg></button>
<div role="button" aria-expanded="false" data-testid="menu">More&nbsp;things</div>
<table><caption>Recent</caption><thead><tr><th>Id<th>Total</thead><tbody><tr><th scope="row">1003<td>$5 <button>Edit</button><tr><td>1004<td>$7 <button>Edit</button></table>
<details><summary>Advanced</summary><button>Inside</button></details><dialog open aria-label="Confirm"><p>Sure?</p></dialog>
<section><p>Plain <b>bold</b> text</p></section><section aria-label="Named"><header>Not a banner</header></section><article><hr><progress></progress></article>
<div role="tablist"><div role="tab" aria-selected="true">One</div><div role="tab">Two</div></div><img alt="" width=9 height=9>
<x-card><span slot="label">Slotted</span></x-card><iframe title="Pay" srcdoc="<button data-n=f>Pay now</button>"></iframe></main><aside>Aside</aside><footer>End</footer>
<script>
  const shadow = document.querySelector('x-card').attachShadow({ mode: 'open' });
  shadow.innerHTML = '<button class="in"><slot name="label"></slot></button><label>Inner <input></label>';
  [...document.querySelectorAll('*'), ...shadow.querySelectorAll('*')].forEach((element, n) => (element.dataset.n = n));
</script>`;

const ROLES =
  `banner navigation list listitem link img main heading form group textbox searchbox checkbox radio spinbutton slider
  combobox listbox option button table row cell columnheader rowheader dialog paragraph region article separator progressbar
  tablist tab complementary contentinfo`.split(/\s+/);

const LOCATORS = [
  ...ROLES.map((role) => `getByRole('${role}')`),
  `getByRole('heading', { level: 3 })`,
  `getByRole('checkbox', { checked: true })`,
  `getByRole('button', { pressed: true })`,
  `getByRole('button', { expanded: false })`,
  `getByRole('button', { disabled: true })`,
  `getByRole('tab', { selected: true })`,
  `getByRole('button', { name: 'ghost', includeHidden: true })`,
  `getByRole('row', { name: /1003/ }).getByRole('button')`,
  `getByText('two')`,
  `getByText('Plain bold text', { exact: true })`,
  `getByText('More things')`,
  `getByText(/^\\$\\d/)`,
  `getByLabel('name')`,
  `getByLabel('Post')`,
  `getByLabel('Inner')`,
  `getByPlaceholder('only')`,
  `getByAltText('logo')`,
  `getByTitle('Tip')`,
  `getByTestId('menu')`,
  `locator('text=Go on')`,
  `locator('text="Edit"').last()`,
  `locator('button:visible')`,
  `locator('tr:has-text("1004") > td:nth-child(2)')`,
  `locator('li:has(img), h1 small')`,
  `locator('input:checked')`,
  `locator('x-card button.in')`,
  `locator('label + input')`,
  `locator('button:text-is("Edit") >> nth=1')`,
  `locator('//tbody/tr[2]/td[contains(., "7")]')`,
  `locator('b').locator('..')`,
  `locator('tr').filter({ has: page.getByText('$5') })`,
  `locator('li').filter({ hasNotText: 'Home' })`,
  `getByRole('button').and(page.locator('.star')).or(page.locator('h1'))`,
  `frameLocator('iframe').getByRole('button', { name: 'Pay' })`,
];

const SPEC = `import fs from 'node:fs';
import { expect, test } from '@playwright/test';
const numbers = (locator) => locator.evaluateAll((all) => all.map((element) => element.dataset.n));
test('answers', async ({ page }) => {
  await page.goto('/');
  await expect(page.locator('main')).toBeVisible();
  const answers = { locators: [], names: [] };
  for (const locator of [${LOCATORS.map((code) => `page.${code}`).join(',\n')}]) answers.locators.push(await numbers(locator));
  for (const { role, name } of JSON.parse(process.env.NAMES ?? '[]'))
    answers.names.push(await numbers(page.getByRole(role, { name, exact: true })));
  fs.writeFileSync('answers.json', JSON.stringify(answers));
});`;

let page: Page;
let named: { role: string; name: string; n: string | undefined }[];
let answers: { locators: string[][]; names: string[][] };

beforeAll(async () => {
  const app = await startApp({ '/': HTML });
  const project = await createProject({ app, files: { 'page.spec.js': SPEC } });
  await project.playwright();
  page = readPage(JSON.parse(Object.values(storedFiles(project, '.pw-heal/baselines/pages'))[0]!).snapshot);
  named = page.elements
    .filter((one) => one.document === page.document && ROLES.includes(roleOf(one)) && !isHiddenFromAria(one))
    .map((one) => ({ role: roleOf(one), name: nameOf(one), n: one.attrs['data-n'] }));
  await project.playwright([], { env: { NAMES: JSON.stringify(named) } });
  answers = JSON.parse(project.read('answers.json'));
});

test('each locator matches the same elements in the snapshot as in the browser', () => {
  const ours = LOCATORS.map((code) => resolveLocator(parseLocator(`page.${code}`), page.document));
  const table = (all: (string | undefined)[][]) => LOCATORS.map((code, i) => `${code} ${all[i]!.toSorted().join()}`);
  expect(answers.locators.filter((found) => !found.length)).toEqual([]);
  expect(table(ours.map((found) => found.map(({ attrs }) => attrs['data-n'])))).toEqual(table(answers.locators));
});

test('Playwright finds each element by the role and name that the snapshot gives it', () => {
  expect(named.length).toBeGreaterThan(60);
  expect(named.filter(({ n }, i) => !answers.names[i]!.includes(n!))).toEqual([]);
});
