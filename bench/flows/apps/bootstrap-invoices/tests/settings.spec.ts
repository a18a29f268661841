import { expect, test } from '@playwright/test';

test.beforeEach(async ({ page }) => {
  await page.goto('/settings.html');
});

test('changes the payment terms', async ({ page }) => {
  await page.locator('#terms').fill('14');
  await page.getByRole('button', { name: 'Save settings' }).click();
  await expect(page.getByRole('status')).toContainText('net 14');
});

test('bills in euros', async ({ page }) => {
  await page.getByLabel('Currency').selectOption('EUR');
  await page.getByRole('button', { name: 'Save settings' }).click();
  await expect(page.getByRole('status')).toContainText('EUR');
});
