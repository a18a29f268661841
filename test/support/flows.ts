// Pages whose flow changes, and the tests that meet them.
import { page, type Situation } from './situations';

const say = (text: string) => `document.querySelector('output').textContent = '${text}'`;
const send = (call: string, then = say('Done')) =>
  `fetch('${call.split(' ')[1]}', { method: '${call.split(' ')[0]}' }).then(() => ${then})`;
const caller = (label: string, call: string, attributes = '') =>
  `<button ${attributes} onclick="${send(call)}">${label}</button>`;
const withOutput = (...parts: string[]) => page(`${parts.join('')}<output></output>`);
const done = "await expect(page.locator('output')).toHaveText('Done');";
const click = (name: string) => `await page.getByRole('button', { name: '${name}' }).click();\n${done}`;

/** As libraries draw one: at the end of the document, and only while it is open. */
const MENUS = `<script>
  const closeMenu = () => document.querySelector('[role=menu]')?.remove();
  const toggleMenu = (button) =>
    document.querySelector('[role=menu]') ? closeMenu() : document.body.append(button.nextElementSibling.content.cloneNode(true));
  addEventListener('keydown', ({ key }) => key === 'Escape' && closeMenu());
</script>`;
const menu = (label: string, ...items: string[]) =>
  `<button aria-haspopup="menu" aria-label="${label}" onclick="toggleMenu(this)">⋮</button><template><div role="menu" onclick="closeMenu()">${items.join('')}</div></template>`;
const item = (label: string, call: string) => caller(label, call, 'role="menuitem"');
const orders = (actions: (id: string) => string) =>
  withOutput(
    MENUS,
    '<table>',
    ...['1001', '1002', '1003'].map((id) => `<tr><td>Order ${id}<td>${actions(id)}`),
    '</table>',
  );
const asking = (label: string, question: string, answer: string, call: string) =>
  `<button onclick="ask.showModal()">${label}</button><dialog id="ask"><p>${question}</p><button onclick="ask.close()">Cancel</button><button onclick="ask.close(); ${send(call)}">${answer}</button></dialog>`;
const plans = ['Free', 'Team', 'Enterprise'];
const select = `<label>Plan <select onchange="document.querySelector('output').textContent = this.selectedOptions[0].text">${plans.map((name) => `<option value="${name.toLowerCase()}">${name}`).join('')}</select></label>`;
const listbox = `<button role="combobox" aria-label="Plan" aria-expanded="false" aria-controls="list" onclick="list.hidden = false">Free</button><ul id="list" role="listbox" hidden>${plans.map((name) => `<li role="option" onclick="${say(name)}; list.hidden = true">${name}</li>`).join('')}</ul>`;
const chosen = "await expect(page.locator('output')).toHaveText('Team');";

export const ORDERS_PAGE = `import type { Page } from "@playwright/test"

export class OrdersPage {
\tconstructor(readonly page: Page) {}

\trow(id: string) {
\t\treturn this.page.getByRole("row", { name: \`Order \${id}\` })
\t}

\tasync archive(id: string) {
\t\tawait this.row(id).getByRole("button", { name: "Archive" }).click()
\t}

\tasync setNickname(name: string) {
\t\tawait this.page.getByLabel("Nickname").fill(name)
\t}
}
`;
const top = "import { OrdersPage } from './orders-page';";
const archives = (id: string): Situation => ({
  before: orders(
    (one) => caller('Archive', `POST /api/orders/${one}/archive`) + caller('Delete', `DELETE /api/orders/${one}`),
  ),
  after: orders((one) =>
    menu(
      'More actions',
      one === '1003' ? '' : item('Archive', `POST /api/orders/${one}/archive`),
      item('Delete', `DELETE /api/orders/${one}`),
    ),
  ),
  top,
  steps: `await new OrdersPage(page).archive('${id}');\n${done}`,
});
const section = (...fields: string[]) =>
  `<details><summary>Advanced</summary>${fields.map((name) => `<label>${name} <input></label>`).join('')}</details>`;
const nickname = {
  before: withOutput('<label>Nickname <input></label>', section('Locale')),
  after: withOutput(section('Locale', 'Nickname')),
  top,
};

