import { expect, test } from '@playwright/test';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('saves a draft under a new address', async ({ page }) => {
  await page.getByLabel('Slug').fill('router-reset'); // @18
  await page.getByTestId('save-draft').click(); // @19
});

test('schedules the article', async ({ page }) => {
  await page.getByTestId('schedule').click(); // @20
});

test('confirms publication', async ({ page }) => {
  await page.getByRole('button', { name: 'Publish' }).click(); // @21
  await expect(page.locator('.banner.success')).toBeVisible(); // @22
});

test('links to the live article', async ({ page }) => {
  await page.locator('#publish').click();
  await page.getByRole('link', { name: 'View article' }).click(); // @23
});
