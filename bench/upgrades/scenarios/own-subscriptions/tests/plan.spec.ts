import { expect, test } from '@playwright/test';
import { Portal } from './pages/portal';

let portal: Portal;

test.beforeEach(async ({ page }) => {
  portal = new Portal(page);
  await portal.open();
});

test('upgrades to Business', async () => {
  await portal.planCard('Business').getByRole('button', { name: 'Choose plan' }).click(); // @1
  await portal.dialog.getByRole('button', { name: 'Confirm change' }).click(); // @2
  await expect(portal.currentPlan).toHaveText('Business'); // @3
});

test('shows yearly prices', async ({ page }) => {
  await portal.annualBilling.check(); // @4
  await expect(portal.planCard('Team').locator('.price')).toHaveText('$480'); // @5
  await expect(page.getByText('$1,200')).toBeVisible(); // @6
});

test('cancels at the end of the period', async () => {
  await portal.cancelButton.click(); // @7
  await portal.dialog.getByLabel('Reason for leaving').selectOption('Project finished'); // @8
  await portal.dialog.getByRole('button', { name: 'Yes, cancel' }).click(); // @9
  await expect(portal.flash).toContainText('31 March'); // @10
});

test('accepts a coupon', async ({ page }) => {
  await page.getByPlaceholder('Coupon code').fill('SPRING20'); // @11
  await page.getByRole('button', { name: 'Apply' }).click(); // @12
  await expect(page.getByText('Coupon applied')).toBeVisible(); // @13
});
