import { expect, test } from '@playwright/test';
import { RecipeCard, ShoppingList } from './support/components';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('narrows the recipes until none is left', async ({ page }) => {
  await page.getByLabel('Vegetarian only').check(); // @1
  await expect(page.locator('.recipe-card__title')).toHaveText(['Lemon Orzo', 'Smoky Bean Chilli', 'Plum Crumble']); // @2
  await page.getByPlaceholder('Search recipes').fill('chicken'); // @3
  await expect(page.getByText('No recipes found.')).toBeVisible(); // @4
});

test('saves a dinner and a pudding', async ({ page }) => {
  await new RecipeCard(page, 'Ginger Chicken').save.click(); // @5
  await expect(page.locator('.site-header__count')).toHaveText('1'); // @6
  await new RecipeCard(page, 'Plum Crumble').save.click(); // @7
  await expect(page.getByRole('button', { pressed: true })).toHaveCount(2);
});

test('scales the ingredients', async ({ page }) => {
  await new RecipeCard(page, 'Lemon Orzo').view.click(); // @8
  await page.getByRole('button', { name: 'Increase servings' }).click(); // @9
  await expect(page.locator('.stepper__value')).toHaveText('3'); // @10
  await expect(page.locator('.ingredients__item').first()).toHaveText('300 g orzo'); // @11
});

test('shops for a recipe', async ({ page }) => {
  await new RecipeCard(page, 'Smoky Bean Chilli').view.click(); // @12
  await expect(page.locator('//ol[@class="method"]/li')).toHaveCount(3); // @13
  await page.getByRole('button', { name: 'Add to shopping list' }).click(); // @14
  await expect(new ShoppingList(page).items).toHaveCount(6); // @15
  await page.getByText('Back to recipes').click(); // @16
  await expect(page.getByRole('heading', { name: 'Plum Crumble' })).toBeVisible(); // @17
});

test('has a fish supper', async ({ page }) => {
  await new RecipeCard(page, 'Miso Salmon').view.click(); // @18
  await expect(page.getByText('280 g salmon')).toBeVisible();
});

test('posts a comment', async ({ page }) => {
  await page.locator('.recipe-card__open').first().click(); // @19
  await page.getByLabel('Your comment').fill('Good with peas.'); // @20
  await page.getByRole('button', { name: 'Post' }).click(); // @21
  await expect(page.locator('.notice--success')).toBeVisible(); // @22
});

test('edits the shopping list', async ({ page }) => {
  const list = new ShoppingList(page);
  await list.newItem.fill('Capers'); // @23
  await list.add.click(); // @24
  await list.items.filter({ hasText: 'Sea salt' }).getByRole('button', { name: 'Remove' }).click(); // @25
  await expect(page.getByRole('complementary').getByRole('listitem')).toContainText(['Olive oil', 'Capers']);
});

test('clears what has been bought', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Shopping list' })).toBeVisible(); // @26
  await page.getByRole('checkbox', { name: 'Olive oil' }).check(); // @27
  await page.getByRole('button', { name: 'Clear checked' }).click(); // @28
  await expect(page.getByText('Olive oil')).toBeHidden();
});
