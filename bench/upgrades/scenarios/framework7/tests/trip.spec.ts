import { expect, test } from '@playwright/test';
import { PantryPage } from './pages/pantry-page';

let pantry: PantryPage;

test.beforeEach(async ({ page }) => {
  pantry = new PantryPage(page);
  await pantry.open();
});

test('chooses another shop', async ({ page }) => {
  await page.locator('a.smart-select').click(); // @17
  await page.locator('label.label-radio', { hasText: 'Corner shop' }).click(); // @18
  await page.getByRole('link', { name: 'Close' }).click(); // @19
  await expect(page.locator('select[name=shop]')).toHaveValue('Corner shop');
});

test('offers the farm shop', async ({ page }) => {
  await page.locator('a.smart-select').click();
  await expect(page.locator('.popup').getByText('Farm shop')).toBeVisible(); // @20
});

test('moves the trip to another day', async ({ page }) => {
  await page.locator('#when').click();
  await pantry.day('2024-8-18').click(); // @21
  await expect(page.locator('#when')).toHaveValue('2024-09-18');
});

test('looks a month ahead', async ({ page }) => {
  await page.locator('#when').click();
  await page.locator('.picker-calendar-next-month').click(); // @22
  await expect(page.locator('span.current-month-value')).toHaveText('October'); // @23
});

test('remembers the bags', async ({ page }) => {
  await page.getByRole('listitem').filter({ hasText: 'Bring bags' }).locator('.checkbox').click(); // @24
  await expect(page.locator('input[name=bags]')).toBeChecked();
});
