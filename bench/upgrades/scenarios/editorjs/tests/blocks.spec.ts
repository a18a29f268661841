import { expect, test } from '@playwright/test';
import { RecipeEditor } from './pages/recipe-editor';

let recipe: RecipeEditor;

test.beforeEach(async ({ page }) => {
  recipe = new RecipeEditor(page);
  await recipe.open();
});

test('makes the title smaller', async ({ page }) => {
  await recipe.tune('Leek soup');
  await expect(page.locator('.cdx-settings-button--active')).toBeVisible(); // @2
  await recipe.headingLevel(3).click(); // @3
  await expect(page.getByRole('heading', { level: 3 })).toHaveText('Leek soup'); // @4
});

test('makes the title a top heading', async () => {
  await recipe.tune('Leek soup');
  await recipe.headingLevel(1).click(); // @5
});

test('puts the ingredients before the method', async () => {
  await recipe.tune('Two potatoes');
  await recipe.moveUp.click(); // @6
  await expect(recipe.blocks.nth(1)).toContainText('Three leeks');
});

test('moves the title down', async ({ page }) => {
  await recipe.tune('Leek soup');
  await page.locator("//div[@class='ce-settings__default-zone']/div[3]").click(); // @7
  await expect(recipe.blocks.nth(1)).toHaveText('Leek soup');
});

test('asks before deleting a note', async () => {
  await recipe.tune('Freezes well.');
  await recipe.remove.click(); // @8
  await expect(recipe.blocks).toHaveCount(4); // @9
});

test('numbers the ingredients', async ({ page }) => {
  await expect(page.locator('ul.cdx-list--unordered > li')).toHaveText(['Three leeks', 'Two potatoes', 'Stock']); // @10
  await recipe.tune('Two potatoes');
  await page.locator('.cdx-list-settings > div').nth(1).click(); // @11
  await expect(page.locator('.cdx-list--ordered')).toContainText('Stock'); // @12
});

test('adds a heading at the end', async ({ page }) => {
  await page.getByText('Freezes well.').click();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expect(recipe.blocks).toHaveCount(5);
  await page.locator('.ce-toolbar__content > .ce-toolbar__plus').click(); // @13
  await page.locator('li.ce-toolbox__button[data-tool="header"]').click(); // @14
  await expect(page.locator('.ce-header')).toHaveCount(2);
});

test('puts a word in bold', async ({ page }) => {
  await recipe.selectFirstWord('Freezes well.');
  await page.locator('.ce-inline-tool--bold').click(); // @15
  await expect(page.locator('.ce-paragraph b')).toContainText('Freezes');
});

test('links a word', async ({ page }) => {
  await recipe.selectFirstWord('Soften everything');
  await recipe.inlineTool('link').click(); // @16
  await page.getByPlaceholder('Add a link').fill('https://example.org/sweating'); // @17
});

test('turns a note into a heading', async ({ page }) => {
  await recipe.selectFirstWord('Freezes well.');
  await page.locator('.ce-inline-toolbar__dropdown').click(); // @18
  await page.locator('.ce-conversion-tool').filter({ hasText: 'Heading' }).click(); // @19
  await expect(page.getByRole('heading', { name: 'Freezes well.' })).toBeVisible();
});
