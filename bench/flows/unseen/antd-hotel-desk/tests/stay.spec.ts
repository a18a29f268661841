import { expect, test } from '@playwright/test';
import { StayPage } from './pages/stay-page';

let stay: StayPage;

test.beforeEach(async ({ page }) => {
  stay = new StayPage(page);
  await stay.goto('HH-2044');
});

test('bills the stay to a company', async ({ page }) => {
  await stay.billTo('Nordlys Shipping', 'NO998877665');
  await expect(page.getByText('Invoice addressed to Nordlys Shipping')).toBeVisible();
});

test('changes the meal plan', async ({ page }) => {
  await page.getByLabel('Meal plan').selectOption('HB');
  await page.getByRole('button', { name: 'Update stay' }).click();
  await expect(page.getByText('Stay updated')).toBeVisible();
});

test('removes a minibar charge', async ({ page }) => {
  await stay.removeCharge('Minibar');
  await expect(page.getByTestId('folio-total')).toHaveText('€43');
  await expect(stay.charge('Minibar')).toHaveCount(0);
});

test('grants a late check-out', async ({ page }) => {
  await page.getByRole('button', { name: 'Late check-out' }).click();
  await expect(page.locator('.ant-message-notice')).toHaveText('Late check-out granted until 14:00');
});
