import { expect, test } from '@playwright/test';
import { StockPage } from './pages/stock-page';

let stock: StockPage;

test.beforeEach(async ({ page }) => {
  stock = new StockPage(page);
  await page.goto('/');
  await page.getByText('SK-101').waitFor();
});

test('jumps to the third page', async () => {
  await stock.pageLink(3).click(); // @10
  await expect(stock.row('SK-111')).toBeVisible(); // @11
});

test('steps to the next page', async ({ page }) => {
  await stock.pager.getByRole('link').last().click(); // @12
  await expect(page.getByText('SK-106')).toBeVisible();
});

test('has a link for every other page', async ({ page }) => {
  await expect(page.locator('.layui-laypage a[href]')).toHaveCount(5); // @13
});

test('counts the parts', async ({ page }) => {
  await expect(page.locator('div[class="layui-table-page"] .layui-laypage-count')).toContainText('18'); // @14
});

test('writes off a part', async ({ page }) => {
  await stock.row('SK-102').getByText('Write off').click();
  await expect(stock.dialog.locator('.layui-layer-ico3')).toBeVisible(); // @15
  await page.locator('.layui-layer-btn- a').first().click(); // @16
  await expect(page.locator('.layui-layer-msg i.layui-layer-ico1')).toBeVisible(); // @17
});

test('writes off the castors', async () => {
  await stock.row('SK-103').getByText('Write off').click(); // @18
});

test('abandons a delivery', async ({ page }) => {
  await page.getByTestId('receive').click(); // @19
  await stock.closeDialog.click(); // @20
  await expect(stock.dialog).toBeHidden();
});

test('books in a delivery', async ({ page }) => {
  await page.getByRole('button', { name: 'Receive delivery' }).click();
  await page.locator('.layui-layer-input').fill('DN-5521');
  await page.getByText('Book in').click();
  await expect(page.getByText('Delivery booked in')).toBeVisible(); // @21
});

test('offers a printout', async ({ page }) => {
  await expect(page.locator('[lay-event=LAYTABLE_PRINT]')).toBeVisible(); // @22
});
