import { expect, test } from '@playwright/test';
import { BookingForm, SailingsPage } from './pages/ferry';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('finds the sailings from a port', async ({ page }) => {
  const sailings = new SailingsPage(page);
  await sailings.from.selectOption('Hallasay'); // @1
  await sailings.search.click(); // @2
  await expect(sailings.results).toHaveCount(2); // @3
  await sailings.to.selectOption('Torvaig'); // @4
  await sailings.search.click(); // @5
  await expect(page.getByText('No sailings on this route')).toBeVisible(); // @6
});

test('books two foot passengers', async ({ page }) => {
  const form = new BookingForm(page);
  await new SailingsPage(page).bookButton('KH0940').click(); // @7
  await form.leadName.fill('Isla Rennick'); // @8
  await form.email.fill('isla@example.com'); // @9
  await form.dialog.getByLabel('Adults').fill('2'); // @10
  await expect(form.total).toHaveText('£29.60'); // @11
  await form.confirm.click(); // @12
  await expect(page.locator('.toast--success')).toHaveText('Booking SK-4201 is confirmed'); // @13
});

test('prices a car with extras', async ({ page }) => {
  const form = new BookingForm(page);
  await new SailingsPage(page).startBooking();
  await page.getByLabel('Travelling with a vehicle').check(); // @14
  await page.locator('#vehicle-reg').fill('ZX24 QQA'); // @15
  await page.getByRole('checkbox', { name: 'Bicycle space' }).check(); // @16
  await expect(form.dialog).toContainText('£47.40');
  await page.getByRole('checkbox', { name: 'Priority boarding' }).check(); // @17
  await expect(form.dialog).toContainText('£53.40');
});

test('signs up for disruption alerts', async ({ page }) => {
  await page.goto('/#/status');
  await page.getByLabel('Mobile number').fill('07700 900123'); // @18
  await page.getByRole('button', { name: 'Subscribe' }).click(); // @19
  await expect(page.getByText('Text alerts are switched on')).toBeVisible(); // @20
});
