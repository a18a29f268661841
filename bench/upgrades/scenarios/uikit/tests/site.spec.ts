import { expect, test } from '@playwright/test';

test.beforeEach(({ page }) => page.goto('/'));

test('shows the summary boxes', async ({ page }) => {
  await expect(page.locator('.uk-navbar-brand')).toHaveText('Choir office'); // @13
  await expect(page.locator('h3.uk-panel-title')).toHaveText(['Singers', 'Waiting list']); // @14
});

test('lists the library sections', async ({ page }) => {
  await page.getByRole('link', { name: 'Library' }).click(); // @15
  await expect(page.locator('.uk-dropdown-navbar li')).toHaveText(['Scores', 'Recordings', 'Loans']); // @16
});

test('opens the settings', async ({ page }) => {
  await page.locator('[data-uk-offcanvas]').click(); // @17
  await expect(page.getByRole('link', { name: 'Term dates' })).toBeVisible(); // @18
});

test('closes the subscription notice', async ({ page }) => {
  await page.locator('.uk-alert-close').click(); // @19
  await expect(page.getByText('Subscriptions are due')).toBeHidden();
});

test('puts a concert on sale', async ({ page }) => {
  await page.getByRole('link', { name: 'Concerts' }).click(); // @20
  await page.getByRole('button', { name: 'Open booking' }).click(); // @21
  await expect(page.getByText('Seats released')).toBeVisible(); // @22
});

test('prints the programme', async ({ page }) => {
  await page.locator('.uk-tab > li').nth(1).locator('a').click();
  await page.locator('#print-programme').click(); // @23
});
