import { expect, test, type Page } from '@playwright/test';

const booking = (page: Page, ref: string) => page.locator(`#booking-${ref}`);

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'My bookings' }).click(); // @21
});

test('finds a booking by its reference', async ({ page }) => {
  await page.getByPlaceholder('Reference or surname').fill('4163'); // @22
  await expect(booking(page, 'SK-4163')).toContainText('Ewan Tait'); // @23
  await expect(page.getByText('SK-4102')).toBeHidden();
});

test('cancels a booking', async ({ page }) => {
  await booking(page, 'SK-4117').getByRole('button', { name: 'Cancel booking' }).click(); // @24
  await page.getByRole('button', { name: 'Yes, cancel' }).click(); // @25
  await expect(page.locator("//tr[@id='booking-SK-4117']/td[5]")).toHaveText('Cancelled'); // @26
});

test('quotes the refund before cancelling', async ({ page }) => {
  await page
    .getByRole('button', { name: /^Cancel/ })
    .first()
    .click();
  await expect(page.getByText('We will refund £43.00')).toBeVisible(); // @27
});

test('sends a ticket again', async ({ page }) => {
  await page.getByRole('searchbox').fill('4188');
  await page.getByRole('button', { name: 'Email ticket' }).click(); // @28
  await expect(page.getByText('Ticket for SK-4188 sent')).toBeVisible();
});

test('keeps cancelled bookings in the list', async ({ page }) => {
  await expect(booking(page, 'SK-3954')).toContainText('Cancelled'); // @29
});
