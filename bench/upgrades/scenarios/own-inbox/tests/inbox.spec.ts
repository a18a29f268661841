import { expect, test } from '@playwright/test';
import { Mailbox } from './mailbox';

let mail: Mailbox;

test.beforeEach(async ({ page }) => {
  mail = new Mailbox(page);
  await page.goto('/');
});

test('sends a message', async ({ page }) => {
  await mail.compose.click(); // @1
  await page.getByPlaceholder('To', { exact: true }).fill('petra@example.com'); // @2
  await page.getByPlaceholder('Subject').fill('Lunch on Friday'); // @3
  await page.getByLabel('Message body').fill('Noon at the usual place?'); // @4
  await mail.tool('Send').click(); // @5
  await expect(mail.notice).toHaveText('Sent to petra@example.com'); // @6
  await page.getByRole('link', { name: 'Sent' }).click(); // @7
  await expect(mail.row('Lunch on Friday')).toBeVisible();
});

test('archives a message and undoes it', async ({ page }) => {
  await mail.open('Notes from the retro');
  await mail.tool('Archive').click(); // @8
  await expect(page.getByText('Moved to Archive')).toBeVisible();
  await page.locator('.snackbar .tool-undo').click(); // @9
  await expect(mail.row('Notes from the retro')).toBeVisible();
});

test('deletes a message', async ({ page }) => {
  await mail.open('Invoice 2291');
  await page.locator('button:has(.icon-delete)').click(); // @10
  await page.getByRole('link', { name: 'Trash' }).click(); // @11
  await expect(page.getByRole('listitem')).toContainText('Invoice 2291');
});

test('marks a message unread and stars it', async ({ page }) => {
  await mail.open('Notes from the retro');
  await page.locator('.reader-tools > button').last().click(); // @12
  await expect(mail.unreadCount).toHaveText('3'); // @13
  await mail.row('Notes from the retro').getByTitle('Star').click(); // @14
  await page.locator('.folders a[href="#starred"]').click(); // @15
  await expect(page.getByRole('listitem')).toContainText('Notes from the retro');
});

test('replies to the sender, then to everyone', async ({ page }) => {
  await mail.open('Venue shortlist');
  await mail.tool('Reply').click(); // @16
  await expect(page.locator('#subject')).toHaveValue('Re: Venue shortlist for June'); // @17
  await mail.tool('Discard draft').click(); // @18
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await mail.tool('Reply all').click(); // @19
  await expect(page.getByRole('dialog').getByRole('textbox').first()).toHaveValue(/team@example.com/);
});

test('forwards with a blind copy', async ({ page }) => {
  await mail.open('Invoice 2291');
  await mail.tool('Forward').click(); // @20
  await page.getByPlaceholder('Bcc').fill('accounts@example.com'); // @21
  await expect(page.getByRole('dialog').getByRole('textbox').nth(1)).toHaveValue('accounts@example.com');
});

test('reports spam', async ({ page }) => {
  await mail.open('You have won');
  await expect(page.locator("//section[@id='reader']/h2")).toHaveText('You have won a cruise'); // @22
  await page.getByTitle('Report spam').click(); // @23
  await expect(page.getByText('Moved to Spam')).toBeVisible();
});

test('searches by sender', async ({ page }) => {
  await page.getByPlaceholder('Search mail').fill('sunniva'); // @24
  await expect(page.locator('#messages .msg-subject')).toHaveText(['Notes from the retro']); // @25
});

test('opens the latest invoice', async ({ page }) => {
  await page.getByText('Invoice 2292').click(); // @26
  await expect(page.getByText('The invoice for April is attached.')).toBeVisible();
});
