import { expect, test } from '@playwright/test';
import { Tour } from './pages/tour';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('starts at the balance', async ({ page }) => {
  const tour = new Tour(page);
  await page.getByRole('button', { name: 'Take the tour' }).click(); // @2
  await expect(tour.popover).toBeVisible(); // @3
  await expect(tour.spotlight).toContainText('Balance'); // @4
  await expect(page.locator('.driver-popover-description')).toContainText('every linked account'); // @5
});

test('steps forward and back', async ({ page }) => {
  const tour = new Tour(page);
  await tour.start();
  await tour.advanceTo('Get paid');
  await tour.back.click(); // @6
  await expect(page.locator('div.driver-popover-title')).toHaveText('Your money'); // @7
});

test('links to the invoicing guide', async ({ page }) => {
  const tour = new Tour(page);
  await tour.start();
  await tour.advanceTo('Get paid');
  await expect(tour.popover.getByRole('link')).toHaveAttribute('href', '#guide'); // @8
});

test('ends with Done', async ({ page }) => {
  const tour = new Tour(page);
  await tour.start();
  await tour.advanceTo('Get paid');
  await tour.advanceTo('Stay on track');
  await page.locator("//span[contains(@class,'driver-btn-group')]/button[2]").click(); // @9
  await expect(page.getByText('Stay on track')).toBeHidden();
});

test('shows both directions on the first step', async ({ page }) => {
  await new Tour(page).start();
  await expect(page.locator('.driver-navigation-btns button')).toHaveText(['← Previous', 'Next →']); // @10
  await expect(page.locator('button.driver-disabled')).toContainText('Previous'); // @11
  await expect(page.getByRole('button', { name: 'Next' })).toBeEnabled(); // @12
});

test('can be closed early', async ({ page }) => {
  await new Tour(page).start();
  await page.locator('.driver-popover-footer').getByText('Close').click(); // @13
  await expect(page.getByText('Your money')).toBeHidden();
});

test('dims the rest of the page', async ({ page }) => {
  await new Tour(page).start();
  await expect(page.locator('#driver-page-overlay')).toBeVisible(); // @14
});
