import { expect, test } from '@playwright/test';
import { Viewer } from './pages/viewer';

test('hangs four prints', async ({ page }) => {
  await page.goto('/');
  await expect(page.locator('a.print')).toHaveCount(4); // @19
  await page.locator('#prints').getByRole('link', { name: 'Viaduct' }).click(); // @20
  await expect(page.getByText('£60 unframed')).toBeVisible();
});

test('prices the orchard', async ({ page }) => {
  await new Viewer(page).open('Orchard');
  await expect(page.getByText('£35 unframed')).toBeVisible(); // @21
});

test('joins the mailing list', async ({ page }) => {
  await page.goto('/');
  await page.getByPlaceholder('Your email').fill('reader@example.com'); // @22
  await page.getByRole('button', { name: 'Join the list' }).click(); // @23
  await expect(page.getByText('You are on the list')).toBeVisible();
});
