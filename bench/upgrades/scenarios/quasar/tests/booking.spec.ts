import { expect, test, type Page } from '@playwright/test';
import { field, option, visit } from './support';

const ui = {
  hint: '.q-field-helper',
  error: '.q-field-bottom .q-field-error',
  notice: '.q-notification .q-alert-content',
};

async function confirm(page: Page) {
  await page.getByRole('button', { name: 'Confirm booking' }).click(); // @15
}

test.beforeEach(({ page }) => visit(page, 'book'));

test('books a vaccination in the paddock', async ({ page }) => {
  await field(page, 'Pet name').fill('Hopper'); // @16
  await page.locator('div.q-select').click(); // @17
  await option(page, 'Vaccination').click(); // @18
  await page.locator("//span[@class='q-option-label'][text()='Paddock']").click(); // @19
  await confirm(page);
  await expect(page.locator(ui.notice)).toHaveText('Booked Vaccination in the paddock'); // @20
});

test('asks which pet is coming', async ({ page }) => {
  await expect(page.locator(ui.hint)).toHaveText('As on the record card'); // @21
  await confirm(page);
  await expect(page.locator(ui.error)).toHaveText('Which pet is coming?'); // @22
});

test('takes a number for the reminder', async ({ page }) => {
  await page.locator('.q-option.q-toggle').click(); // @23
  await page.locator('input.q-input-target[type="tel"]').fill('01632 960001'); // @24
  await expect(page.getByText('Text a reminder')).toBeVisible(); // @25
});

test('books an urgent visit', async ({ page }) => {
  await page.getByRole('textbox').first().fill('Ember');
  await page.getByText('Urgent').click();
  await confirm(page);
  await expect(page.getByText('Urgent visit booked')).toBeVisible(); // @26
});
