import { expect, test } from '@playwright/test';
import { RecipeEditor } from './pages/recipe-editor';

test.beforeEach(({ page }) => new RecipeEditor(page).open());

test('saves a larger batch', async ({ page }) => {
  await page.getByLabel('Serves').fill('8'); // @20
  await page.getByTestId('save-recipe').click(); // @21
  await expect(page.getByRole('status')).toHaveText('Saved 4 blocks');
});

test('publishes the card', async ({ page }) => {
  await page.getByRole('button', { name: 'Publish card' }).click();
  await expect(page.getByText('Card published')).toBeVisible(); // @22
});

test('can be duplicated', async ({ page }) => {
  await expect(page.getByRole('button', { name: 'Duplicate card' })).toBeEnabled(); // @23
});
