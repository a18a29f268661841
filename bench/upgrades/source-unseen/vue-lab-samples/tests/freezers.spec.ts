import { expect, test } from '@playwright/test';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Freezers' }).click(); // @24
});

test('records the morning temperature', async ({ page }) => {
  await page.getByTestId('temp-f2').fill('-20.5'); // @25
  await page.locator('#freezer-f2').getByRole('button', { name: 'Record' }).click();
  await expect(page.getByText('Reading recorded')).toBeVisible(); // @26
});

test('books a defrost of the ultra-low', async ({ page }) => {
  const unit = page.locator('#freezer-f3');
  await expect(unit.locator('.capacity')).toHaveText('212 / 384 slots'); // @27
  await unit.getByRole('button', { name: 'Schedule defrost' }).click(); // @28
  await expect(page.getByRole('status')).toHaveText('Defrost booked for Ultra-low C');
});