export const REPAIRABLE: Record<string, Situation> = {
  'row-menu': archives('1002'),
  section: { ...nickname, steps: "await new OrdersPage(page).setNickname('Kit');" },
  'tab-and-menu': {
    before: withOutput(caller('Rotate keys', 'POST /api/keys')),
    after: withOutput(
      MENUS,
      menu('Account', item('Sign out', 'POST /api/never')),
      `<div role="tablist"><button role="tab" aria-selected="true">Profile</button><button role="tab" onclick="panel.hidden = false">Security</button></div>`,
      `<div id="panel" hidden>${menu('Key actions', item('Rotate keys', 'POST /api/keys'))}</div>`,
    ),
    steps: click('Rotate keys'),
  },
  hover: {
    before: orders((id) => caller('Pin', `POST /api/pins/${id}`)),
    after: `${orders((id) => caller('Pin', `POST /api/pins/${id}`))}<style>tr:not(:hover) button { visibility: hidden }</style>`,
    steps: `const row = page.getByRole('row', { name: 'Order 1002' });\nawait row.getByRole('button', { name: 'Pin' }).click();\n${done}`,
  },
  dropped: {
    before: orders((id) => menu('Tools', item('Reprint', `POST /api/prints/${id}`))),
    after: orders((id) => caller('Reprint', `POST /api/prints/${id}`)),
    steps: `await page.getByRole('row', { name: 'Order 1002' }).getByRole('button', { name: 'Tools' }).click();
      await page.getByRole('menuitem', { name: 'Reprint' }).click();\n${done}`,
  },
  listbox: {
    before: withOutput(select),
    after: withOutput(listbox),
    steps: `await page.getByLabel('Plan').selectOption('team');\n${chosen}`,
  },
  radios: {
    before: withOutput(select),
    after: withOutput(
      `<fieldset><legend>Plan</legend>${plans.map((name) => `<label><input type="radio" name="plan" onchange="${say(name)}"> ${name}</label>`).join('')}</fieldset>`,
    ),
    steps: `await page.selectOption('select', { label: 'Team' });\n${chosen}`,
  },
  select: {
    before: withOutput(listbox),
    after: withOutput(select),
    steps: `await page.getByRole('combobox', { name: 'Plan' }).click();\nawait page.getByRole('option', { name: 'Team' }).click();\n${chosen}`,
  },
  toggle: {
    before: withOutput(`<label><input type="checkbox" onchange="${say('Done')}"> Unpaid only</label>`),
    after: withOutput(
      `<button aria-pressed="false" onclick="this.ariaPressed = 'true'; ${say('Done')}">Unpaid only</button>`,
    ),
    steps: `await page.getByLabel('Unpaid only').check();\n${done}`,
  },
  confirmation: {
    before: withOutput(caller('Publish', 'POST /api/publish')),
    after: withOutput(asking('Publish', 'Publish this page? This cannot be undone.', 'Publish', 'POST /api/publish')),
    steps: click('Publish'),
  },
  'browser-dialog': {
    before: withOutput(caller('Empty bin', 'DELETE /api/bin')),
    after: withOutput(
      `<button onclick="confirm('Really empty the bin?') && ${send('DELETE /api/bin')}">Empty bin</button>`,
    ),
    steps: click('Empty bin'),
  },
};

/** It passes on both versions, and opens the section by itself. */
export const ALREADY_OPEN: Situation = {
  ...nickname,
  steps: "await page.getByText('Advanced').click();\nawait new OrdersPage(page).setNickname('Sam');",
};

export const BUGS: Record<string, Situation> = {
  'gone-from-row': archives('1003'),
  'new-consequence': {
    before: withOutput(caller('Downgrade', 'POST /api/downgrade')),
    after: withOutput(asking('Downgrade', 'Downgrade? This also deletes your backups.', 'Confirm', 'POST /api/never')),
    steps: click('Downgrade'),
  },
  'other-request': {
    before: withOutput(caller('Send', 'POST /api/letters')),
    after: withOutput(asking('Send', 'Send this letter?', 'Confirm', 'POST /api/never')),
    steps: click('Send'),
  },
  'lookalike-in-menu': {
    before: withOutput(caller('Export', 'POST /api/export')),
    after: withOutput(MENUS, menu('More', item('Export', 'POST /api/never'))),
    steps: click('Export'),
  },
  'not-in-new-menu': {
    before: withOutput(`<button onclick="${say('Done')}">Export</button>`),
    after: withOutput(MENUS, menu('More', item('Import', 'POST /api/never'))),
    top: `async function exportAll(page) {\n${click('Export')}\n}
test('twin', async ({ page }) => {\n  await page.goto('/not-in-new-menu');\n  await exportAll(page);\n});`,
    steps: 'await exportAll(page);',
  },
  'confirmation-lost': {
    before: withOutput(asking('Wipe', 'Wipe it?', 'Confirm', 'POST /api/wipe')),
    after: withOutput(`<button onclick="${say('Done')}">Wipe</button>`),
    steps: `await page.getByRole('button', { name: 'Wipe' }).click();\n${click('Confirm')}`,
  },
};
