import { expect, test } from '@playwright/test';

test.beforeEach(async ({ page }) => {
  await page.goto('/#/rates');
});

test('raises the nightly rate of a room type', async ({ page }) => {
  const double = page.getByTestId('rate-double');
  await double.getByLabel('Nightly rate').fill('155');
  await double.getByRole('button', { name: 'Save' }).click();
  await expect(page.locator('.ant-message-success')).toHaveText('Rate saved');
});

test('stops selling a room type', async ({ page }) => {
  const suite = page.getByTestId('rate-suite');
  await suite.getByRole('button', { name: 'Stop selling' }).click();
  await expect(suite.locator('.ant-tag')).toHaveText('Closed');
});
