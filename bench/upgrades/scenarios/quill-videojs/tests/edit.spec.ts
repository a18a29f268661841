import { expect, test, type Locator, type Page } from '@playwright/test';

const EDITOR = '#notes .ql-editor';

function tool(page: Page, format: string): Locator {
  return page.locator('.ql-toolbar button.ql-' + format);
}

async function retitle(page: Page, title: string, field = page.getByPlaceholder('Lesson title')) {
  await field.fill(title); // @17
}

test.beforeEach(async ({ page }) => {
  await page.goto('/edit.html');
});

test('loads the notes', async ({ page }) => {
  await expect(page.locator(`${EDITOR} ul > li`)).toHaveText(['Capo', 'Plectrum']); // @18
  await expect(page.locator(`${EDITOR} ol > li`)).toHaveText(['Warm up', 'Play the chords']); // @19
  await expect(page.locator('//div[@id="notes"]//pre')).toContainText('Em G D A'); // @20
});

test('makes the notes bold', async ({ page }) => {
  await page.locator('.ql-editor[data-gramm="false"]').fill('Keep your thumb low'); // @21
  await page.keyboard.press('ControlOrMeta+a');
  await tool(page, 'bold').click(); // @22
  await expect(page.locator(`${EDITOR} strong`)).toHaveText('Keep your thumb low');
});

test('underlines a line', async ({ page }) => {
  await page.getByText('Tune up before').click({ clickCount: 3 });
  await tool(page, 'underline').click(); // @23
  await expect(page.locator(`${EDITOR} u`).first()).toContainText('Tune up');
});

test('previews the lesson as a student sees it', async ({ page }) => {
  await page.getByRole('button', { name: 'Preview' }).click();
  const preview = page.frameLocator('iframe[name="preview"]');
  await expect(preview.getByText('Tune up before you start.')).toBeVisible(); // @24
});

test('publishes under a new title', async ({ page }) => {
  await retitle(page, 'First chords');
  await page.locator('#lessonSlug').fill('first-chords'); // @25
  await page.getByRole('button', { name: 'Publish' }).click(); // @26
  await expect(page.getByTestId('publish-success')).toBeVisible(); // @27
});
