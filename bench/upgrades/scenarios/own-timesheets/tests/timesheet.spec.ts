import { expect, test } from '@playwright/test';
import { TimesheetPage } from './timesheet-page';

let sheet: TimesheetPage;

test.beforeEach(async ({ page }) => {
  sheet = new TimesheetPage(page);
  await page.goto('/');
});

test('logs time that is not billed', async ({ page }) => {
  await sheet.project.selectOption('Internal'); // @1
  await sheet.hours.fill('1.5'); // @2
  await sheet.notes.fill('Team retro'); // @3
  await page.getByLabel('Billable').uncheck(); // @4
  await page.getByRole('button', { name: 'Add entry' }).click(); // @5
  await expect(page.getByText('Team retro')).toBeVisible(); // @6
  await expect(sheet.total).toHaveText('23.5'); // @7
});

test('takes a break off the hours', async ({ page }) => {
  await page.getByRole('combobox', { name: 'Day' }).selectOption('Friday'); // @8
  await page.getByLabel('Break (minutes)').fill('30'); // @9
  await expect(page.getByRole('spinbutton').last()).toHaveValue('30');
});

test('deletes an entry', async ({ page }) => {
  await sheet.entry('Crash triage').getByRole('button', { name: 'Delete' }).click(); // @10
  await expect(page.getByRole('main')).not.toContainText('Crash triage');
});

test('starts a week from the one before', async ({ page }) => {
  await page.getByRole('button', { name: 'Next week' }).click(); // @11
  await expect(page.getByText('Week 13')).toBeVisible();
  await page.getByRole('button', { name: 'Copy last week' }).click(); // @12
  await expect(page.getByText('Sprint planning')).toBeVisible();
});

test('submits the week', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'My timesheet' })).toBeVisible(); // @13
  await page.getByRole('button', { name: 'Submit for approval' }).click(); // @14
  await page.getByLabel('Note to approver').fill('Off on Thursday and Friday'); // @15
  await page.getByRole('dialog').getByRole('button', { name: 'Send' }).click(); // @16
  await expect(page.getByRole('status')).toHaveText('Week 12 is with Maren Holt'); // @17
});

test('changes the contracted hours', async ({ page }) => {
  await page.getByRole('link', { name: 'Preferences' }).click();
  await page.getByLabel('Contracted hours').fill('32'); // @18
  await page.getByLabel('Email me on Fridays').check(); // @19
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Preferences saved')).toBeVisible(); // @20
});
