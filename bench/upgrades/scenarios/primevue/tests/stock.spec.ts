import { expect, test } from '@playwright/test';
import { StockPage } from './pages/stock-page';
import { openPantry, toast } from './support';

let stock: StockPage;

test.beforeEach(async ({ page }) => {
  stock = new StockPage(page);
  await openPantry(page);
});

test('sorts by what is running out', async ({ page }) => {
  await expect(page.locator('thead .p-column-title')).toHaveText(['Item', 'Shelf', 'Packs']); // @2
  await stock.header('Packs').click(); // @3
  await expect(stock.rows.first()).toContainText('Mace'); // @4
});

test('pages through the stock', async ({ page }) => {
  await page.locator('.p-paginator .pi-angle-right').click(); // @5
  await expect(stock.currentPage).toHaveText('2'); // @6
  await page.getByRole('button', { name: '3', exact: true }).click(); // @7
  await expect(stock.rows).toHaveCount(2);
});

test('says when nothing matches', async ({ page }) => {
  await stock.search.fill('saffron'); // @8
  await expect(page.locator('tr.p-datatable-emptymessage')).toHaveText('Nothing on the shelves.'); // @9
});

test('picks an item', async ({ page }) => {
  await stock.tickBox('Cumin').click(); // @10
  await expect(page.locator('#picked')).toHaveText('1 picked');
});

test('adds an item', async ({ page }) => {
  await stock.startItem();
  await stock.dialog.getByLabel('Name').fill('Barley'); // @11
  await stock.shelfPicker.click(); // @12
  await page.locator('li.p-dropdown-item', { hasText: 'Grains' }).click(); // @13
  await stock.dialog.locator('.p-inputnumber-button-up').click(); // @14
  await stock.dialog.getByRole('button', { name: 'Save' }).click();
  await expect(stock.rows.first()).toContainText(/Barley.*Grains.*2/);
  await page.locator(toast.close).click(); // @15
  await expect(page.locator(toast.detail)).toBeHidden();
});

test('abandons a new item', async () => {
  await stock.startItem();
  await stock.dialog.locator('[aria-label="close"]').click(); // @16
  await expect(stock.dialog).toBeHidden();
});

test('prints shelf labels', async ({ page }) => {
  await page.getByRole('button', { name: 'Print labels' }).click(); // @17
  await expect(page.locator(toast.detail)).toHaveText('Sent to the printer');
});
