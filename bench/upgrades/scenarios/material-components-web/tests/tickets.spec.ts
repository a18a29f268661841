import { expect, test } from '@playwright/test';
import { openTickets, ui } from './support';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await openTickets(page);
});

test('says when each ferry leaves', async ({ page }) => {
  await expect(page.locator('#tickets .mdc-list-item__secondary-text')).toHaveText(['Friday 08:15', 'Sunday 14:40']); // @19
});

test('asks before a refund', async ({ page }) => {
  await page.getByText('To Seal Point').locator('..').getByRole('button').click(); // @20
  const dialog = page.getByRole('alertdialog');
  await expect(dialog.locator('header h2')).toHaveText('Give this ticket back?'); // @21
  await dialog.getByRole('button', { name: 'Not now' }).click(); // @22
  await expect(dialog).toBeHidden();
});

test('refunds a ticket', async ({ page }) => {
  await page.getByRole('button', { name: 'Refund' }).first().click();
  await page.locator(ui.acceptDialog).click(); // @23
  await expect(page.getByText('Refund on its way')).toBeVisible(); // @24
});
