import { expect, test, type Page } from '@playwright/test';
import selectors from './selectors.json';

const { calendar, popover } = selectors;

const visit = (page: Page, title: string) => page.locator('.fc-day-grid-event').filter({ hasText: title });
const dayNumber = (page: Page, date: string) => page.locator(`td.fc-day-top[data-date="${date}"] .fc-day-number`);

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('opens on this month', async ({ page }) => {
  await expect(page.locator(calendar.weekdays)).toHaveText(['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat']); // @1
  await expect(dayNumber(page, '2024-03-18')).toHaveText('18'); // @2
  await expect(page.locator('.fc-day.fc-today')).toHaveAttribute('data-date', '2024-03-12'); // @3
});

test('goes back a month', async ({ page }) => {
  await page.locator('button[aria-label="prev"]').click(); // @4
  await expect(page.locator(calendar.title)).toHaveText('February 2024'); // @5
  await page.getByRole('button', { name: 'today' }).click(); // @6
  await expect(page.getByRole('heading', { name: 'March 2024' })).toBeVisible();
});

test('switches to the week', async ({ page }) => {
  await page.locator(calendar.weekButton).click(); // @7
  await expect(page.locator('.fc-toolbar h2')).toContainText('Mar 10');
});

test('switches to the day', async ({ page }) => {
  await page.locator(calendar.dayButton).click(); // @8
  await expect(page.locator('.fc-toolbar h2')).toHaveText('March 12, 2024');
});

test('unfolds a busy day', async ({ page }) => {
  await page.locator(calendar.more).click(); // @9
  await expect(page.locator(popover.root).locator('.fc-event .fc-title')).toHaveCount(4); // @10
  await page.locator(popover.close).click(); // @11
  await expect(page.locator(popover.root)).toBeHidden();
});

test('reschedules a visit', async ({ page }) => {
  await visit(page, 'Mango').click(); // @12
  await expect(page.locator('#visit h2')).toHaveText('Mango: dental check');
  await page.getByTestId('visit-reschedule').click(); // @13
});

test('has Pepper in to have the stitches out', async ({ page }) => {
  await expect(visit(page, 'Pepper: stitches out')).toBeVisible(); // @14
});

test('lists the times of the week', async ({ page }) => {
  await page.locator(calendar.listButton).click();
  const time = page.locator("//tr[contains(., 'Biscuit')]/td[contains(@class, 'fc-list-item-time')]");
  await expect(time).toHaveText('9:00am - 10:00am'); // @15
});

test('leads to the booking form', async ({ page }) => {
  await page.getByTestId('book-link').click(); // @16
  await expect(page).toHaveTitle('Book a visit');
});
