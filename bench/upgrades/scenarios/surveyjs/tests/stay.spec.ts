import { expect, test } from '@playwright/test';
import { SurveyPage } from './pages/survey-page';

let survey: SurveyPage;

test.beforeEach(async ({ page }) => {
  survey = new SurveyPage(page);
  await survey.open();
});

test('opens on the first page', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'How was your stay?' })).toBeVisible(); // @1
  await expect(page.locator('.sv_q_title')).toContainText(['Booking', 'Where did you pitch?', 'What did you sleep in?']); // @2
  await expect(page.locator('select.sv_q_dropdown_control')).toBeEnabled(); // @3
});

test('insists on a booking', async ({ page }) => {
  await survey.next.click(); // @4
  await expect(page.getByText('Please answer the question.')).toBeVisible(); // @5
});

test('moves on to the site', async ({ page }) => {
  await page.getByRole('textbox', { name: 'Booking number' }).fill('CP-311'); // @6
  await page.getByTitle('Caravan').click(); // @7
  await page.getByRole('button', { name: 'Next' }).click(); // @8
  await expect(survey.pageTitle).toHaveText('The site'); // @9
  await expect(survey.answers).toContainText('"shelter":"Caravan"');
});

test('starts again', async ({ page }) => {
  await page.getByTestId('restart').click(); // @10
  await expect(survey.answers).toBeEmpty();
});
