import { expect, test, type Page } from '@playwright/test';
import { ExplorerPage } from './pages/explorer-page';

const DOCS = {
  title: '.doc-explorer-title',
  fields: '.doc-category-item > .field-name',
  blurb: '.doc-type-description',
};

const typeLink = (page: Page, name: string) => page.locator('a.type-name', { hasText: name });

test.beforeEach(async ({ page }) => {
  await new ExplorerPage(page).open();
  await page.getByRole('button', { name: 'Open Documentation Explorer' }).click(); // @14
});

test('documents the root fields', async ({ page }) => {
  await typeLink(page, 'Query').click(); // @15
  await expect(page.locator(DOCS.fields)).toHaveText(['ports', 'sailings', 'fares']); // @16
  await expect(page.locator("//a[text()='fares']/following-sibling::div/p")).toHaveText('Fares in pence.'); // @17
});

test('goes into a type and back', async ({ page }) => {
  const docs = page.getByRole('region', { name: 'Documentation Explorer' });
  await docs.getByText('Query', { exact: true }).click(); // @18
  await docs.getByText('Port', { exact: true }).click();
  await expect(page.locator(DOCS.blurb)).toHaveText('A harbour with a ticket office.'); // @19
  await docs.getByRole('button', { name: 'Go back to Query' }).click(); // @20
  await expect(page.locator(DOCS.title)).toHaveText('Query'); // @21
});

test('searches the schema', async ({ page }) => {
  const docs = page.getByRole('region', { name: 'Documentation Explorer' });
  await page.getByPlaceholder('Search Schema...').fill('vessel'); // @22
  await expect(docs).toContainText('Sailing.vessel');
});

test('documents the free cabins', async ({ page }) => {
  const docs = page.getByRole('region', { name: 'Documentation Explorer' });
  await docs.getByText('Query', { exact: true }).click();
  await docs.getByText('Sailing', { exact: true }).click();
  await docs.getByText('freeCabins').click(); // @23
  await expect(docs).toContainText('still on sale');
});
