import { expect, test } from '@playwright/test';
import { Planner, PRESS } from './pages/planner';

let planner: Planner;

test.beforeEach(async ({ page }) => {
  planner = new Planner(page);
  await planner.open();
});

test('starts the week on Sunday', async () => {
  await expect(planner.weekdays).toHaveText(['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat']); // @2
});

test('moves on to June', async ({ page }) => {
  await page.locator('#next').click(); // @3
  await expect(planner.status).toHaveText('June 2024'); // @4
});

test('describes a booking', async ({ page }) => {
  await page.getByTitle('Brass band').click(PRESS); // @5
  await expect(planner.details.locator('.tui-full-calendar-schedule-title')).toHaveText('Brass band'); // @6
  await expect(page.locator('.tui-full-calendar-ic-location-b + span')).toHaveText('North door'); // @7
});

test('tells the tuner which way in', async ({ page }) => {
  await planner.show('Piano tuning');
  await expect(page.locator('.tui-full-calendar-popup-detail-item:has(.tui-full-calendar-ic-location-b)')).toBeVisible(); // @8
});

test('cancels a booking', async ({ page }) => {
  await planner.booking(7).click(PRESS); // @9
  await page.locator('button.tui-full-calendar-popup-delete').click(); // @10
  await expect(planner.status).toHaveText('Cancelled String quartet');
});

test('keeps the orchestra in the diary', async ({ page }) => {
  await expect(page.getByTitle('String orchestra')).toBeVisible(); // @11
});

test('unfolds a busy day', async ({ page }) => {
  await page.getByText('2 more').click(PRESS); // @12
  await expect(page.locator('.tui-full-calendar-month-more-title-day')).toHaveText('22'); // @13
  await expect(page.locator('.tui-full-calendar-month-more-schedule')).toHaveCount(4); // @14
  await page.locator('.tui-full-calendar-month-more-close').click(); // @15
  await expect(page.getByText('Jazz workshop')).toBeHidden();
});

test('switches to the week', async ({ page }) => {
  await page.getByRole('button', { name: 'Week' }).click();
  await expect(page.locator('[data-date="2024-05-13"] .tui-full-calendar-dayname-date')).toHaveText('13'); // @16
});

test('switches to one day', async ({ page }) => {
  await page.getByRole('button', { name: 'Day', exact: true }).click(); // @17
});
