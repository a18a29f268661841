import { expect, test } from '@playwright/test';
import { Site } from './pages/site';

const modal = { title: '.reveal-modal h2', close: '.close-reveal-modal' };

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByText('My trips').click();
});

test('thinks better of cancelling', async ({ page }) => {
  await new Site(page).cancelTrip('Gull Island').click(); // @18
  await expect(page.locator(modal.title)).toHaveText('Cancel this trip?'); // @19
  await page.locator(modal.close).click(); // @20
  await expect(page.getByText('Cancel this trip?')).toBeHidden();
});

test('can cancel the later trip', async ({ page }) => {
  await expect(page.locator('tr', { hasText: 'South Quay' }).locator('a.alert')).toBeVisible(); // @21
});

test('refunds a cancelled trip', async ({ page }) => {
  await page.getByText('Cancel', { exact: true }).first().click();
  await page.getByText('Yes, refund me').click(); // @22
  await expect(page.getByText('Refund on its way')).toBeVisible(); // @23
});

test('turns to the second page of trips', async ({ page }) => {
  await page.getByRole('link', { name: '»' }).click(); // @24
  await expect(page).toHaveURL(/page-2/);
});
