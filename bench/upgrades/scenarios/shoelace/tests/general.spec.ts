import { expect, test } from '@playwright/test';
import { SitePage } from './site-page';

let site: SitePage;

test.beforeEach(async ({ page }) => {
  site = new SitePage(page);
  await site.open();
});

test('renames and moves the site', async ({ page }) => {
  await site.form.locator('sl-input[name=site] input').fill('patisserie'); // @1
  await expect(page.locator('sl-select sl-menu-item')).toHaveCount(3); // @2
  await site.pickRegion('sydney');
  await expect(page.locator('sl-select .select__label')).toBeVisible(); // @5
  await page.locator('sl-button[type="primary"]', { hasText: 'Save' }).click(); // @6
  await expect(page.locator('sl-alert[type=success]')).toContainText('Saved patisserie in sydney'); // @7
});

test('reveals the token', async ({ page }) => {
  await page.locator('sl-input[toggle-password] button').click(); // @8
  await expect(page.locator('sl-input[name=token] input')).toHaveAttribute('type', 'text'); // @9
});

test('sets the build options', async ({ page }) => {
  await page.getByText('Deploy previews').click(); // @10
  await expect(site.activity).toContainText(': on');
  await page.locator('sl-checkbox[name="minify"]').click(); // @11
});

test('deploys', async ({ page }) => {
  await site.deploy.click(); // @12
  await expect(page.getByText('Deploy 88 is live')).toBeVisible(); // @13
});

test('purges the cache, then clones the site', async ({ page }) => {
  await site.openMore();
  await page.getByRole('menuitem', { name: 'Purge cache' }).click(); // @14
  await expect(site.activity).toContainText('cache requested');
  await expect(page.getByText('Pause builds')).toBeHidden();
  await site.openMore();
  await page.locator('sl-menu-item[value=clone]').click(); // @15
});
