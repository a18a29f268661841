import { expect, test, type Page } from '@playwright/test';
import { calendarDay, visit } from './support';

const ui = {
  dock: '.ant-select-selection--single',
  chosenDock: '.ant-select-selection-selected-value',
  problem: '.has-error .ant-form-explain',
  summary: '#summary',
};

async function book(page: Page) {
  await page.getByTestId('book-btn').click(); // @15
}

test.beforeEach(({ page }) => visit(page, '/?hire'));

test('books from the market', async ({ page }) => {
  await page.getByLabel('Rider name').fill('Tam Reed'); // @16
  await page.locator(ui.dock).click(); // @17
  await page.locator('li[role="option"]', { hasText: 'Market' }).click(); // @18
  await expect(page.locator(ui.chosenDock)).toHaveText('Market'); // @19
  await book(page);
  await expect(page.locator('.ant-alert-message')).toHaveText('The hire is booked');
});

test('asks who is riding', async ({ page }) => {
  await book(page);
  await expect(page.locator(ui.problem)).toHaveText('Who is riding?'); // @20
});

test('moves the hire to next month', async ({ page }) => {
  await page.locator('#day input').click(); // @21
  await page.getByTitle('Next month (PageDown)').click(); // @22
  await calendarDay(page, '18').click(); // @23
  await expect(page.locator(ui.summary)).toContainText('2031-06-18');
});

test('leaves the basket off by default', async ({ page }) => {
  await expect(page.getByRole('spinbutton')).toHaveValue('1'); // @24
  await expect(page.getByRole('switch', { name: 'Basket' })).not.toBeChecked(); // @25
});

test('books with a helmet', async ({ page }) => {
  await page.locator('#rider').fill('Tam Reed');
  await page.locator('#helmet').click();
  await book(page);
  await expect(page.locator('.ant-alert-success')).toBeVisible(); // @26
});
