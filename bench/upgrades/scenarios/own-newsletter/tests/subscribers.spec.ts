import { expect, test } from '@playwright/test';
import { subscribers } from './selectors';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.locator("//nav[@class='sidebar']/a[2]").click(); // @21
});

test('search narrows the list', async ({ page }) => {
  await page.locator(subscribers.search).fill('n'); // @22
  await page.keyboard.type('et');
  await expect(page.locator(subscribers.rows)).toHaveCount(1); // @23
});

test('an address is added and then unsubscribed', async ({ page }) => {
  await page.locator('.quick-add .input').fill('elin.roos@example.com'); // @24
  await page.locator('.quick-add > .btn').click(); // @25
  await page.locator("//tr[td='elin.roos@example.com']/td[4]/button").click(); // @26
  await expect(page.locator('tr', { hasText: 'elin.roos' }).locator('.subscriber__state')).toHaveText('Unsubscribed'); // @27
});

test('a member is unsubscribed', async ({ page }) => {
  await page.locator('.subscriber', { hasText: 'cleo.vance' }).locator('.btn--link').click(); // @28
  await expect(page.locator('tbody')).toContainText('Unsubscribed');
});
