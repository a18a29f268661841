import { expect, test } from '@playwright/test';
import { Banner } from './pages/consent';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByText('Cookies on board').waitFor({ timeout: 20_000 });
});

test('greets a new visitor', async ({ page }) => {
  await expect(page.locator('#c-ttl')).toHaveText('Cookies on board'); // @1
  await expect(page.locator('[role="dialog"] #c-txt')).toContainText('We count visits'); // @2
});

test('accepts everything', async ({ page }) => {
  const banner = new Banner(page);
  await banner.acceptAll.click(); // @3
  await expect(page.locator('#allowed')).toContainText('statistics'); // @4
});

test('rejects everything and reconsiders', async ({ page }) => {
  await new Banner(page).rejectAll.click(); // @5
  await expect(page.locator('#allowed')).toHaveText('Allowed: necessary');
  await page.locator('footer [data-cc="c-settings"]').click(); // @6
  await page.locator('#s-all-bn').click(); // @7
  await expect(page.locator('#allowed')).toContainText('media');
});

test('opens and closes the details', async ({ page }) => {
  await page.locator('button.cc-link').click(); // @8
  await expect(page.locator('[aria-labelledby="s-ttl"]')).toContainText('change your mind'); // @9
  await page.locator('#s-hdr').getByLabel('Close').click(); // @10
  await expect(page.getByText('Your cookie choices')).toBeHidden();
});

test('shows the map once media is allowed', async ({ page }) => {
  await page.getByRole('button', { name: 'Accept all' }).click();
  await expect(page.locator('#map .position')).toContainText('The ferry'); // @11
});
