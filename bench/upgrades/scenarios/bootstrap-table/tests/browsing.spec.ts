import { expect, test } from '@playwright/test';
import { ToolsPage } from './pages/tools-page';

const CARD_TITLES = '.card-view .title';

let tools: ToolsPage;

test.beforeEach(async ({ page }) => {
  tools = new ToolsPage(page);
  await page.goto('/');
});

test('searches the tools', async () => {
  await tools.search.pressSequentially('mower'); // @1
  await expect(tools.summary).toHaveText('Showing 1 to 4 of 4 rows'); // @2
  await expect(tools.rows).toHaveCount(4); // @3
});

test('moves between pages', async ({ page }) => {
  await expect(page.locator('.pagination .page-number')).toHaveText(['1', '2', '3']); // @4
  await page.getByRole('link', { name: '›' }).click(); // @5
  await expect(tools.rows.first()).toContainText('T111');
  await tools.pageLink(3).click(); // @6
  await expect(tools.rows.first()).toContainText('T121');
});

test('shows more rows', async ({ page }) => {
  await page.locator('span.page-list button').click(); // @7
  await page.locator("//ul[@class='dropdown-menu']/li/a[text()='25']").click(); // @8
  await expect(tools.rows).toHaveCount(25);
});

test('hides a column', async ({ page }) => {
  await page.getByTitle('Columns').getByRole('button').click(); // @9
  await tools.columnChoice('Shed').uncheck(); // @10
  await expect(page.locator('#tools th[data-field="shed"]')).toHaveCount(0);
});

test('shows the tools as cards', async ({ page }) => {
  await page.getByTitle('Toggle').click(); // @11
  await expect(tools.row('T101').locator(CARD_TITLES)).toHaveText(['Code', 'Tool', 'Shed', 'Deposit', 'Actions']); // @12
  await expect(tools.row('T103').locator('.card-view', { hasText: 'Deposit' }).locator('.value')).toHaveText('$19'); // @13
});

test('turns the paging off', async ({ page }) => {
  await page.locator('.glyphicon-collapse-down').click(); // @14
  await expect(tools.rows).toHaveCount(27);
});

test('reloads the list', async ({ page }) => {
  await page.getByTitle('Refresh').click(); // @15
});
