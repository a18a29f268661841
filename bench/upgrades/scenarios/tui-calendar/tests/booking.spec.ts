import { expect, test } from '@playwright/test';
import { Planner } from './pages/planner';

let planner: Planner;

test.beforeEach(async ({ page }) => {
  planner = new Planner(page);
  await planner.open();
});

test('books the loft', async ({ page }) => {
  await planner.startBooking();
  await planner.roomPicker.click(); // @18
  await page.locator('li[data-calendar-id="loft"]').click(); // @19
  await planner.subject.fill('Ukulele club'); // @20
  await page.getByPlaceholder('Location').fill('Side gate'); // @21
  await page.locator("//button[span[text()='Save']]").click(); // @22
  await expect(planner.status).toHaveText('Booked Ukulele club');
});

test('books a private whole day', async ({ page }) => {
  await planner.startBooking();
  await page.locator('#tui-full-calendar-schedule-private').click(); // @23
  await page.getByText('All day').click(); // @24
  await expect(page.getByPlaceholder('Start date')).toHaveValue(/2024-05-10/);
});

test('renames a booking', async ({ page }) => {
  await planner.show('Brass band');
  await page.getByRole('button', { name: 'Edit' }).click();
  await page.getByPlaceholder('Subject').fill('Silver band');
  await page.getByRole('button', { name: 'Update' }).click();
  await expect(page.getByText('Booking changed')).toBeVisible(); // @25
});
