import { expect, test, type Page } from '@playwright/test';
import { SurveyPage } from './pages/survey-page';

const SCALE = {
  steps: '.sv_q_rating_item',
  best: '.sv_q_rating_max_text',
};

const facility = (page: Page, name: string) => page.locator(`input[name="used"][value="${name}"]`);

let survey: SurveyPage;

test.beforeEach(async ({ page }) => {
  survey = new SurveyPage(page);
  await survey.open('site');
});

test('ticks a facility', async ({ page }) => {
  await survey.question('used').getByText('Laundry').click(); // @11
  await expect(facility(page, 'Laundry')).toBeChecked(); // @12
});

test('asks about boat hire', async ({ page }) => {
  await expect(page.getByRole('checkbox', { name: 'Boat hire' })).not.toBeChecked(); // @13
});

test('gives an overall mark', async ({ page }) => {
  await expect(page.locator(SCALE.best)).toHaveText('Superb'); // @14
  await page.locator(SCALE.steps).nth(3).click(); // @15
  await expect(survey.answers).toContainText('"overall":4'); // @16
});

test('marks the cleanliness', async ({ page }) => {
  await expect(page.getByText('Mark each part')).toBeVisible(); // @17
  await survey.mark('Cleanliness', 'Good').click(); // @18
  await expect(survey.answers).toContainText('"Cleanliness":"Good"');
});

test('leaves the shop unmarked', async ({ page }) => {
  await expect(page.locator('tr', { hasText: 'Shop' }).getByRole('radio').first()).not.toBeChecked(); // @19
});
