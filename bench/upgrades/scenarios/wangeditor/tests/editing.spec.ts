import { expect, test } from '@playwright/test';
import { ArticlePage } from './pages/article-page';

let article: ArticlePage;

test.beforeEach(async ({ page }) => {
  article = new ArticlePage(page);
  await article.open();
});

test('loads the saved text', async () => {
  await expect(article.body).toContainText('ten seconds'); // @1
});

test('types in bold', async ({ page }) => {
  await article.boldButton.click(); // @2
  await page.keyboard.type('Now');
  await expect(page.locator('#editor b')).toContainText('Now'); // @3
});

test('turns a paragraph into a quote', async ({ page }) => {
  await page.locator("//div[@class='w-e-toolbar']/div[5]").click(); // @4
  await expect(page.locator('#editor blockquote')).toContainText('reset button'); // @5
});

test('inserts a link', async ({ page }) => {
  await article.linkButton.click(); // @6
  await page.getByPlaceholder('link text').fill('Manual'); // @7
  await page.locator('input[id^=input-link]').fill('https://example.com/manual'); // @8
  await article.panel.getByRole('button', { name: 'insert' }).click(); // @9
  await expect(page.getByRole('link', { name: 'Manual' })).toBeVisible(); // @10
});

test('abandons an image', async ({ page }) => {
  await article.menu('image').click(); // @11
  await page.getByPlaceholder('image alt').fill('The back of the router'); // @12
  await page.locator('.w-e-panel-close').click(); // @13
});

test('adds an emoji', async ({ page }) => {
  await page.locator('[data-title="表情"]').click(); // @14
  await expect(page.locator('span.eleImg')).toHaveCount(5); // @15
  await page.getByTitle('🔧').click(); // @16
});

test('embeds a video', async () => {
  await article.menu('play').click(); // @17
});
