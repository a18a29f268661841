import { expect, test } from '@playwright/test';
import { WIDGET, day, monthTitle, openForm, openStartPicker } from './picker';

test.beforeEach(({ page }) => openForm(page));

test('picks another day', async ({ page }) => {
  await page.locator('#start .input-group-addon').click(); // @1
  await expect(page.locator(`${WIDGET} .day.active`)).toHaveText('11'); // @2
  await day(page, '06/24/2031').click(); // @3
  await expect(page.getByLabel('Starts')).toHaveValue('2031-06-24 09:30 AM'); // @4
});

test('blocks the tournament day', async ({ page }) => {
  await openStartPicker(page);
  await expect(page.locator('th.dow')).toHaveCount(7); // @5
  await expect(page.getByRole('cell', { name: '19', exact: true })).toHaveClass(/disabled/); // @6
});

test('steps back a month', async ({ page }) => {
  await openStartPicker(page);
  await page.locator('.datepicker-days th.prev').click(); // @7
  await expect(monthTitle(page)).toHaveText('May 2031'); // @8
});

test('jumps to a month', async ({ page }) => {
  await openStartPicker(page);
  await page.getByText('June 2031').click();
  await page.locator('span.month', { hasText: 'Oct' }).click(); // @9
  await expect(page.getByText('October 2031')).toBeVisible();
});

test('clears the start', async ({ page }) => {
  await openStartPicker(page);
  await page.locator('.glyphicon-trash').click(); // @10
  await expect(page.locator('#start-input')).toHaveValue('');
});

test('goes back to today', async ({ page }) => {
  await openStartPicker(page);
  await page.locator('a[data-action="today"]').click(); // @11
  await expect(page.locator('#start-input')).not.toHaveValue(/^2031-06-11/);
});

test('ends the series a month later', async ({ page }) => {
  await page.getByLabel('Repeat until').click(); // @12
  await page.getByTitle('Next Month').click(); // @13
  await page.locator("//div[@class='datepicker-days']//td[text()='17']").click(); // @14
  await expect(page.locator('#until')).toHaveValue('2031-09-17');
});
