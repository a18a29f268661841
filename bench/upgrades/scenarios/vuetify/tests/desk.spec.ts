import { expect, test } from '@playwright/test';
import { open, panel } from './vuetify';

test.describe('a new ticket', () => {
  test.beforeEach(({ page }) => open(page, 'compose'));

  test('goes to the chosen team', async ({ page }) => {
    await page.locator('.v-text-field__slot > input[name="subject"]').fill('Projector has no signal'); // @15
    await page.getByLabel('Description').fill('Room 4, since Monday'); // @16
    await page.locator('.team .v-select__slot').click(); // @17
    await expect(page.locator('.menuable__content__active .v-list-item')).toHaveText(['Network', 'Hardware', 'Accounts']); // @18
    await page.getByText('Hardware').click();
    await page.getByRole('button', { name: 'Submit ticket' }).click(); // @19
    await expect(page.getByText('Ticket raised with Hardware')).toBeVisible();
  });

  test('can be kept for later', async ({ page }) => {
    await page.locator('form button[type=submit]').click();
    await expect(page.locator('.v-messages__message')).toHaveText('A subject is required'); // @20
    await page.getByRole('button', { name: 'Save draft' }).click(); // @21
  });
});

test('turns the digest on and checks the mail server', async ({ page }) => {
  await open(page, 'settings');
  await expect(page.getByRole('switch', { name: 'Daily digest' })).not.toBeChecked(); // @22
  await page.getByText('Daily digest').click();
  await expect(page.getByText('The digest is on.')).toBeVisible();
  await panel(page, 'Mail server').click(); // @23
  await page.getByRole('button', { name: 'Test connection' }).click();
  await expect(page.locator('.v-alert.success')).toBeVisible(); // @24
});

test('charges for an extra seat', async ({ page }) => {
  await open(page, 'billing');
  await page.locator('.v-card__actions > .v-btn').click(); // @25
  await expect(page.getByText('£60.00')).toBeVisible(); // @26
});

test('filters the audit log by agent', async ({ page }) => {
  await open(page, 'audit');
  await page.getByLabel('Agent email').fill('sam@lantern.example'); // @27
});
