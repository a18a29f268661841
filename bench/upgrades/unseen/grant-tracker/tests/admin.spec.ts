import { expect, test } from '@playwright/test';
import { css, installment, saveSettings } from './ui';

test('releasing an installment lowers the balance', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Disbursements' }).click(); // @19
  await installment(page, 'P-71').getByRole('button', { name: 'Release funds' }).click(); // @20
  await expect(page.locator(css.balance)).toHaveText('$54,375'); // @21
  await expect(page.getByText('$6,375', { exact: true })).toBeVisible(); // @22
});

test('a report is requested before the last installment', async ({ page }) => {
  await page.goto('/#payments');
  await installment(page, 'P-73').getByText('Request report').click(); // @23
  await expect(page.getByText('Report requested for P-73')).toBeVisible();
});

test('the award limit and digest are saved', async ({ page }) => {
  await page.goto('/#settings');
  await page.getByLabel('Funding cycle').fill('Autumn round'); // @25
  await page.getByLabel('Maximum award').fill('75000'); // @26
  await page.getByText('Send me a weekly digest').click(); // @27
  expect(await saveSettings(page)).toMatchObject({ cycle: 'Autumn round', cap: '75000', digest: 'on' });
});

test('the contact address is saved', async ({ page }) => {
  await page.goto('/#settings');
  await page.locator('#contact-email').fill('awards@larkmoor.example'); // @28
  const request = page.waitForRequest('**/api/settings.json');
  await page.keyboard.press('Enter');
  expect((await request).postDataJSON().email).toBe('awards@larkmoor.example');
});
