import { expect, test } from '@playwright/test';
import { ArticleEditor } from './pages/article-editor';

let editor: ArticleEditor;

test.beforeEach(async ({ page }) => {
  editor = new ArticleEditor(page);
  await page.goto('/');
  await editor.selectAll();
});

test('makes a bold, numbered step', async ({ page }) => {
  await page.locator('.note-btn-bold').click(); // @1
  await editor.tool('Ordered list').click(); // @2
  await expect.poll(() => editor.html()).toMatch(/<ol>.*<b>/);
});

test('underlines the text', async ({ page }) => {
  await page.locator('.note-font .note-btn-underline').click(); // @3
  await expect.poll(() => editor.html()).toContain('<u>');
});

test('turns the paragraph into a heading', async ({ page }) => {
  await page.locator('.note-style button.btn-default').click(); // @4
  await expect(page.locator('.dropdown-style > li')).toHaveCount(9); // @5
  await page.getByRole('link', { name: 'Header 2' }).click(); // @6
  await expect.poll(() => editor.html()).toContain('<h2');
});

test('enlarges the text', async ({ page }) => {
  await page.locator('.note-current-fontsize').click();
  await page.locator("//div[contains(@class,'dropdown-fontsize')]/li/a[@data-value='24']").click(); // @7
  await expect.poll(() => editor.html()).toContain('24px');
});

test('colours the text red', async ({ page }) => {
  await page.locator('.note-color .dropdown-toggle').click(); // @8
  await expect(page.getByText('Foreground Color')).toBeVisible(); // @9
  await page.locator('[data-event=foreColor][data-original-title="#FF0000"]').click(); // @10
  await expect.poll(() => editor.html()).toMatch(/ff0000|255, 0, 0/i);
});
