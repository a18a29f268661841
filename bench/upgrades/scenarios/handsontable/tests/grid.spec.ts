import { expect, test } from '@playwright/test';
import { StockSheet } from './sheet';

let sheet: StockSheet;

test.beforeEach(async ({ page }) => {
  sheet = new StockSheet(page);
  await page.goto('/');
});

test('lays out the sheet', async ({ page }) => {
  await expect(page.locator('#stock.handsontable')).toHaveClass(/htRowHeaders/); // @1
  await expect(sheet.headers).toHaveText(['Variety', 'Group', 'Packets', 'Counted', 'Organic']); // @2
});

test('sorts by packets', async ({ page }) => {
  await page.locator("//div[@id='stock']/div[contains(@class,'ht_clone_top ')]//th[4]//span").click(); // @3
  await expect(sheet.rows.first()).toContainText('Cosmos'); // @4
});

test('corrects a count', async ({ page }) => {
  await sheet.cell('65').dblclick(); // @5
  await page.locator('#stock > .handsontableInputHolder textarea').fill('60'); // @6
  await page.keyboard.press('Enter');
  await expect(page.locator('td.current.highlight')).toHaveText('3'); // @7
});

test('moves basil to another group', async ({ page }) => {
  await sheet.rows.nth(1).locator('.htAutocompleteArrow').first().click(); // @8
  await page.locator('.autocompleteEditor').getByRole('cell', { name: 'Vegetable' }).click(); // @9
  await expect(sheet.rows.nth(1)).toContainText('Vegetable');
});

test('removes a line', async () => {
  await sheet.rows.filter({ hasText: 'Leek' }).getByRole('cell').first().click({ button: 'right' }); // @10
  await sheet.menuItem('Remove row').click(); // @11
  await expect(sheet.grid).not.toContainText('Leek');
});

test('shows the comment on a count', async ({ page }) => {
  await page.locator('td.htCommentCell').hover();
  await expect(page.locator('body > .htCommentsContainer textarea')).toHaveValue('Damp box'); // @12
});

test('marks runner beans organic', async () => {
  await sheet.rows.filter({ hasText: 'Runner bean' }).getByRole('checkbox').click(); // @13
});
