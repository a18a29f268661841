import { expect, test } from '@playwright/test';
import { DepotPage } from './pages/depot-page';
import selectors from './selectors.json';

let depot: DepotPage;

test.beforeEach(async ({ page }) => {
  depot = new DepotPage(page);
  await depot.open();
});

test('finds a parcel', async ({ page }) => {
  await page.getByPlaceholder(selectors.search, { exact: true }).fill('Contoso'); // @14
  await page.keyboard.press('Enter');
  await expect(page.locator('#parcels .w2ui-footer-right')).toContainText('1-1 of 1'); // @15
});

test('ticks a parcel', async ({ page }) => {
  await expect(page.locator('#grid_parcels_rec_3').getByRole('checkbox')).not.toBeChecked(); // @16
  await depot.cell('Fabrikam').click(); // @17
  await expect(depot.selected).toContainText('PX-103'); // @18
});

test('deletes a parcel after asking', async ({ page }) => {
  await page.getByText('PX-102').click();
  await page.locator('[title="Delete selected records"]').click(); // @19
  await page.getByRole('button', { name: 'Yes' }).click(); // @20
  await expect(page.getByText('PX-102')).toHaveCount(0);
});

test('opens and closes the booking form', async ({ page }) => {
  await depot.add.click(); // @21
  await expect(page.locator(selectors.popup.title)).toContainText('New parcel'); // @22
  await expect(page.locator(selectors.popup.submit)).toHaveText('Book in'); // @23
  await page.locator(selectors.popup.close).click(); // @24
  await expect(page.locator('#w2ui-popup')).toBeHidden();
});

test('offers to edit a parcel', async ({ page }) => {
  await page.getByText('PX-101').click();
  await expect(page.getByTitle('Edit selected record')).toBeVisible(); // @25
});

test('sorts by weight', async ({ page }) => {
  await page.locator('.w2ui-col-header', { hasText: 'Weight' }).click(); // @26
});

test('lists the old town parcel', async () => {
  await expect(depot.cell('PX-104')).toBeVisible(); // @27
});
