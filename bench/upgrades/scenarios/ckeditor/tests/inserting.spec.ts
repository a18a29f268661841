import { expect, test } from '@playwright/test';
import { RecipePage } from './pages/recipe-page';
import { DIALOG, dialogField } from './support/dialogs';

let recipe: RecipePage;

test.beforeEach(async ({ page }) => {
  recipe = new RecipePage(page);
  await recipe.open();
});

test('links to another recipe', async ({ page }) => {
  await recipe.selectAll();
  await page.locator('a[title^="Link"]').click(); // @16
  await dialogField(page, 'URL').fill('https://example.com/stock'); // @17
  await page.locator(DIALOG.confirm).click(); // @18
  await recipe.showMarkup();
  await expect(recipe.markup).toContainText('example.com/stock'); // @19
});

test('inserts a pound sign', async ({ page }) => {
  await page.getByRole('button', { name: 'Insert Special Character' }).click(); // @20
  await expect(page.locator(DIALOG.title)).toContainText(/special character/i); // @21
  await page.getByRole('option', { name: 'Pound sign' }).click(); // @22
  await recipe.showMarkup();
  await expect(recipe.markup).toContainText(/£|&pound;/);
});

test('rules a line', async ({ page }) => {
  await page.locator('span.cke_button__horizontalrule_icon').click(); // @23
  await recipe.showMarkup();
  await expect(recipe.markup).toContainText('<hr');
});

test('edits the HTML source', async ({ page }) => {
  await page.locator('#cke_32').click(); // @24
  await page.getByRole('textbox', { name: 'Editor, method' }).fill('<blockquote><p>Never let it boil</p></blockquote>'); // @25
  await recipe.showMarkup();
  await expect(recipe.markup).toContainText('Never let it boil');
});

test('offers anchors', async ({ page }) => {
  await page.getByRole('button', { name: 'Anchor' }).click(); // @26
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('can be made taller', async ({ page }) => {
  await expect(page.getByTitle('Resize')).toBeVisible(); // @27
});
