import { expect, test, type Page } from '@playwright/test';
import selectors from './selectors.json';

async function openServices(page: Page) {
  await page.locator('#service-field input[data-activates]').click(); // @1
}

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('books a brake bleed', async ({ page }) => {
  await openServices(page);
  await page.getByRole('listitem').filter({ hasText: 'Brake bleed' }).click(); // @2
  await expect(page.locator('select.initialized')).toHaveValue('Brake bleed'); // @3
  await page.getByLabel('Phone number').fill('01632 960123'); // @4
  await page.locator('label[for="loan"]').click(); // @5
  await expect(page.locator('#loan')).toBeChecked();
  await page.getByRole('button', { name: 'Send booking' }).click();
  await expect(page.locator('#toast-container .toast')).toHaveText('Booking sent'); // @6
});

test('offers a wheel build', async ({ page }) => {
  await openServices(page);
  await page.getByRole('listitem').filter({ hasText: 'Wheel build' }).click(); // @7
});

test('refuses letters in the number', async ({ page }) => {
  await page.locator('#phone').fill('ring me'); // @8
  await page.keyboard.press('Tab');
  await expect(page.locator('input[type=tel]')).toHaveClass(/invalid/);
});

test('picks a day in the next month', async ({ page }) => {
  await page.getByLabel('Drop-off day').click();
  await expect(page.locator(selectors.calendar.year)).toHaveText('2040'); // @9
  await page.locator(selectors.calendar.next).click(); // @10
  await page.getByRole('gridcell', { name: '2040-04-17' }).click(); // @11
  await page.locator(selectors.calendar.ok).click(); // @12
  await expect(page.locator('#day')).toHaveValue('2040-04-17');
});

test('clears the day', async ({ page }) => {
  await page.getByLabel('Drop-off day').click();
  await expect(page.locator('th.picker__weekday')).toHaveCount(7); // @13
  await page.locator("//button[@data-clear='1']").click(); // @14
  await expect(page.locator('#day')).toHaveValue('');
});

test('jumps to today', async ({ page }) => {
  await page.getByLabel('Drop-off day').click();
  await page.getByRole('button', { name: 'Today' }).click(); // @15
});

test('suggests nine in the morning', async ({ page }) => {
  await page.getByLabel('Drop-off time').click(); // @16
  await expect(page.locator(selectors.clock.hour)).toHaveText(/9/); // @17
  await expect(page.locator(selectors.clock.hourTicks)).toHaveCount(24); // @18
});

test('asks for a quote', async ({ page }) => {
  await page.getByRole('button', { name: 'Ask for a quote' }).click();
  await expect(page.getByText('Quote requested')).toBeVisible(); // @19
});
