import { expect, test } from './fixtures';

test.describe('settings', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/#settings');
  });

  test('renames the workspace', async ({ page, admin }) => {
    await page.getByTestId('name-input').fill('Northwind Studio');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(admin.snackbar).toHaveText('Changes saved');
  });

  test('requires two-factor sign-in', async ({ page, admin }) => {
    await page.getByLabel('Require two-factor sign-in').check();
    await expect(admin.snackbar).toHaveText(/sign-in: on$/);
  });
});

test.describe('API keys', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/#keys');
  });

  test('revokes an API key', async ({ page, admin }) => {
    const key = page.getByRole('listitem').filter({ hasText: 'Staging' });
    await key.getByRole('button', { name: 'Revoke' }).click();
    await expect(admin.snackbar).toHaveText('Staging was revoked');
    await expect(key).toHaveCount(0);
  });

  test('creates an API key', async ({ page }) => {
    await page.getByRole('button', { name: 'Create key' }).click();
    await expect(page.getByText('Untitled key')).toBeVisible();
  });
});
