import { expect, test } from '@playwright/test';
import selectors from './selectors.json';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('opens the drawer', async ({ page }) => {
  await page.locator(selectors.drawer.open).click(); // @20
  await expect(page.locator(selectors.drawer.links)).toHaveText(['Prices', 'Opening hours', 'Courses']); // @21
  await expect(page.locator('#sidenav-overlay')).toBeVisible(); // @22
});

test('offers to sign out', async ({ page }) => {
  await page.locator('nav .dropdown-button').click(); // @23
  await expect(page.getByRole('link', { name: 'Sign out' })).toBeVisible(); // @24
});

test('leads to the receipts', async ({ page }) => {
  await page.getByRole('link', { name: 'My account' }).click();
  await page.getByRole('link', { name: 'My receipts' }).click(); // @25
});
