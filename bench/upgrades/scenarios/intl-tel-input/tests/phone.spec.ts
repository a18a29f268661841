import { expect, test } from '@playwright/test';
import { DeliveryPage } from './pages/delivery-page';

let delivery: DeliveryPage;

test.beforeEach(async ({ page }) => {
  delivery = new DeliveryPage(page);
  await page.goto('/');
});

test('changes the dial code with the country', async () => {
  await delivery.openCountries();
  await delivery.country('fr').click(); // @2
  await expect(delivery.buyerDialCode).toHaveText('+33'); // @3
});

test('picks a country by name', async ({ page }) => {
  await delivery.openCountries();
  await page.getByRole('option', { name: 'Germany (Deutschland)' }).click(); // @4
  await expect(page.getByTitle('Germany (Deutschland): +49')).toBeVisible(); // @5
});

test('opens on the current country', async ({ page }) => {
  await delivery.openCountries();
  await expect(page.locator('#buyer #country-listbox')).toBeVisible(); // @6
  await expect(page.locator('#buyer .country.highlight')).toContainText('United Kingdom'); // @7
});

test('lists a dial code for each country', async ({ page }) => {
  await delivery.openCountries();
  await expect(page.locator('#buyer .country-list .dial-code')).toContainText(['+44', '+353', '+43', '+32']); // @8
});

test('closes the list with Escape', async ({ page }) => {
  await delivery.openCountries();
  await expect(delivery.buyer.getByRole('combobox')).toBeVisible(); // @9
  await page.keyboard.press('Escape');
  await expect(page.getByRole('listbox')).toBeHidden();
});

test('delivers to Switzerland', async () => {
  await delivery.openCountries();
  await delivery.buyer.getByRole('option', { name: /Switzerland/ }).click(); // @10
});

test('gives the recipient a country of their own', async ({ page }) => {
  await page.locator("//fieldset[@id='recipient']//div[@class='flag-container']/div").click(); // @11
  await delivery.recipient.locator('#iti-item-es').click(); // @12
  await expect(page.locator('#recipient .selected-flag > .iti-flag')).toHaveClass(/es$/); // @13
});

test('copies the number to the recipient', async ({ page }) => {
  await page.getByLabel('Mobile number').fill('7700900123'); // @14
  await page.getByRole('button', { name: 'Same as mine' }).click(); // @15
  await expect(page.locator('.intl-tel-input input').nth(1)).toHaveValue(/900\s?123/); // @16
});
