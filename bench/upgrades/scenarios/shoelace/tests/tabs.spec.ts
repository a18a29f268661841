import { expect, test } from '@playwright/test';
import { SitePage } from './site-page';

const openDialog = 'sl-dialog[open]';

test('removes a domain and keeps the others', async ({ page }) => {
  const site = new SitePage(page);
  await site.open('Domains');
  await site.domain('shop.bakery.example').locator('.tag__clear').click(); // @16
  await expect(site.activity).toHaveText('Removed shop.bakery.example');
  await expect(page.getByText('blog.bakery.example')).toBeVisible(); // @17
});

test('shows the DNS records', async ({ page }) => {
  await new SitePage(page).open('Domains');
  await page.locator('sl-details header.details__header').click(); // @18
  await expect(page.frameLocator('#dns').locator('td.record-cname')).toHaveText('sites.harbour.example'); // @19
});

test('reports the usage', async ({ page }) => {
  await new SitePage(page).open();
  await page.getByRole('tab', { name: 'Usage' }).click(); // @20
  await expect(page.getByText('Bandwidth')).toBeVisible(); // @28
  await expect(page.locator('sl-progress-bar[percentage]')).toHaveText('62%'); // @21
  await expect(page.locator('//sl-badge[@type="success"]')).toHaveText('Active'); // @22
  await expect(page.locator('b:text-is("$23.50")')).toBeVisible(); // @23
});

test('deletes the site after asking', async ({ page }) => {
  const site = new SitePage(page);
  await site.open('Danger zone');
  await page.locator('sl-tab-panel sl-button[type=danger]').click(); // @24
  await expect(page.locator(`${openDialog} span.dialog__title`)).toHaveText('Delete bakery-site?'); // @25
  await page.locator(openDialog + ' sl-button[type=danger]').click(); // @26
  await expect(site.activity).toHaveText('Site deleted');
});

test('rotates the keys', async ({ page }) => {
  await new SitePage(page).open('Danger zone');
  await page.getByRole('button', { name: 'Rotate keys' }).click();
  await page.locator(openDialog).locator('sl-button[type=primary]').click(); // @27
});
