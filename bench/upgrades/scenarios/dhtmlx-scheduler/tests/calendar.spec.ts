import { expect, test } from '@playwright/test';
import { DiaryPage } from './pages/diary-page';

const WEEKS = '.dhx_cal_data > table tr';

let diary: DiaryPage;

test.beforeEach(async ({ page }) => {
  diary = new DiaryPage(page);
  await page.goto('/');
});

test('opens on the working week', async ({ page }) => {
  await expect(diary.period).toContainText('10 Mar 2031'); // @1
  await expect(page.getByText('Wed, March 12')).toBeVisible(); // @2
  await expect(diary.visit('Spaniel dental check')).toContainText('10:00'); // @3
});

test('moves on a week', async ({ page }) => {
  await page.locator("//div[@class='dhx_cal_next_button']").click(); // @4
  await expect(page.getByLabel('Mon, March 17')).toBeVisible(); // @5
});

test('shows the whole month', async ({ page }) => {
  await diary.view('Month').click(); // @6
  await expect(page.locator(WEEKS)).toHaveCount(6); // @7
  await expect(page.locator('td.dhx_before .dhx_month_head')).toHaveText(['24', '25', '26', '27', '28']); // @8
  await expect(page.locator('.dhx_cal_event_clear', { hasText: 'Tortoise' }).locator('b')).toHaveText('13:00'); // @9
});

test('starts a visit from the month', async ({ page }) => {
  await diary.view('Month').click();
  await diary.monthCell('19 Mar 2031').dblclick(); // @10
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('shows a single day', async () => {
  await diary.view('Day').click(); // @11
});

test('has the kitten booked in', async () => {
  await expect(diary.visit('Kitten vaccination')).toBeVisible(); // @12
});

test('prints labels', async ({ page }) => {
  await page.getByTestId('print-labels').click(); // @13
});

test('prints the day sheet', async ({ page }) => {
  await page.getByTestId('print-day').click(); // @14
});

test('sends the reminders', async ({ page }) => {
  await page.locator('#remind').click();
  await expect(page.getByText('Reminders sent')).toBeVisible(); // @15
});
