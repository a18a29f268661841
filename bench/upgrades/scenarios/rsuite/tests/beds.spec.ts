import { expect, test } from '@playwright/test';
import { action, bed, openGreenhouse } from './support/controls';

test.beforeEach(({ page }) => openGreenhouse(page));

test('dismisses the vent warning', async ({ page }) => {
  await expect(page.locator('.rs-nav-item-active .rs-nav-item-text')).toHaveText('Beds'); // @1
  await page.locator('.rs-message-btn-close').click(); // @2
  await expect(page.getByText('The north vent is stuck')).toBeHidden();
});

test('sorts by moisture', async ({ page }) => {
  await page.locator('i.rs-table-cell-header-icon-sort').click(); // @3
  await expect(bed(page, 'Lettuce').locator('.rs-table-cell-last')).toHaveText('63'); // @4
});

test('has the chillies in the south zone', async ({ page }) => {
  await expect(bed(page, 'Chillies').getByText('South')).toBeVisible(); // @5
});

test('moves on to the next house', async ({ page }) => {
  await page.locator('.rs-icon-page-next').click(); // @6
  await expect(page.locator('ul.rs-pagination > .rs-pagination-btn-active')).toHaveText('2'); // @7
  await expect(page.locator('#note')).toContainText('House 2');
});

test('flushes the pipes after asking', async ({ page }) => {
  await page.locator('a.rs-dropdown-toggle').click(); // @8
  await action(page, 'Flush the pipes').click(); // @9
  await page.getByRole('button', { name: 'Yes, flush' }).click(); // @10
  await expect(page.locator('#note')).toContainText('Flushing');
});

test('drains the tank', async ({ page }) => {
  await page.getByText('Actions').click();
  await action(page, 'Drain the tank').click(); // @11
  await expect(page.locator('#note')).toContainText('Draining');
});
