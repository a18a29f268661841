import { expect, test } from '@playwright/test';
import { NoteEditor } from './pages/note-editor';

test.beforeEach(async ({ page }) => {
  await new NoteEditor(page).open();
});

test('publishes under a new title', async ({ page }) => {
  await page.getByLabel('Note title').fill('Valley loop'); // @20
  await page.getByTestId('publish').click(); // @21
  await expect(page.getByRole('status')).toHaveText('Published Valley loop'); // @22
});

test('keeps a draft', async ({ page }) => {
  await page.getByRole('button', { name: 'Keep as draft' }).click(); // @23
  await expect(page.getByText('Draft kept')).toBeVisible(); // @24
});
