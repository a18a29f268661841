import { expect, test } from '@playwright/test';
import { DeskPage } from './pages/desk-page';

let desk: DeskPage;

test.beforeEach(async ({ page }) => {
  desk = new DeskPage(page);
  await desk.open();
});

test('links to the depots', async ({ page }) => {
  await expect(page.locator('.navbar-nav > li.active > a')).toHaveText('Desk'); // @18
  await page.locator('.navbar .caret').click(); // @19
  await expect(page.getByRole('navigation').getByRole('menuitem')).toHaveText(['North depot', 'River depot']); // @20
});

test('shows how full the storage is', async ({ page }) => {
  await page.locator('a#desk-tab-storage').click(); // @21
  await expect(desk.panel('Safe').getByRole('progressbar')).toHaveAttribute('aria-valuenow', '90'); // @22
  await expect(page.locator('.progress-bar-info')).toHaveText('60% full'); // @23
});

test('explains the rule on food', async ({ page }) => {
  await page.getByRole('tab', { name: 'Storage' }).click();
  await page.locator('#rules .panel-title a').nth(1).click(); // @24
  await expect(page.locator('#rules .collapse.in .panel-body')).toHaveText('Until closing time.'); // @25
});
