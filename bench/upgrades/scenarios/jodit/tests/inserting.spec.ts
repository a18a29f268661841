import { expect, test, type Page } from '@playwright/test';
import { ListingPage } from './pages/listing-page';

const swatch = (page: Page, colour: string) => page.locator(`.jodit_tab.active a[data-color="${colour}"]`);

let listing: ListingPage;

test.beforeEach(async ({ page }) => {
  listing = new ListingPage(page);
  await listing.open();
});

test('inserts a link', async ({ page }) => {
  await page.getByLabel('Insert link').click();
  await listing.popup.locator('input[name="url"]').fill('https://example.com/tides'); // @17
  await page.getByPlaceholder('Text', { exact: true }).fill('Tide times'); // @18
  await page.getByLabel('Open in new tab').check();
  await page.locator('.jodit_link_insert_button').click(); // @19
  await expect(listing.text.getByRole('link', { name: 'Tide times' })).toHaveAttribute('target', '_blank');
});

test('inserts a picture', async ({ page }) => {
  await page.getByLabel('Insert Image').click();
  await page.getByPlaceholder('http://').fill('/cottage.svg'); // @20
  await page.getByPlaceholder('Alternative text').fill('The front door'); // @21
  await page.getByRole('button', { name: 'Insert', exact: true }).click();
  await expect(listing.text.locator('img')).toHaveAttribute('alt', 'The front door');
});

test('colours the text', async ({ page }) => {
  await listing.selectLine();
  await page.getByLabel('Fill color or set the text color').click();
  await expect(page.locator('.jodit_tabs_buttons > a')).toHaveText(['Background', 'Text']); // @22
  await page.getByRole('link', { name: 'Text', exact: true }).click(); // @23
  await swatch(page, '#FF0000').click(); // @24
  await expect(listing.text.getByText('Sleeps four')).toHaveCSS('color', 'rgb(255, 0, 0)');
});

test('offers striped tables', async ({ page }) => {
  await page.getByLabel('Insert table').click();
  await page.getByLabel('Bootstrap Striped').check(); // @25
});

test('offers to embed a video', async ({ page }) => {
  await expect(page.getByRole('button', { name: 'Insert youtube/vimeo video' })).toBeVisible(); // @26
});
