import { expect, test } from '@playwright/test';
import { Portal } from './pages/portal';

test('lists the paid invoices', async ({ page }) => {
  await new Portal(page).open();
  await page.getByRole('link', { name: 'Invoices' }).click(); // @14
  await page.getByLabel('Status').selectOption('Paid'); // @15
  await expect(page.locator('#invoice-table tbody tr')).toHaveCount(3); // @16
});

test('emails an invoice again', async ({ page }) => {
  const portal = new Portal(page);
  await portal.open('invoices');
  await expect(page.getByRole('heading', { name: 'Invoices' })).toBeVisible(); // @17
  await page.getByRole('row', { name: 'INV-2041' }).getByRole('button', { name: 'Email copy' }).click(); // @18
  await expect(portal.flash).toContainText('INV-2041 sent to');
});

test('saves the billing address', async ({ page }) => {
  await new Portal(page).open('details');
  await page.getByLabel('Company name').fill('Finch Studio'); // @19
  await page.getByLabel('Billing email').fill('pay@finch.example'); // @20
  await page.getByLabel('Country').selectOption('Canada'); // @21
  await page.getByRole('button', { name: 'Save changes' }).click(); // @22
  await expect(page.getByText('Details saved')).toBeVisible(); // @23
});

test('sends the VAT number', async ({ page }) => {
  await new Portal(page).open('details');
  await page.getByLabel('VAT number').fill('IE0000000X'); // @24
  const [saved] = await Promise.all([page.waitForRequest('**/api/customer.json'), page.keyboard.press('Enter')]);
  expect(saved.postDataJSON().vat).toBe('IE0000000X');
});

test('removes a spare card', async ({ page }) => {
  const portal = new Portal(page);
  await portal.open('details');
  await page.getByRole('listitem').filter({ hasText: '9020' }).getByRole('button', { name: 'Remove' }).click(); // @25
  await portal.dialog.locator('.btn-primary').click(); // @26
  await expect(page.getByRole('main')).not.toContainText('9020');
});
