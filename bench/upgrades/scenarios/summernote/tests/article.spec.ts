import { expect, test } from '@playwright/test';
import { ArticleEditor } from './pages/article-editor';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('rewrites and publishes the article', async ({ page }) => {
  await page.getByRole('textbox', { name: 'Headline' }).fill('Restarting a thermostat'); // @11
  await new ArticleEditor(page).body.fill('Hold the dial until it blinks.'); // @12
  await page.getByTestId('publish').click(); // @13
  await expect(page.locator('#outcome')).toHaveText('Article published');
});

test('adds a link', async ({ page }) => {
  const editor = new ArticleEditor(page);
  await editor.toolbar.locator('.note-insert .btn').first().click(); // @14
  await expect(editor.dialog.locator('.modal-title')).toHaveText('Insert Link'); // @15
  await page.locator('.link-dialog .modal-body input.note-link-url').pressSequentially('example.com'); // @16
  await page.locator('button.note-link-btn').click(); // @17
  await expect.poll(() => editor.html()).toContain('<a href');
});

test('backs out of adding a picture', async ({ page }) => {
  await page.locator('.note-toolbar .note-icon-picture').click();
  await page.locator('[data-dismiss=modal]:visible').click(); // @18
  await expect(page.getByText('Select from files')).toBeHidden();
});

test('offers to embed a video', async ({ page }) => {
  await new ArticleEditor(page).tool('Video').click(); // @19
  await expect(page.getByText('Video URL')).toBeVisible();
});

test('archives the article', async ({ page }) => {
  await page.locator('.actions #archive').click(); // @20
  await expect(page.locator('#outcome')).toHaveText('Article archived');
});

test('asks for a review', async ({ page }) => {
  await page.getByRole('button', { name: 'Request review' }).click(); // @21
  await expect(page.getByText('Sent for review')).toBeVisible(); // @22
});
