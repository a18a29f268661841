import { expect, test } from '@playwright/test';
import { RecipePage } from './pages/recipe-page';

let recipe: RecipePage;

test.beforeEach(async ({ page }) => {
  recipe = new RecipePage(page);
  await recipe.open();
});

test('shows the editor with nothing to undo', async ({ page }) => {
  await expect(page.getByRole('application')).toBeVisible(); // @2
  await expect(page.getByTitle('Undo (Ctrl+Z)')).toHaveAttribute('aria-disabled', 'true'); // @3
});

test('makes the method bold and italic', async ({ page }) => {
  await recipe.selectAll();
  await recipe.button('bold').click(); // @4
  await page.getByRole('button', { name: 'Italic' }).click(); // @5
  await page.getByTestId('show-html').click(); // @6
  await expect(recipe.markup).toContainText('<strong>');
});

test('numbers the steps', async ({ page }) => {
  await recipe.selectAll();
  await page.getByRole('button', { name: 'Insert/Remove Numbered List' }).click(); // @7
  await expect(page.frameLocator('.cke_wysiwyg_frame').getByRole('listitem')).toHaveText('Soften the leeks in butter'); // @8
});

test('turns the paragraph into a heading', async ({ page }) => {
  await recipe.selectAll();
  await recipe.formatPicker.click(); // @9
  await page.frameLocator('.cke_panel_frame').getByRole('option', { name: 'Heading 2' }).click(); // @10
  await expect(page.locator('.cke_combo__format .cke_combo_text')).toHaveText('Heading 2'); // @11
});

test('lowers text below the line', async ({ page }) => {
  await recipe.selectAll();
  await page.getByRole('button', { name: 'Subscript' }).click(); // @12
  await recipe.showMarkup();
  await expect(recipe.markup).toContainText('<sub>');
});

test('publishes under a new name', async ({ page }) => {
  await page.getByLabel('Dish', { exact: true }).fill('Leek and potato soup'); // @13
  await page.getByRole('button', { name: 'Publish' }).click(); // @14
  await expect(page.getByText('Recipe published')).toBeVisible(); // @15
});
