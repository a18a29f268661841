import { expect, test } from '@playwright/test';
import { LeadsPage, Shell } from './pages/crm';

let leads: LeadsPage;

test.beforeEach(async ({ page }) => {
  leads = new LeadsPage(page);
  await page.goto('/');
});

test('narrows the leads by account and status', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Leads' })).toBeVisible(); // @1
  await leads.search.fill('Brindle'); // @2
  await expect(leads.rows).toHaveCount(2); // @3
  await page.getByLabel('Lead status').selectOption('qualified'); // @4
  await expect(page.locator('.lead-count')).toHaveText('Showing 1 of 6'); // @5
});

test('records a referred lead', async ({ page }) => {
  await leads.newLead.click(); // @6
  await leads.dialog.getByLabel('Full name').fill('Noor Haverly'); // @7
  await leads.dialog.getByLabel('Account').fill('Wexcombe Print'); // @8
  await page.locator('#lead-source').selectOption('Referral'); // @9
  await leads.dialog.getByRole('button', { name: 'Save lead' }).click(); // @10
  await expect(page.locator('.flash-success')).toHaveText('Noor Haverly added'); // @11
  await expect(leads.row('Noor Haverly')).toContainText('Referral');
});

test('takes a phone number for a lead', async () => {
  await leads.newLead.click(); // @12
  await leads.dialog.getByLabel('Phone').fill('555 0142'); // @13
  await expect(leads.dialog.locator('input').nth(2)).toHaveValue('555 0142');
});

test('converts a qualified lead', async ({ page }) => {
  await leads.row('Owen Maddick').getByRole('button', { name: 'Convert' }).click(); // @14
  await expect(new Shell(page).flash).toHaveText('Brindle Foods is now in the pipeline'); // @15
});

test('disqualifies a lead and exports the list', async ({ page }) => {
  await leads.row('Tobias Renk').getByText('Disqualify').click(); // @16
  await expect(page.locator("//tr[td='Tobias Renk']/td[3]/span")).toHaveText('disqualified'); // @17
  await page.locator('#export-leads').click(); // @18
  await expect(new Shell(page).flash).toHaveText('6 rows exported');
});
