import { expect, test } from '@playwright/test';
import { ToolsPage } from './pages/tools-page';

let tools: ToolsPage;

test.beforeEach(async ({ page }) => {
  tools = new ToolsPage(page);
  await page.goto('/');
});

test('counts the overdue loans', async ({ page }) => {
  await expect(page.locator('.label-danger')).toHaveText('2'); // @16
  await expect(page.getByRole('button', { name: 'Add tool' })).toBeEnabled(); // @17
});

test('says where a tool is kept', async ({ page }) => {
  await tools.row('T106').locator('i.icon-plus').click(); // @18
  await expect(page.locator('tr.detail-view')).toHaveText('T106 is kept in the West shed.'); // @19
});

test('retires a page of tools', async ({ page }) => {
  await page.locator('#tools .th-inner > input').check(); // @20
  await tools.retire.click(); // @21
  await expect(page.getByRole('heading', { level: 4 })).toHaveText('Retire these tools?'); // @22
  await page.getByRole('dialog').getByRole('button', { name: 'Retire' }).click();
  await expect(tools.rows.first()).toContainText('T111');
});

test('backs out of retiring', async ({ page }) => {
  await page.getByRole('button', { name: 'Retire selected' }).click();
  await page.getByRole('button', { name: '×' }).click(); // @23
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('lends a jigsaw', async () => {
  await tools.row('T104').getByRole('link', { name: 'Lend' }).click(); // @24
});

test('asks a small deposit for a ladder', async () => {
  await expect(tools.row('T102').getByRole('cell', { name: '$12', exact: true })).toBeVisible(); // @25
});
