import { expect, test } from '@playwright/test';
import { StockSheet } from './pages/stock-sheet';

let sheet: StockSheet;

test.beforeEach(async ({ page }) => {
  sheet = new StockSheet(page);
  await sheet.open();
});

test('finds parts by shelf', async () => {
  await sheet.search.pressSequentially('Cellar'); // @1
  await expect(sheet.partNames()).toHaveText(['Chain links', 'Saddles']); // @2
});

test('turns the page', async ({ page }) => {
  await sheet.pageLink(2).click(); // @3
  await expect(page.locator('.jexcel_page_selected')).toHaveText('2'); // @4
  await expect(page.locator("//div[@class='jexcel_pagination']/div[1]")).toContainText('page 2 of 2'); // @5
});

test('shows more rows at once', async ({ page }) => {
  await sheet.pageSize.selectOption('10'); // @6
  await expect(page.locator('#stock td.jexcel_row')).toHaveCount(7); // @7
});

test('selects a column', async () => {
  await sheet.header('Qty').click(); // @8
  await expect(sheet.cell(2, 3)).toHaveClass(/highlight/); // @9
});

test('has a select-all corner', async ({ page }) => {
  await expect(page.locator('#stock > div > table > thead td').first()).toBeVisible(); // @10
});

test('flags discontinued parts', async () => {
  await expect(sheet.cell(5, 3).getByRole('checkbox')).toBeChecked(); // @11
});

test('offers an export', async ({ page }) => {
  await expect(page.locator('button#export')).toBeEnabled(); // @12
});
