import { expect, test } from '@playwright/test';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('requests a viewing', async ({ page }) => {
  await page.getByTestId('book-viewing').click(); // @16
  await page.getByLabel('Your email').fill('sam@example.com'); // @17
  await page.locator('.fancybox-content button.primary').click(); // @18
});

test('chooses a day for the viewing', async ({ page }) => {
  await page.getByRole('button', { name: 'Book a viewing' }).click();
  await page.getByLabel('Preferred day').selectOption('Saturday'); // @19
});

test('dismisses the viewing form', async ({ page }) => {
  await page.getByRole('button', { name: 'Book a viewing' }).click();
  await expect(page.getByRole('heading', { name: 'Arrange a viewing' })).toBeVisible(); // @20
  await page.locator('.fancybox-close-small').click(); // @21
});

test('works out the loan', async ({ page }) => {
  await page.getByText('Mortgage calculator').click();
  const calculator = page.frameLocator('.fancybox-iframe');
  await calculator.getByLabel('Deposit').fill('50000'); // @22
  await expect(calculator.locator('#loan')).toHaveText('375000'); // @23
});

test('links to the energy certificate', async ({ page }) => {
  await expect(page.locator('a.doc', { hasText: 'Energy certificate' })).toBeVisible(); // @24
});
