import { expect, test } from '@playwright/test';
import { MarkdownField, openRecipe } from './pages/markdown-field';

test.beforeEach(({ page }) => openRecipe(page));

test('counts the words of a tip', async ({ page }) => {
  const tips = new MarkdownField(page, 'tips');
  await tips.surface.click(); // @16
  await page.keyboard.type('Freezes very well');
  await expect(page.locator('#tips > .editor-statusbar .words')).toHaveText('3'); // @17
});

test('links from a tip', async ({ page }) => {
  await page.locator('#tips').getByTitle('Create Link').click(); // @18
  await expect(page.locator('textarea[name="tips"]')).toHaveValue(/\]\(http/);
});

test('publishes under a new name', async ({ page }) => {
  await page.getByLabel('Dish').fill('Winter broth'); // @19
  await page.getByLabel('Serves').fill('6'); // @20
  await page.getByTestId('publish').click(); // @21
  await expect(page.getByRole('status')).toHaveText('Published Winter broth for 6');
});

test('can be duplicated', async ({ page }) => {
  await expect(page.getByRole('button', { name: 'Duplicate recipe' })).toBeEnabled(); // @22
});

test('attaches a photo', async ({ page }) => {
  await page.getByRole('button', { name: 'Attach sample photo' }).click(); // @23
  await expect(page.locator('#attachments li.stored')).toContainText('soup.jpg'); // @24
});
