import { expect, test } from '@playwright/test';
import { OrderPage } from './pages/order-page';

const SHEET = {
  choices: '.van-actionsheet__item',
  cancel: 'div.van-actionsheet__cancel',
};

let order: OrderPage;

test.beforeEach(async ({ page }) => {
  order = new OrderPage(page);
  await order.open('#delivery');
});

test('takes an address', async ({ page }) => {
  await order.field('Street').fill('9 Canal Walk'); // @9
  await page.getByPlaceholder('For the rider').fill('01632 960002'); // @10
  await page.getByText('Leave on the doorstep').click();
  await expect(page.locator('.summary')).toContainText('doorstep'); // @11
});

test('pays in cash', async ({ page }) => {
  await page.getByText('Pay by').click();
  await page.locator(SHEET.choices).filter({ hasText: 'Cash' }).click(); // @12
  await expect(page.locator('.summary')).toContainText('Cash');
});

test('keeps paying by card', async ({ page }) => {
  await page.getByText('Pay by').click();
  await page.locator(SHEET.cancel).click(); // @13
  await expect(page.getByText('Voucher')).toBeHidden();
});

test('adds cutlery', async ({ page }) => {
  await order.setting('Add cutlery').click(); // @14
  await expect(page.locator('.summary')).toContainText('with cutlery');
});

test('offers napkins', async () => {
  await expect(order.setting('Extra napkins')).toBeVisible(); // @15
});

test('delivers for nothing', async ({ page }) => {
  await expect(page.getByText('Free', { exact: true })).toBeVisible(); // @16
});
