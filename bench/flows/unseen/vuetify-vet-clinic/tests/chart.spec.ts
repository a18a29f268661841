import { expect, test } from '@playwright/test';
import { expectNotice, recordWeight } from './helpers';

test.beforeEach(async ({ page }) => {
  await page.goto('/#/patients/p17');
});

test('records a new weight', async ({ page }) => {
  await recordWeight(page, '11.8');
  await expectNotice(page, 'Weight recorded: 11.8 kg');
});

test('marks a patient as fasting', async ({ page }) => {
  await page.getByRole('checkbox', { name: 'Fasting' }).check();
  await expectNotice(page, 'Feeding plan updated');
  await expect(page.getByTestId('feeding-note')).toContainText('Nil by mouth');
});

test('records the insurance policy', async ({ page }) => {
  await page.getByLabel('Insurer').fill('PawSure');
  await page.getByLabel('Policy number').fill('PS-40417');
  await page.getByRole('button', { name: 'Save insurance' }).click();
  await expectNotice(page, 'Policy PS-40417 is on file');
});

test('orders a blood panel', async ({ page }) => {
  await page.locator('#order-bloods').click();
  await expect(page.getByText('Blood panel ordered')).toBeVisible();
});
