import { expect, test } from '@playwright/test';
import { StoryEditor } from './pages/story-editor';

let editor: StoryEditor;

test.beforeEach(async ({ page }) => {
  editor = new StoryEditor(page);
  await page.goto('/');
  await editor.selectAll();
});

test('emphasises a sentence', async ({ page }) => {
  await page.getByTitle('Bold(Ctrl+B)').click(); // @1
  await expect(page.locator('[contenteditable] :is(b, strong)')).toBeVisible();
  await page.getByTitle('Undo').click(); // @2
});

test('strikes out old news', async () => {
  await editor.command('strikethrough').click(); // @3
  await expect(editor.body).toContainText('every plot'); // @4
});

test('lowers text for a formula', async ({ page }) => {
  await page.getByTitle('Subscript').click(); // @5
});

test('turns a line into a subheading', async ({ page }) => {
  await page.locator('button.btn_format').click(); // @6
  await page.getByTitle('Header 3').click(); // @7
  await expect(page.getByRole('heading', { level: 3 })).toContainText('The water');
});

test('centres a line', async ({ page }) => {
  await page.getByTitle('Align', { exact: true }).click(); // @8
  await expect(page.locator('.layer_align li button')).toHaveCount(4); // @9
  await editor.command('justifycenter').click(); // @10
  await expect(page.locator('[contenteditable] p')).toHaveCSS('text-align', 'center');
});

test('starts a bulleted list', async ({ page }) => {
  await page.locator('button:has(.icon-list-number)').first().click(); // @11
  await page.getByTitle('Unordered list').click(); // @12
  await expect(page.locator('[contenteditable] ul > li')).toHaveCount(1);
});

test('shows the source', async () => {
  await editor.command('codeView').click();
  await expect(editor.source).toHaveValue(/<p>/); // @13
});

test('links to the water rota', async ({ page }) => {
  await editor.command('link').click();
  await expect(page.getByRole('heading', { name: 'Insert Link' })).toBeVisible(); // @14
  await editor.dialogField('URL to link').fill('https://example.org/rota'); // @15
  await page.getByRole('checkbox', { name: 'Open in new window' }).check(); // @16
  await editor.dialog.locator('.btn-primary').click(); // @17
  await expect(page.locator('[contenteditable] a')).toHaveAttribute('target', '_blank');
});

test('gives up on a picture', async ({ page }) => {
  await editor.command('image').click();
  await page.locator('input.sun-editor-id-image-alt').fill('The new standpipe'); // @18
  await page.locator("//h5[text()='Insert image']/preceding-sibling::button").click(); // @19
  await expect(page.getByText('Alternative text')).toBeHidden();
});
