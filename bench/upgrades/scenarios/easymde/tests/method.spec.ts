import { expect, test } from '@playwright/test';
import { MarkdownField, openRecipe } from './pages/markdown-field';

let method: MarkdownField;

test.beforeEach(async ({ page }) => {
  await openRecipe(page);
  method = new MarkdownField(page, 'method');
});

test('emphasises a step and previews it', async ({ page }) => {
  await method.selectAll();
  await method.tool('bold').click(); // @1
  await page.locator('#method').getByTitle('Toggle Preview').click(); // @2
  await expect(method.preview).toHaveText('Rinse the barley'); // @3
  await expect(method.root.locator('.editor-toolbar a.fa-eye')).toHaveClass(/active/); // @4
});

test('makes a heading and takes it back', async ({ page }) => {
  await method.selectAll();
  await page.locator('.fa-header-3').click(); // @5
  await expect(method.source).toHaveValue('### Rinse the barley');
  await page.locator("//section[@id='method']/div[@class='editor-toolbar']/a[@title='Undo']").click(); // @6
  await expect(method.source).toHaveValue('Rinse the barley');
});

test('inserts a picture and a timer', async ({ page }) => {
  await page.getByTitle('Insert timer').click(); // @7
  await page.locator('.fa-picture-o').click(); // @8
  await expect(method.source).toHaveValue(/\[timer 10 min\]!\[/);
});

test('offers two heading sizes and a guide', async ({ page }) => {
  await expect(page.locator('a.fa-header')).toHaveCount(2); // @9
  await expect(page.getByTitle('Medium Heading', { exact: true })).toBeVisible(); // @10
  await expect(page.locator('#method').getByRole('link')).toBeVisible(); // @11
});

test('numbers the steps side by side', async ({ page }) => {
  await method.selectAll();
  await page.locator('a[title^="Numbered List"]').click(); // @12
  await page.locator('.fa-columns.no-mobile').click(); // @13
  await expect(page.locator('#method > .editor-preview-side ol > li')).toHaveText('Rinse the barley'); // @14
});

test('marks a step as code', async () => {
  await method.selectAll();
  await method.tool('code').click(); // @15
  await expect(method.source).toHaveValue(/`/);
});
