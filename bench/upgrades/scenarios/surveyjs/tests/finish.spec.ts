import { expect, test } from '@playwright/test';
import { SurveyPage } from './pages/survey-page';

const REMARKS = "//h5[@aria-label='Remarks']/../following-sibling::div//textarea";

let survey: SurveyPage;

test.beforeEach(async ({ page }) => {
  survey = new SurveyPage(page);
  await survey.open('last');
});

test('reports a fault', async ({ page }) => {
  await page.getByLabel('Place', { exact: true }).fill('Shower block'); // @20
  await page.keyboard.press('Tab');
  await expect(survey.answers).toContainText('"place":"Shower block"');
});

test('adds and removes a row of faults', async ({ page }) => {
  await page.getByRole('button', { name: 'Add row', exact: true }).click(); // @21
  await expect(page.locator('table.sv_q_matrix_dynamic tbody tr')).toHaveCount(2); // @22
  await page.getByText('Remove').last().click(); // @23
  await expect(page.getByRole('button', { name: 'Remove' })).toHaveCount(1);
});

test('says goodbye', async ({ page }) => {
  await page.locator('input[value="Complete"]').click(); // @24
  await expect(page.locator('.sv_completed_page h3')).toContainText('safe travels'); // @25
});

test('sends a remark to the warden', async ({ page }) => {
  await page.locator(REMARKS).fill('The owls were a treat'); // @26
  await page.keyboard.press('Tab');
  await page.getByRole('button', { name: 'Complete' }).click();
  await expect(page.getByText('Your answers reached the warden.')).toBeVisible(); // @27
});
