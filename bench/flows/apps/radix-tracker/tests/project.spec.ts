import { expect, test } from '@playwright/test';

test.beforeEach(async ({ page }) => {
  await page.goto('/?project');
});

test('renames the project', async ({ page }) => {
  await page.getByLabel('Project name').fill('Storefront');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('status')).toHaveText('Renamed to Storefront');
});

test('adds a webhook', async ({ page }) => {
  await page.getByPlaceholder('Webhook URL').fill('https://hooks.example/tracker');
  await page.getByRole('button', { name: 'Add webhook' }).click();
  await expect(page.getByRole('status')).toContainText('hooks.example/tracker');
});

test('leaves the project', async ({ page }) => {
  await page.getByText('Leave project').click();
  await expect(page.getByRole('status')).toHaveText('You left the project');
});
