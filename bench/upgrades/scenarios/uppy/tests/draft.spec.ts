import { expect, test, type Page } from '@playwright/test';
import { ClaimPage } from './pages/claim-page';
import selectors from './selectors.json';

const sizeOf = (page: Page, name: string) =>
  page.locator(`//div[text()='${name}']/following-sibling::div/div[contains(@class, 'statusSize')]`);

let claim: ClaimPage;

test.beforeEach(async ({ page }) => {
  claim = new ClaimPage(page);
  await claim.open('/?draft');
});

test('shows the size of a saved file', async ({ page }) => {
  await expect(sizeOf(page, 'inventory.csv')).toHaveText('13 KB'); // @16
});

test('takes a file off the claim', async ({ page }) => {
  await claim.file('inventory.csv').getByRole('button', { name: 'Remove file' }).click(); // @17
  await expect(page.getByText('inventory.csv')).toBeHidden();
});

test('renames and captions a file', async ({ page }) => {
  await page.locator('.uppy-DashboardItem-edit').first().click(); // @18
  await expect(page.locator(selectors.card.preview)).toBeVisible(); // @19
  await page.getByPlaceholder('File name').fill('oven.txt'); // @20
  await claim.detail('caption').fill('The oven, bought last spring'); // @21
  await page.keyboard.press('End');
  await page.locator(selectors.card.save).click(); // @22
  await expect(page.getByPlaceholder('File name')).toBeHidden();
});

test('puts a value on a file', async ({ page }) => {
  await page.getByRole('button', { name: 'Edit file' }).first().click();
  await page.getByPlaceholder('Amount claimed').fill('240'); // @23
});

test('keeps the estimate in the draft', async ({ page }) => {
  await expect(page.getByRole('listitem').filter({ hasText: 'estimate.txt' })).toBeVisible(); // @24
});
