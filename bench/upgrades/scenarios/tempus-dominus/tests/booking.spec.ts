import { expect, test } from '@playwright/test';
import { clock, openForm, openStartPicker } from './picker';

test.beforeEach(({ page }) => openForm(page));

test('moves the start to the evening', async ({ page }) => {
  await openStartPicker(page);
  await page.locator('.accordion-toggle a[title="Select Time"]').click(); // @15
  await page.getByRole('link').and(page.getByTitle('Decrement Hour')).click(); // @16
  await expect(page.locator(clock.hour)).toHaveText('08'); // @17
  await page.locator(clock.period).click(); // @18
  await expect(page.locator('#start-input')).toHaveValue('2031-06-11 08:30 PM');
});

test('starts at a quarter to', async ({ page }) => {
  await openStartPicker(page);
  await page.getByTitle('Select Time').click(); // @19
  await page.locator(clock.minute).click(); // @20
  await page.locator('.timepicker-minutes').getByText('45').click(); // @21
  await expect(page.locator('#start-input')).toHaveValue('2031-06-11 09:45 AM');
});

test('adds floodlights', async ({ page }) => {
  await page.getByRole('checkbox', { name: 'Floodlights' }).check(); // @22
});

test('reserves a court', async ({ page }) => {
  await page.getByRole('button', { name: 'Reserve' }).click(); // @23
  await expect(page.locator('.alert-success')).toContainText('reserved for you'); // @24
});
