import { expect, test } from '@playwright/test';
import { TicketsPage } from './pages/tickets-page';
import { open, snackbar } from './vuetify';

let tickets: TicketsPage;

test.beforeEach(async ({ page }) => {
  tickets = new TicketsPage(page);
  await open(page, 'tickets');
});

test('searches, then pages through everything', async ({ page }) => {
  await tickets.search.fill('Rosa'); // @1
  await expect(tickets.range).toHaveText('1-2 of 2'); // @2
  await page.locator('.v-input__icon--clear button').click(); // @3
  await tickets.nextPage.click(); // @4
  await expect(page.locator('tbody tr')).toHaveCount(3); // @5
});

test('closes a ticket', async ({ page }) => {
  await tickets.closeButton(4103).click(); // @6
  await tickets.dialog.getByRole('button', { name: 'Close ticket' }).click(); // @7
  await expect(snackbar(page)).toContainText('Ticket 4103 closed'); // @9
  await expect(tickets.openCount).toHaveText('7'); // @10
});

test('sorts by subject', async ({ page }) => {
  await expect(page.getByLabel('Search tickets')).toHaveValue(''); // @28
  await tickets.sortBy('Subject');
  await expect(page.locator('tbody tr').first()).toContainText('Badge reader offline');
});

test('lists the badge reader as urgent', async ({ page }) => {
  await page.locator('//div[@role="tab"][normalize-space()="Urgent"]').click(); // @11
  await expect(page.locator('.v-tab--active')).toHaveText('Urgent'); // @12
  await expect(tickets.row('Badge reader offline').locator('.v-chip__content')).toHaveText('High'); // @13
});

test('offers to merge a ticket', async () => {
  await tickets.row('VPN drops').getByRole('button', { name: 'Merge' }).click();
  await tickets.dialog.locator('.v-text-field__slot input').fill('4101'); // @14
});
