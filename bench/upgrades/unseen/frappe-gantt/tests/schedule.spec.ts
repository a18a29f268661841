import { expect, test } from '@playwright/test';
import { chartOf } from './support/yard';

test.beforeEach(({ page }) => page.goto('/'));

test('a bar opens the dates of its job', async ({ page }) => {
  const chart = chartOf(page);
  await chart.bar('keel').click(); // @1
  await expect(chart.popupTitle).toHaveText('Rebed keel');
  await expect(chart.popupDates).toContainText(/Mar\w* 10 - Mar/); // @2
});

test('the chart opens by day with jobs ready to drag', async ({ page }) => {
  const chart = chartOf(page);
  await expect(chart.header).toBeVisible(); // @3
  await expect(chart.heading('March')).toBeVisible(); // @4
  await expect(chart.progressGrip('blast')).toBeAttached(); // @5
});

test('the chart zooms out to months', async ({ page }) => {
  await page.getByRole('button', { name: 'Months' }).click(); // @6
  await expect(page.locator('#scale')).toHaveText('Month');
  await expect(page.locator('g.date text.lower-text', { hasText: 'April' }).first()).toBeVisible(); // @7
  await page.locator('[data-zoom=Week]').click(); // @8
  await expect(page.locator('#scale')).toHaveText('Week');
});
