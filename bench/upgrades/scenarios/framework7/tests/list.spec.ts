import { expect, test } from '@playwright/test';
import { PantryPage } from './pages/pantry-page';

let pantry: PantryPage;

test.beforeEach(async ({ page }) => {
  pantry = new PantryPage(page);
  await pantry.open();
});

test('opens on the list', async ({ page }) => {
  await expect(pantry.title).toHaveText('Pantry'); // @2
  await expect(page.locator('.content-block-title')).toHaveText(['To buy', 'Trip']); // @3
});

test('ticks an item off', async ({ page }) => {
  await page.locator('.label-checkbox').filter({ hasText: 'Oat milk' }).click(); // @4
  await expect(page.locator('input[value="Oat milk"]')).toBeChecked();
});

test('adds an item', async ({ page }) => {
  await page.getByTestId('add-item').click(); // @5
  await pantry.modal.getByRole('textbox').fill('Capers'); // @6
  await page.locator('.modal-button-bold').click(); // @7
  await expect(pantry.items).toHaveCount(4); // @8
});

test('backs out of emptying the list', async ({ page }) => {
  await pantry.openMore();
  await pantry.action('Empty it').click(); // @9
  await expect(page.locator('.modal-title')).toHaveText('Empty the list?'); // @10
  await page.locator("//div[contains(@class,'modal-buttons')]/span[1]").click(); // @11
  await expect(pantry.items).toHaveCount(3);
});

test('syncs the list', async ({ page }) => {
  await page.getByRole('link', { name: 'Sync now' }).click(); // @12
  await expect(pantry.notification.locator('.item-text')).toHaveText('List is up to date'); // @13
  await page.locator('a.close-notification').click(); // @14
  await expect(page.getByText('List is up to date')).toBeHidden();
});

test('shares the list by link', async ({ page }) => {
  await pantry.openMore();
  await page.getByText('Share by link').click();
  await expect(page.getByText('Link copied')).toBeVisible(); // @15
});

test('offers to text the list', async () => {
  await pantry.openMore();
  await expect(pantry.action('Share by text message')).toBeVisible(); // @16
});
