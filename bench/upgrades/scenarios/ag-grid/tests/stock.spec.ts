import { expect, test } from '@playwright/test';
import { createGrid, Paging } from './grid';
import { Toolbar } from './toolbar';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByText('HW-201').waitFor({ timeout: 20_000 });
});

test('searches the stock', async ({ page }) => {
  const toolbar = new Toolbar(page);
  await toolbar.search('bolt');
  await expect(createGrid(page).rows()).toHaveCount(3); // @2
  await expect(page.locator(Paging.Total)).toHaveText('3'); // @3
});

test('pages to the end', async ({ page }) => {
  await page.locator(Paging.Next).click(); // @4
  await expect(page.locator(Paging.Current)).toHaveText('2'); // @5
  await page.getByText('Last', { exact: true }).click(); // @6
  await expect(page.getByText('Door hinge')).toBeVisible();
  await page.locator('//button[text()="First"]').click(); // @7
  await expect(page.getByText('HW-201')).toBeVisible();
});

test('filters a column', async ({ page }) => {
  const grid = createGrid(page);
  await grid.menu('item').click(); // @8
  await page.locator('.ag-filter input.ag-filter-filter').first().fill('washer'); // @9
  await expect(grid.rows()).toHaveCount(1);
});

test('sorts by quantity and corrects a count', async ({ page }) => {
  const grid = createGrid(page);
  await grid.header('Qty on hand').click(); // @10
  await expect(page.locator('.ag-row[row-index="0"] [col-id="item"]')).toHaveText('Cable tie'); // @11
  await grid.row('Cable tie').locator('[col-id=onHand]').dblclick();
  await grid.editor().fill('80'); // @12
  await page.keyboard.press('Enter');
  await expect(page.locator('main > p')).toHaveText('Cable tie now 80');
});

test('selects lines to transfer', async ({ page }) => {
  await createGrid(page).row('Wing nut M6').locator('.ag-selection-checkbox .ag-icon-checkbox-unchecked').click(); // @13
  await expect(page.locator('main > p')).toHaveText('1 selected');
  await page.getByTestId('stock-transfer').click(); // @14
});

test('reorders a line', async ({ page }) => {
  await createGrid(page).row('Wood screw').locator('.btn-reorder').click(); // @15
  await expect(page.getByText('Order sent for Wood screw 40 mm')).toBeVisible(); // @16
});

test('lists what is running low', async ({ page }) => {
  await expect(page.getByRole('checkbox')).not.toBeChecked(); // @26
  await new Toolbar(page).showLowStock();
  await expect(page.getByRole('gridcell', { name: 'Cable tie' })).toBeVisible(); // @18
});

test('values a line', async ({ page }) => {
  await expect(createGrid(page).row('Hex bolt M6').getByText('£50.40')).toBeVisible(); // @19
});

test('shows what a unit costs', async ({ page }) => {
  await expect(createGrid(page).row('Hex bolt M8').locator('[col-id="cost"]')).toHaveText('0.18'); // @20
});

test('prints labels', async ({ page }) => {
  await new Toolbar(page).printLabels();
  const labels = page.frameLocator('iframe[title=Labels]');
  await labels.locator('#copies').fill('3'); // @22
  await labels.getByRole('link', { name: 'Print' }).click(); // @23
  await expect(labels.getByText('Sent to the printer')).toBeVisible();
});

test('invites a supplier', async ({ page }) => {
  await page.getByRole('link', { name: 'Suppliers' }).click(); // @24
  await page.locator('#supplier-email').fill('sales@fixings.example'); // @25
});
