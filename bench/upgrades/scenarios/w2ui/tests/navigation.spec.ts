import { expect, test, type Page } from '@playwright/test';
import { DepotPage } from './pages/depot-page';
import selectors from './selectors.json';

const folderCount = (page: Page, name: string) => page.locator(`//td[div='${name}']/div[@class='w2ui-node-count']`);

let depot: DepotPage;

test.beforeEach(async ({ page }) => {
  depot = new DepotPage(page);
  await depot.open();
});

test('opens a folder', async ({ page }) => {
  await expect(page.locator(selectors.folders)).toContainText(['Waiting', 'Out for delivery', 'Returned']); // @1
  await expect(folderCount(page, 'Out for delivery')).toHaveText('12'); // @2
  await page.locator('#node_out').click(); // @3
  await expect(depot.status).toHaveText('Folder: out');
});

test('counts the damaged parcels', async ({ page }) => {
  await expect(page.locator('#node_damaged .w2ui-node-count')).toHaveText('2'); // @4
});

test('switches shift', async ({ page }) => {
  await page.locator('#tabs_shifts_tab_late .w2ui-tab').click(); // @5
  await expect(page.locator('#shifts .active')).toHaveText('Late shift'); // @6
});

test('dispatches the van', async ({ page }) => {
  await depot.action('Dispatch van').click(); // @7
  await expect(page.getByText('Van dispatched', { exact: true })).toBeVisible(); // @8
});

test('keeps the urgent filter pressed', async ({ page }) => {
  await page.locator('.w2ui-tb-caption', { hasText: 'Urgent only' }).click(); // @9
  await expect(page.locator('#tb_actions_item_urgent > table')).toHaveClass(/checked/); // @10
});

test('exports a spreadsheet', async ({ page }) => {
  await page.locator('#actions').getByRole('cell', { name: 'Export' }).last().click(); // @11
  await depot.menuItem('CSV').click(); // @12
  await expect(depot.status).toHaveText('Exported as CSV');
});

test('exports a document', async ({ page }) => {
  await page.getByText('Export').click();
  await depot.menuItem('PDF').click(); // @13
});
