import { expect, test } from '@playwright/test';
import { NoteEditor } from './pages/note-editor';

let editor: NoteEditor;

test.beforeEach(async ({ page }) => {
  editor = new NoteEditor(page);
  await editor.open();
});

test('previews the note', async () => {
  await editor.showPreview();
  await expect(editor.preview.getByRole('heading')).toHaveText('Water'); // @2
});

test('turns a line into a bullet', async () => {
  await editor.tool('ul').click(); // @3
  await expect(editor.source).toContainText('* '); // @4
});

test('turns a line into a heading', async ({ page }) => {
  await editor.tool('heading').click(); // @5
  await page.getByText('Heading 3').click(); // @6
  await expect(page.locator('#editor')).toContainText('###');
});

test('links to a map', async ({ page }) => {
  await editor.tool('link').click(); // @7
  await page.locator('.te-url-input').fill('/maps/ridge'); // @8
  await page.locator("//label[@for='linkText']/following-sibling::input").fill('the map'); // @9
  await editor.linkPopup.getByRole('button', { name: 'OK' }).click(); // @10
  await expect(page.locator('#editor')).toContainText('[the map](/maps/ridge)');
});

test('thinks better of adding a picture', async ({ page }) => {
  await page.locator('.tui-toolbar-icons.tui-image').click(); // @11
  await page.getByRole('button', { name: 'URL' }).click(); // @12
  await page.locator('input.te-alt-text-input').fill('The cairn'); // @13
  await page.getByRole('button', { name: 'Cancel' }).click(); // @14
  await expect(page.getByText('Image URL')).toBeHidden();
});

test('switches to rich text', async ({ page }) => {
  await expect(page.locator('.te-mode-switch button')).toHaveText(['Markdown', 'WYSIWYG']); // @15
  await page.locator('.te-switch-button.wysiwyg').click(); // @16
  await expect(editor.richText).toContainText('Fill up at the spring.'); // @17
});

test('offers a code block', async () => {
  await expect(editor.tool('codeblock')).toBeEnabled(); // @18
});

test('offers to strike words out', async () => {
  await expect(editor.tool('strike')).toBeEnabled(); // @19
});
