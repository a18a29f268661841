import { expect, test } from '@playwright/test';
import { featureLot, lotRow, withdrawLot } from './office';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('features a lot on the cover', async ({ page }) => {
  await featureLot(page, 114);
  await expect(page.locator('#flash')).toHaveText('Lot 114 is on the cover.');
});

test('withdraws a lot that has a commission bid', async ({ page }) => {
  await withdrawLot(page, 113);
  await expect(page.getByRole('cell', { name: 'Withdrawn' })).toBeVisible();
});

test('queues a label', async ({ page }) => {
  await lotRow(page, 112).getByText('Print label').click();
  await expect(page.locator('#flash')).toHaveText('Label for lot 112 queued for printing.');
});
