import { expect, test } from '@playwright/test';
import { StockSheet } from './pages/stock-sheet';

let sheet: StockSheet;

test.beforeEach(async ({ page }) => {
  sheet = new StockSheet(page);
  await sheet.open();
});

test('corrects a quantity', async ({ page }) => {
  await sheet.cell(2, 1).dblclick();
  await page.locator('.jexcel td.editor input').fill('30'); // @13
  await page.keyboard.press('Enter');
  await expect(sheet.cell(2, 1)).toHaveText('30');
});

test('moves a part to another shelf', async ({ page }) => {
  await sheet.cell(1, 0).dblclick();
  await page.locator('.jdropdown-item[data-index="2"]').click(); // @14
  await expect(page.locator('tr', { hasText: 'Brake pads' }).locator('.jexcel_dropdown')).toHaveText('Cellar'); // @15
});

test('opens the calendar on the counted month', async ({ page }) => {
  await sheet.cell(3, 0).dblclick();
  await expect(page.locator('.jcalendar-month')).toHaveText('May'); // @16
  await expect(page.locator('.jcalendar-container')).toContainText('2031'); // @17
  await page.locator('input[value="Update"]').click(); // @18
  await expect(sheet.cell(3, 0)).toHaveText('06/05/2031');
});

test('inserts a row from the context menu', async ({ page }) => {
  await sheet.cell(0, 1).click({ button: 'right' });
  await expect(page.locator('.jcontextmenu > div:first-child > a')).toHaveText('Insert a new row before'); // @19
  await sheet.menu.getByText('Insert a new row after').click(); // @20
  await expect(sheet.cell(0, 3)).toHaveText('Chain links');
});

test('adds a part at the top', async ({ page }) => {
  await page.locator('#add-row').click(); // @21
  await expect(page.getByRole('cell', { name: 'New part' })).toBeVisible(); // @22
});

test('hands the count in', async ({ page }) => {
  await page.getByRole('button', { name: 'Submit count' }).click(); // @23
  await expect(page.locator('#result .receipt')).toHaveText(/\w+/); // @24
});
