import { expect, test } from '@playwright/test';

test.beforeEach(({ page }) => page.goto('/'));

test('keeps a draft', async ({ page }) => {
  await page.locator('#subject').fill('Taps are on'); // @20
  await page.getByTestId('save-draft').click(); // @21
  await expect(page.getByRole('status')).toHaveText('Draft kept'); // @22
});

test('sends a proof', async ({ page }) => {
  await page.getByRole('button', { name: 'Send proof' }).click();
  await expect(page.getByText('Proof sent to the committee')).toBeVisible(); // @23
});

test('holds the issue until Monday', async ({ page }) => {
  await page.getByRole('button', { name: 'Send on Monday' }).click(); // @24
  await expect(page.getByRole('status')).toContainText('Queued');
});
