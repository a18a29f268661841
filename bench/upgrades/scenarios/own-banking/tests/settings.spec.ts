import { expect, test } from '@playwright/test';

test.beforeEach(async ({ page }) => {
  await page.goto('/settings.html');
});

test('changes the mobile number', async ({ page }) => {
  await page.getByLabel('Primary contact no.').fill('07700 900555'); // @17
  await page.getByTestId('submit-particulars').click(); // @18
  await expect(page.getByRole('status')).toContainText('imogen@example.com, 07700 900555');
  await expect(page.getByLabel('Business telephone')).toBeEmpty(); // @19
});

test('turns on the low balance alert', async ({ page }) => {
  await page.getByRole('checkbox', { name: 'Minimum threshold breach' }).check(); // @20
  await page.locator('#alerts').getByRole('button', { name: 'Apply' }).click(); // @21
  await expect(page.getByRole('status')).toContainText('2 of 3');
});

test('lowers the daily limit', async ({ page }) => {
  await page.getByLabel('Daily limit').fill('1500'); // @22
  await page.locator("//h2[text()='Transaction ceiling']/following-sibling::button").click(); // @23
  await expect(page.getByText('Your daily limit has been revised.')).toBeVisible(); // @24
});

test('orders documents for a tax return', async ({ page }) => {
  await page.getByRole('button', { name: 'Request interest certificate' }).click(); // @25
  await expect(page.getByRole('status')).toContainText('within 2 working days');
  await page.getByRole('button', { name: 'Request paper statement' }).click(); // @26
  await expect(page.getByRole('status')).toContainText('within 5 working days');
});
