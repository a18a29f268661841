import { expect, test } from '@playwright/test';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('needs a mobile number', async ({ page }) => {
  await page.getByRole('button', { name: 'Continue to payment' }).click(); // @17
  await expect(page.locator('#buyer .field-error')).toHaveText('Enter a mobile number'); // @18
});

test('opts in to text messages', async ({ page }) => {
  await page.getByLabel('Text me delivery updates').check(); // @19
});

test('opts in to WhatsApp', async ({ page }) => {
  await page.getByLabel('Send updates on WhatsApp').check(); // @20
});

test('sends a verification code', async ({ page }) => {
  await page.locator('#mobile').fill('7700900123');
  await page.getByTestId('send-code').click(); // @21
  await expect(page.getByText('Code sent to your phone')).toBeVisible(); // @22
});

test('offers a voice call', async ({ page }) => {
  await expect(page.getByTestId('call-me')).toBeEnabled(); // @23
});
