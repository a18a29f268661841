import { expect, test } from '@playwright/test';
import { tourOf } from './tour';

test.beforeEach(({ page }) => page.goto('/'));

test('shows the release notes', async ({ page }) => {
  await page.getByTestId('whats-new').click(); // @18
  await expect(tourOf(page).buttons).toHaveText(['Got it']); // @19
  await page.locator('.shepherd-content footer').getByRole('listitem').getByText('Got it').click(); // @20
  await expect(page.getByText('New this month.')).toBeHidden();
});

test('dismisses the release notes', async ({ page }) => {
  await page.getByRole('button', { name: "What's new" }).click(); // @21
  await page.getByRole('link', { name: '✕' }).click(); // @22
  await expect(page.getByText('New this month.')).toBeHidden();
});

test('announces shift swaps', async ({ page }) => {
  await page.getByRole('button', { name: "What's new" }).click();
  await expect(page.getByRole('heading', { name: 'Shift swaps' })).toBeVisible(); // @23
});

test('links to the videos', async ({ page }) => {
  await page.getByRole('link', { name: 'Video guides' }).click(); // @24
  await expect(page).toHaveURL(/#videos/);
});
