import { expect, test } from '@playwright/test';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('announces recurring invoices', async ({ page }) => {
  await page.getByTestId('whats-new').click(); // @15
  await expect(page.locator('#driver-popover-item > .driver-popover-title')).toHaveText('Recurring invoices'); // @16
});

test('explains the balance', async ({ page }) => {
  await expect(page.locator('#balance .amount')).toHaveText('£12,480'); // @17
  await page.getByLabel('About balance').click(); // @18
  await expect(page.getByText('Cleared funds')).toBeVisible(); // @19
});

test('explains overdue invoices', async ({ page }) => {
  await page.getByLabel('About overdue').click(); // @20
});

test('shows the overdue total', async ({ page }) => {
  await expect(page.locator('#overdue .amount')).toBeVisible(); // @21
});

test('opens payroll', async ({ page }) => {
  await page.getByRole('link', { name: 'Payroll' }).click(); // @22
});
