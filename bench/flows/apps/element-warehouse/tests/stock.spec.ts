import { expect, test } from '@playwright/test';
import { chooseZone, expectMessage, product, rowAction, rows } from './helpers';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('reorders a product', async ({ page }) => {
  await rowAction(page, 'YOG-150', 'Reorder');
  await expectMessage(page, 'Ordered more Greek yoghurt');
});

test('prints a shelf label', async ({ page }) => {
  await rowAction(page, 'PEA-900', 'Print label');
  await expectMessage(page, 'Label sent to the printer');
});

test('filters by zone', async ({ page }) => {
  await chooseZone(page, 'Chilled');
  await expect(rows(page)).toHaveCount(2);
  await expect(rows(page).first()).toContainText('Greek yoghurt');
});

test('archives a product', async ({ page }) => {
  await product(page, 'BUT-250').locator('.el-button--danger').click();
  await expect(product(page, 'BUT-250')).toBeHidden();
  await expect(rows(page)).toHaveCount(3);
});

test('shows that a search found nothing', async ({ page }) => {
  await page.getByPlaceholder('Search products').fill('saffron');
  await expect(page.locator('.el-table__empty-text')).toHaveText('No products found');
});

test('writes off damaged stock', async ({ page }) => {
  await product(page, 'YOG-150').getByText('Write off').click();
  await expect(product(page, 'YOG-150').locator('.count')).toHaveText('0');
});

test('starts a stocktake', async ({ page }) => {
  await page.getByRole('button', { name: 'Start stocktake' }).click();
  await expectMessage(page, 'Stocktake started');
});
