import { expect, test } from '@playwright/test';
import { ReferencePage } from './pages/reference-page';

let reference: ReferencePage;

test.beforeEach(async ({ page }) => {
  reference = new ReferencePage(page);
  await reference.open();
  await reference.unfold('get', '/packets.json');
});

test('warns that no key is set', async ({ page }) => {
  await expect(page.locator('api-request').getByText('No API key applied')).toBeVisible(); // @13
});

test('fetches one family', async ({ page }) => {
  await reference.request.getByRole('textbox').first().fill('Fabaceae'); // @14
  await reference.send();
  await expect(page.locator('.response-message')).toContainText('200'); // @15
  await page.getByRole('button', { name: 'CURL' }).click();
  await expect(page.locator('api-request .tab-content').nth(2)).toContainText('family=Fabaceae'); // @16
});

test('puts the answer away', async ({ page }) => {
  await reference.send();
  await page.getByText('Response Status').waitFor();
  await page.getByRole('button', { name: 'CLEAR' }).click(); // @17
  await expect(page.getByText('Response Status')).toBeHidden();
});

test('filters by harvest', async () => {
  await reference.parameter('harvestYear').fill('2023'); // @18
});

test('shows the shape of a packet', async ({ page }) => {
  await reference.response.getByRole('button', { name: 'MODEL' }).click(); // @19
  await expect(page.locator('schema-tree .stri')).toContainText('string'); // @20
  await expect(page.getByText('Expand Details')).toBeVisible(); // @21
});

test('explains a miss', async ({ page }) => {
  await page.locator('api-response.response').getByRole('button', { name: '404' }).click(); // @22
  await expect(page.getByText('No such family')).toBeVisible();
});

test('has peas in store', async ({ page }) => {
  await reference.send();
  await page.getByText('Response Status').waitFor();
  await expect(page.getByText('"Purple podded pea"')).toBeVisible(); // @23
});
