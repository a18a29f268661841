import { expect, test } from '@playwright/test';
import { swal } from './swal';

test.beforeEach(({ page }) => page.goto('/billing.html'));

test('shows the plan and past invoices', async ({ page }) => {
  await expect(page.locator('.nav-tabs > li > a')).toHaveText(['Plan', 'Invoices']); // @23
  await expect(page.locator('.well strong')).toHaveText('£60.00'); // @24
  await page.getByRole('link', { name: 'Invoices' }).click(); // @25
  await expect(page.getByText('January 2024')).toBeVisible();
});

test('charges for another seat', async ({ page }) => {
  await page.getByRole('button', { name: 'Add a seat' }).click();
  await expect(page.getByText('£72.00')).toBeVisible(); // @26
});

test('takes a payment', async ({ page }) => {
  await page.locator('#pay').click();
  await expect(page.locator(swal.successIcon)).toBeVisible(); // @27
});

test('cancels the plan', async ({ page }) => {
  await page.locator('#cancel-plan').click();
  await page.getByRole('button', { name: 'Cancel my plan' }).click(); // @28
  await expect(page.locator(swal.popup)).toBeHidden();
});
