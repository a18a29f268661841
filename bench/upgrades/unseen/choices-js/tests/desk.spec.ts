import { expect, test } from '@playwright/test';
import { DeskPage } from './desk-page';

let desk: DeskPage;

test.beforeEach(async ({ page }) => {
  desk = new DeskPage(page);
  await page.goto('/');
});

test('books a Somali interpreter for ninety minutes', async ({ page }) => {
  await desk.picker('language').click(); // @1
  await desk.languageSearch.fill('Som'); // @2
  await page.getByRole('option', { name: 'Somali' }).click();
  await page.getByLabel('Length in minutes').fill('90'); // @3
  await expect(page.locator('.request-summary')).toContainText('Somali · Alder Road School · 90 min'); // @4
  await desk.submit.click(); // @5
  await expect(desk.banner).toHaveText('Request B-415 received'); // @6
});

test('insists on a language but keeps a draft', async ({ page }) => {
  await page.getByRole('button', { name: 'Submit request' }).click(); // @7
  await expect(desk.banner).toHaveText('Pick a language first');
  await page.getByTestId('save-draft').click(); // @8
  await expect(desk.banner).toHaveText('Draft kept for 7 days');
});

test('adds and drops terms to prepare', async ({ page }) => {
  await desk.termInput.pressSequentially('biopsy'); // @9
  await page.keyboard.press('Enter');
  await expect(desk.form).toContainText('terms: consent, dosage, biopsy');
  await page.getByRole('button', { name: "Remove item: 'consent'" }).click(); // @10
  await expect(desk.form).toContainText('terms: dosage, biopsy');
});

test('swaps the medical skill for others', async ({ page }) => {
  const skills = page.getByTestId('skills');
  await skills.locator(`button[aria-label="Remove item: 'medical'"]`).click(); // @11
  await expect(desk.form).toContainText('skills: none');
  await skills.locator('input[type="text"]').click(); // @12
  await skills.getByRole('option', { name: 'Safeguarding' }).click(); // @13
  await expect(desk.form).toContainText('skills: safeguarding');
});

test('marks the preselected venue in the open list', async ({ page }) => {
  const venue = page.getByTestId('venue');
  await desk.picker('venue').click();
  await expect(venue.getByRole('option', { name: 'Alder Road School' })).toHaveClass(/is-highlighted/); // @14
  await venue.getByRole('option', { name: 'County Court' }).click(); // @15
  await expect(desk.form).toContainText('No language · County Court');
});

test('asks for a gender match on a short visit', async ({ page }) => {
  await page.locator('#minutes').fill('30'); // @16
  await expect(desk.form).toContainText('30 min');
  await page.getByLabel('Same gender as client').check(); // @17
  await expect(desk.form).toContainText('gender matched');
});

test('lists the week', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Booked this week' })).toBeVisible(); // @18
  await expect(desk.booking('B-412').locator('.booking-language')).toHaveText('Tamil'); // @19
  await expect(page.locator('//aside//li[2]/time')).toHaveText('Mon 14:00'); // @20
  await expect(page.getByText('B-414', { exact: true })).toBeVisible(); // @21
});

test('reminds one interpreter and cancels another', async () => {
  await desk.booking('B-410').getByRole('button', { name: 'Remind' }).click(); // @22
  await expect(desk.banner).toHaveText('Reminder sent for B-410');
  await desk.booking('B-413').locator('button.cancel').click(); // @23
  await expect(desk.banner).toHaveText('B-413 cancelled');
});
