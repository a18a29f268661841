import { expect, test } from '@playwright/test';
import { ListingPage } from './pages/listing-page';

const SOURCE = 'textarea.jodit_source_mirror';

let listing: ListingPage;

test.beforeEach(async ({ page }) => {
  listing = new ListingPage(page);
  await listing.open();
});

test('counts the words', async ({ page }) => {
  await listing.editable.fill('Dogs are welcome'); // @1
  await page.keyboard.press('End');
  await expect(listing.wordCount).toHaveText('Words: 3'); // @2
});

test('makes text bold and italic', async ({ page }) => {
  await listing.selectLine();
  await listing.tool('bold').click(); // @3
  await page.getByRole('button', { name: 'Italic' }).click(); // @4
  await expect(listing.text.locator('em')).toHaveText('Sleeps four by the sea'); // @5
  await expect(listing.text.locator('strong')).toHaveText('Sleeps four by the sea');
});

test('turns the line into a list', async ({ page }) => {
  await page.locator('a[aria-label="Insert Unordered List"]').click(); // @6
  await expect(listing.text.getByRole('listitem')).toHaveText('Sleeps four by the sea');
});

test('turns the line into a quotation', async ({ page }) => {
  await page.getByLabel('Insert format block').click(); // @7
  await expect(page.getByText('Normal', { exact: true })).toBeVisible(); // @8
  await page.locator('.jodit_toolbar_list').getByText('Quote').click(); // @9
  await expect(listing.text.locator('blockquote')).toHaveText('Sleeps four by the sea');
});

test('shows the HTML', async ({ page }) => {
  await page.locator("//ul[@class='jodit_toolbar']/li[1]/a").click(); // @10
  await expect(page.locator(SOURCE)).toHaveValue(/<p>Sleeps four/); // @11
});

test('fills the window', async ({ page }) => {
  await page.getByLabel('Open editor in fullsize').click(); // @12
  await expect(page.locator('html')).toHaveClass(/fullsize/);
});

test('lowers a character', async () => {
  await listing.selectLine();
  await listing.tool('subscript').click(); // @13
  await expect(listing.text.locator('sub')).toBeVisible();
});

test('publishes the listing', async ({ page }) => {
  await page.getByLabel('Headline').fill('Net loft'); // @14
  await page.getByRole('button', { name: 'Publish listing' }).click(); // @15
  await expect(page.locator('#outcome').getByRole('status')).toBeVisible(); // @16
});
