import { expect, test } from '@playwright/test';

const popup = {
  root: '.datepicker.active',
  hours: '.datepicker--time-current-hours',
};

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('Briefing time').click(); // @16
});

test('books a late morning briefing', async ({ page }) => {
  await page.locator(popup.root).getByText('17', { exact: true }).click(); // @17
  await page.locator('input[name="hours"]').click(); // @18
  await expect(page.locator(popup.hours)).toHaveText(/^1[12]$/); // @19
  await page.locator('.datepicker--time-row').nth(1).getByRole('slider').click(); // @20
  await expect(page.locator('#briefing')).toHaveValue(/^17\/06\/2032/);
});

test('closes the popup on Escape', async ({ page }) => {
  await expect(page.locator('#datepickers-container > .datepicker')).toBeInViewport(); // @21
  await page.keyboard.press('Escape');
  await expect(page.locator('input[name="hours"]')).not.toBeInViewport();
});

test('empties the briefing', async ({ page }) => {
  await page.locator(`${popup.root} span.datepicker--button`).filter({ hasText: 'Clear' }).click(); // @22
  await expect(page.locator('#briefing')).toBeEmpty();
});

test('offers a briefing today', async ({ page }) => {
  await page.locator('.datepicker--button[data-action="today"]').click(); // @23
});
