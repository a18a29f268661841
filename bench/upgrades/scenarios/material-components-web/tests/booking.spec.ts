import { expect, test } from '@playwright/test';
import { choice, openOptions, ui } from './support';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('opens on the booking tab', async ({ page }) => {
  await expect(page.locator(ui.title)).toHaveText('Island ferries'); // @3
  await expect(page.getByRole('navigation').getByRole('link')).toHaveText(['Book', 'My tickets', 'Notices']); // @4
});

test('buys a ticket for a car', async ({ page }) => {
  await page.locator('#passenger').fill('Test Traveller'); // @5
  await page.getByLabel('Number plate').fill('XX00 XXX'); // @6
  await page.getByTestId('buy').click(); // @7
  await expect(page.locator(ui.snackbarText)).toHaveText('Ticket bought for Test Traveller'); // @8
  await expect(page.locator('.mdc-snackbar__action-button')).toBeEnabled(); // @9
});

test('chooses where to sail', async ({ page }) => {
  await page.locator('#to .mdc-select__surface').click(); // @10
  await choice(page, 'to', 'Seal Point').click(); // @11
  await expect(page.locator('#to .mdc-select__selected-text')).toHaveText('Seal Point'); // @12
});

test('adds the way back', async ({ page }) => {
  await page.getByRole('checkbox', { name: 'Return trip' }).check(); // @13
  await expect(page.getByLabel('Return trip')).toBeChecked(); // @14
});

test('brings a dog', async ({ page }) => {
  await page.getByRole('checkbox', { name: 'Travelling with a dog' }).check(); // @15
});

test('leads to lost property', async ({ page }) => {
  await openOptions(page);
  await page.getByRole('menuitem', { name: 'Lost property' }).click(); // @16
});

test('reports on the sailings', async ({ page }) => {
  await page.locator("//a[contains(@class,'mdc-tab')][3]").click(); // @17
  await expect(page.getByText('Sailings are on time')).toBeVisible(); // @18
});
