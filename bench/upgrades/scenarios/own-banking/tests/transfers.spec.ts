import { expect, test } from '@playwright/test';
import { TransferPage } from './pages/transfer-page';

let transfer: TransferPage;

test.beforeEach(async ({ page }) => {
  transfer = new TransferPage(page);
  await transfer.open();
});

test('pays a plumber from savings', async ({ page }) => {
  await transfer.debitAccount.selectOption('Rainy Day 9020'); // @1
  await transfer.beneficiary.selectOption('Pinner Plumbing'); // @2
  await transfer.amount.fill('180'); // @3
  await transfer.remittance.fill('INV 2291'); // @4
  await transfer.proceed.click(); // @5
  await expect(transfer.review).toContainText('£180.00 to Pinner Plumbing INV 2291');
  await transfer.review.getByRole('button', { name: 'Authorise' }).click(); // @6
  await expect(page.getByRole('status')).toContainText('TR-20418');
  await expect(page.locator('#balance-rainy')).toHaveText('£6,620.00'); // @7
});

test('refuses more than the balance', async ({ page }) => {
  await transfer.submitAmount('3000');
  await expect(page.getByText('Insufficient funds')).toBeVisible(); // @8
  await expect(transfer.review).toBeHidden();
});

test('quotes the fee for a same-day payment', async ({ page }) => {
  await page.getByLabel('Expedited settlement').check(); // @9
  await transfer.submitAmount('925');
  await expect(page.getByRole('heading', { name: 'Transaction authorisation' })).toBeVisible(); // @10
  await expect(transfer.review.getByText('Fee: £15.00')).toBeVisible(); // @11
});
