import { expect, test } from '@playwright/test';

test('updates bank details', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('navigation').getByText('Reimbursement').click(); // @23
  await expect(page.getByRole('heading', { name: 'Reimbursement' })).toBeVisible(); // @24
  await page.getByTestId('routing-input').fill('000111222'); // @25
  await page.getByTestId('account-input').fill('55500123'); // @26
  await page.getByTestId('payout-save').click(); // @27
  await expect(page.getByText('Bank details updated')).toBeVisible(); // @28
});
