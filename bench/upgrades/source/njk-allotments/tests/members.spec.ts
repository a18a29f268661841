import { expect, test } from '@playwright/test';
import { Site } from './site';

let site: Site;

test.beforeEach(async ({ page }) => {
  site = new Site(page);
  await site.openAccount();
});

test('a tenant pays for water and a gate key', async () => {
  await expect(site.charge('Water').locator('.charge-amount')).toHaveText('£14.50'); // @19
  await site.charge('Water').getByRole('button', { name: 'Pay now' }).click(); // @20
  await expect(site.flash).toHaveText('Payment received: Water.');
  await site.charge('Gate key deposit').getByRole('button', { name: 'Pay now' }).click(); // @21
  await expect(site.flash).toHaveText('Payment received: Gate key deposit.');
});

test('a tenant renews', async ({ page }) => {
  await page.getByRole('button', { name: 'Renew tenancy' }).click(); // @22
  await expect(site.flash).toContainText('30 September 2026');
});

test('a tenant gives notice', async ({ page }) => {
  await page.getByRole('button', { name: 'Give up plot' }).click(); // @23
  await expect(site.flash).toHaveText('We have your notice to quit.');
});

test('a tenant reports a fault', async ({ page }) => {
  await page.getByPlaceholder('Describe the problem').fill('The trough by B7 is overflowing.'); // @24
  await page.locator('#fault button').click(); // @25
  await expect(page.getByText('Report logged, thank you')).toBeVisible(); // @26
});
