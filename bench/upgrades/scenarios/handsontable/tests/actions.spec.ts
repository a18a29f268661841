import { expect, test } from '@playwright/test';
import { StockSheet } from './sheet';

test.beforeEach(({ page }) => page.goto('/'));

test('adds a line', async ({ page }) => {
  await page.getByTestId('add-row').click(); // @14
  await expect(page.getByRole('cell', { name: 'New variety' })).toBeVisible(); // @15
});

test('saves the count with a note', async ({ page }) => {
  await page.getByPlaceholder('Note for this count').fill('Back shelf only'); // @16
  await page.locator('.toolbar button.primary').click(); // @17
  await expect(new StockSheet(page).message).toHaveText('Count saved'); // @18
});

test('prints the labels', async ({ page }) => {
  await page.getByRole('button', { name: 'Print labels' }).click(); // @19
  await expect(page.getByRole('status')).toContainText('sent to the printer');
});

test('warns about low stock', async ({ page }) => {
  await page.getByRole('button', { name: 'Check levels' }).click(); // @20
  await expect(page.getByText('2 lines need reordering')).toBeVisible(); // @21
});
