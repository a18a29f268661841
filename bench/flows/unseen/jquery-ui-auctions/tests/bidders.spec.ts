import { expect, test } from '@playwright/test';
import { bidderRow } from './office';

test.beforeEach(async ({ page }) => {
  await page.goto('/bidders.html');
});

test('approves a bidder', async ({ page }) => {
  const row = bidderRow(page, 'Harlow Antiques');
  await row.getByRole('button', { name: 'Approve' }).click();
  await expect(row.locator('.state')).toHaveText('Approved');
});

test('revokes a paddle', async ({ page }) => {
  const row = bidderRow(page, 'Quill and Finch');
  await row.getByRole('link', { name: 'Revoke paddle' }).click();
  await expect(row).toHaveCount(0);
  await expect(page.locator('#bidders tbody tr')).toHaveCount(2);
});

test('emails the catalogue to the bidders', async ({ page }) => {
  await page.getByRole('button', { name: 'Email catalogue' }).click();
  await expect(page.locator('#flash')).toHaveText('Mailing sent.');
});
