import { expect, test } from '@playwright/test';
import { InvoicesPage } from './pages/invoices-page';

let invoices: InvoicesPage;

test.beforeEach(async ({ page }) => {
  invoices = new InvoicesPage(page);
  await page.goto('/');
});

test('searches by customer', async ({ page }) => {
  await page.getByPlaceholder('Search customers').fill('dune');
  await expect(invoices.rows).toHaveCount(1);
  await expect(invoices.row('INV-1044')).toBeVisible();
});

test('shows only overdue invoices', async ({ page }) => {
  await page.getByLabel('Overdue only').check();
  await expect(invoices.rows).toHaveCount(1);
  await expect(invoices.rows).toContainText('Cobalt Cycles');
});

test('duplicates an invoice', async () => {
  await invoices.duplicate('INV-1042');
  await expect(invoices.row('INV-1046')).toContainText('Draft');
});

test('deletes a draft', async () => {
  await invoices.deleteDraft('INV-1045');
  await expect(invoices.rows).toHaveCount(4);
});

test('reminds a customer', async () => {
  await invoices.row('INV-1043').getByText('Remind').click();
  await expect(invoices.notice).toHaveText('Reminder sent to Cobalt Cycles');
});

test('exports the list as CSV', async () => {
  await invoices.exportAs('CSV');
  await expect(invoices.notice).toContainText('CSV export');
});

test('voids a paid invoice', async () => {
  await invoices.row('INV-1041').getByRole('button', { name: 'Void' }).click();
  await expect(invoices.row('INV-1041').locator('.badge')).not.toHaveText('Paid');
});

test('marks an overdue invoice as paid', async () => {
  await invoices.markPaid('INV-1043');
  await expect(invoices.row('INV-1043').locator('.badge')).toHaveText('Paid');
});
