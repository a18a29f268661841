import { expect, test } from '@playwright/test';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Approvals' }).click(); // @21
});

test('finds an employee', async ({ page }) => {
  await page.getByPlaceholder('Search employees').fill('priya'); // @22
  await expect(page.getByRole('main')).toContainText('Priya Lindqvist');
  await expect(page.getByRole('main')).not.toContainText('Callum Reyes');
});

test('rejects a sheet with a reason', async ({ page }) => {
  await page.locator('tr', { hasText: 'Callum Reyes' }).getByText('Reject').click(); // @23
  await page.getByLabel('Reason').fill('Friday is missing'); // @24
  await page.getByRole('button', { name: 'Confirm' }).click(); // @25
  await expect(page.locator("//tr[td='Callum Reyes']//span")).toHaveText('Returned'); // @26
});

test('approves a sheet with overtime', async ({ page }) => {
  await page.getByRole('row', { name: 'Tobias Okoro' }).getByRole('button', { name: 'Approve' }).click(); // @27
  await expect(page.getByText('Approved')).toBeVisible();
});
