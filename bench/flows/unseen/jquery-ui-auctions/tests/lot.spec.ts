import { expect, test } from '@playwright/test';
import { addNote, insureFor, saveLot } from './office';

test.beforeEach(async ({ page }) => {
  await page.goto('/lot.html');
});

test('shows the provenance', async ({ page }) => {
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Lot 114');
  await expect(page.getByText('By descent from the Aldous estate')).toBeVisible();
});

test('insures a lot', async ({ page }) => {
  await insureFor(page, 750);
  await expect(page.locator('#flash')).toContainText('insured for £750');
});

test('insures a lot that needs a crate', async ({ page }) => {
  await page.getByRole('tab', { name: 'Shipping' }).click();
  await page.getByLabel('Needs a crate').check();
  await insureFor(page, 900);
  await expect(page.locator('#flash')).toContainText('insured for £900, crated');
});

test('moves a lot to another department', async ({ page }) => {
  await page.locator('select[name="department"]').selectOption('Clocks and watches');
  await saveLot(page);
  await expect(page.locator('#flash')).toContainText('Saved in clocks');
});

test('adds a condition note', async ({ page }) => {
  await addNote(page, 'Hairline crack to the dial.');
  await expect(page.locator('#notes li')).toHaveText(['Key present.', 'Hairline crack to the dial.']);
});
