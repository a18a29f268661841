const { expect, test } = require('@playwright/test');
const { grid } = require('./grid');

let stock;

test.beforeEach(async ({ page }) => {
  stock = grid(page, '#stock');
  await page.goto('/');
  await stock.row('SK-101').waitFor();
});

test('lists the first six parts', async ({ page }) => {
  await expect(stock.titles).toHaveText(['SKU', 'Part', 'Aisle', 'Quantity', 'Actions']); // @1
  await expect(stock.rows).toHaveCount(6); // @2
  await expect(page.locator('.tabulator-calcs.tabulator-selectable [tabulator-field="quantity"]')).toHaveText('1521'); // @3
});

test('shows how many washers there are', async () => {
  await expect(stock.row('Washer M4').locator('.tabulator-cell:nth-child(4)')).toHaveText('114'); // @4
  await expect(stock.cell('Washer M4', 'aisle')).toHaveText('Yard'); // @5
});

test('filters to nothing and back', async ({ page }) => {
  await stock.filter('name').pressSequentially('zz'); // @6
  await expect(stock.emptyMessage).toHaveText('No parts match'); // @7
  await page.locator('#clearFilters').click(); // @8
  await expect(stock.row('SK-101')).toBeVisible();
});

test('sorts by quantity', async ({ page }) => {
  await page.locator("xpath=//div[text()='Quantity']/following-sibling::div[@class='tabulator-arrow']").click(); // @9
  await expect(page.getByRole('columnheader', { name: 'Quantity' })).toHaveAttribute('aria-sort', /^(asc|desc)/);
});

test('turns the page', async () => {
  await stock.pageButton('next').click(); // @10
  await expect(stock.row('SK-107')).toBeVisible();
});

test('edits the aisle in place', async ({ page }) => {
  await stock.cell('SK-102', 'aisle').click();
  await expect(page.locator('.tabulator-cell.tabulator-editing select')).toHaveValue('South'); // @11
});

test('marks the cell being edited', async ({ page }) => {
  await stock.cell('SK-102', 'quantity').click();
  await expect(page.locator('.tabulator-editing')).toHaveAttribute('tabulator-field', 'quantity'); // @12
});

test('adds a part', async ({ page }) => {
  await page.locator('[data-cy="add-part"]').click(); // @13
  await expect(stock.row('SK-NEW')).toBeVisible();
});

test('writes off the wing nuts', async () => {
  await stock.row('Wing nut M4').locator('button.write-off').click(); // @14
});

test('reorders the wood screws', async () => {
  await stock.row('Wood screw M4').locator('button.reorder').click(); // @15
});

test('offers both downloads', async ({ page }) => {
  await expect(page.getByTestId('download-csv')).toBeEnabled(); // @16
  await expect(page.getByTestId('download-xlsx')).toBeEnabled(); // @17
});

test('starts a stocktake', async ({ page }) => {
  await page.locator('#stocktake').click();
  await page.getByRole('button', { name: 'Start now' }).click(); // @18
});

test('looks up a scanned part', async ({ page }) => {
  const scanner = page.locator('scan-box');
  await scanner.locator('input.code').fill('SK-105'); // @19
  await scanner.getByRole('button', { name: 'Look up' }).click();
  await expect(scanner.locator('output')).toHaveText('Rivet M4');
});

test('previews the shelf label', async ({ page }) => {
  await expect(page.frameLocator('iframe[title="Shelf label"]').locator('.label-sku')).toHaveText('SK-101'); // @20
  await page.frameLocator('#label-frame').getByRole('button', { name: 'Print label' }).click(); // @21
});
