import { expect, test } from '@playwright/test';
import { FrontDesk } from './pages/front-desk';

let desk: FrontDesk;

test.beforeEach(async ({ page }) => {
  desk = new FrontDesk(page);
  await page.goto('/');
});

test('checks a patient in', async ({ page }) => {
  await expect(page.getByRole('heading', { name: "Today's appointments" })).toBeVisible(); // @4
  await desk.appointment('Juniper').getByRole('button', { name: 'Check in' }).click(); // @5
  await expect(desk.waitingCount).toHaveText('2'); // @6
});

test('books an afternoon visit', async ({ page }) => {
  await desk.startBooking('Otto');
  await page.getByLabel('Veterinarian').selectOption('Dr. Kessock'); // @7
  await page.getByLabel('Time').fill('15:30'); // @8
  await page.getByLabel('Reason for visit').fill('Ear recheck'); // @9
  await desk.saveBooking();
  await expect(page.locator('.flash')).toHaveText('Booked for 15:30'); // @10
});

test('keeps the form open for an unknown pet', async ({ page }) => {
  await desk.startBooking('Nobody');
  await desk.saveBooking();
  await expect(page.locator('#booking .field-error')).toHaveText('No patient with that name'); // @11
  await expect(page.getByLabel("Owner's mobile")).toBeEditable(); // @14
});

test("cancels a visit from one vet's list", async ({ page }) => {
  await desk.vetFilter.selectOption('Dr. Kessock'); // @15
  await expect(desk.appointments).toHaveCount(2); // @16
  await desk.appointment('Pickle').getByRole('button', { name: 'Cancel' }).click(); // @17
  await expect(page.getByText('Cancelled', { exact: true })).toBeVisible();
});
