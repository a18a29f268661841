import { expect, test } from '@playwright/test';
import { Endpoint } from './pages/endpoint';
import { openReference } from './support';

const SEND_SAMPLES = 'request-samples:not([hidden]) tabs > ul > li';

test.beforeEach(({ page }) => openReference(page));

test('documents the locker search', async ({ page }) => {
  await expect(new Endpoint(page, 'listLockers').title).toHaveText('List lockers'); // @12
  await expect(page.locator('.param-default-value')).toHaveText('20'); // @13
  await expect(page.locator('.param-enum .param-enum-value')).toHaveText(['"small"', '"medium"', '"large"']); // @14
});

test('insists on a town', async ({ page }) => {
  const flag = page.locator("//div[@class='param'][.//span[normalize-space()='town']]//span[@class='param-required']");
  await expect(flag).toHaveText(/required/i); // @15
});

test('unfolds a response', async ({ page }) => {
  await new Endpoint(page, 'trackParcel').response(404).click(); // @16
  await expect(page.getByRole('cell', { name: 'reason' })).toBeVisible();
});

test('shows the full address of an operation', async ({ page }) => {
  await page.getByRole('heading', { name: 'post', exact: true }).click(); // @17
  await expect(page.getByText('https://api.example.com/v2/parcels', { exact: true })).toBeVisible();
});

test('describes the body of a new parcel', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Request Body', exact: true })).toBeVisible(); // @18
  await page.locator('tr.complex .param-name-content').click(); // @19
  await expect(page.getByText('Gets the door code')).toBeVisible(); // @20
});

test('gives samples in several languages', async ({ page }) => {
  await expect(page.getByRole('listitem').filter({ hasText: /^\s*JSON\s*$/ })).toBeVisible(); // @21
  await page.locator(SEND_SAMPLES).last().click(); // @22
  await expect(page.getByText('client.send(grams=450)')).toBeVisible();
});

test('gives a sample locker', async ({ page }) => {
  const street = page.locator('.redoc-json li', { hasText: 'street' });
  await expect(street.locator('.type-string')).toHaveText('"Mill Lane"'); // @23
});

test('searches within a radius', async ({ page }) => {
  await expect(new Endpoint(page, 'listLockers').parameterNames.filter({ hasText: 'radius' })).toBeVisible(); // @24
});

test('warns of a full locker', async ({ page }) => {
  await expect(new Endpoint(page, 'sendParcel').response(409)).toBeVisible(); // @25
});

test('documents recalling a parcel', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Recall a parcel' })).toBeVisible(); // @26
});
