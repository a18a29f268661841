import { expect, test } from '@playwright/test';
import { Office } from './office';

let office: Office;

test.beforeEach(async ({ page }) => {
  office = new Office(page);
  await page.goto('/');
});

test('changes who is called', async ({ page }) => {
  await office.edit('Thursday').click(); // @1
  await page.locator('.uk-modal-content.uk-form input').fill('Altos and tenors'); // @2
  await page.locator('button.js-modal-ok').click(); // @3
  await expect(office.rehearsals.nth(1)).toContainText('Altos and tenors'); // @4
});

test('calls a rehearsal off', async ({ page }) => {
  await page.locator("//tr[td='Tuesday']//a[@class='uk-icon-trash']").click(); // @5
  await expect(office.question).toHaveText('Call off this rehearsal?'); // @6
  await office.confirm.click(); // @7
  await expect(office.rehearsals).toHaveCount(2);
});

test('keeps a rehearsal on second thoughts', async ({ page }) => {
  await office.rehearsals.first().locator('a').last().click();
  await page.locator('.js-modal-confirm-cancel').click(); // @8
  await expect(office.rehearsals).toHaveCount(3);
});

test('can call off the soloists', async ({ page }) => {
  await page.getByRole('row', { name: 'Sunday' }).locator('.uk-icon-trash').click(); // @9
});

test('reminds the singers', async ({ page }) => {
  await page.getByTestId('remind-all').click(); // @10
  await expect(office.toast).toHaveText('Reminders sent'); // @11
});

test('counts the waiting list', async () => {
  await expect(office.count('Waiting list')).toHaveText('5'); // @12
});
