import { expect, test } from '@playwright/test';
import { OrderPage } from './pages/order-page';

let order: OrderPage;

test.beforeEach(async ({ page }) => {
  order = new OrderPage(page);
  await order.open();
});

test('lists the basket', async ({ page }) => {
  await expect(page.locator('.van-card__content > .van-card__title')).toHaveText(['Miso ramen', 'Chilli udon']); // @1
  await expect(order.badge).toHaveText('2'); // @2
});

test('finds a dish', async ({ page }) => {
  await page.getByPlaceholder('Search dishes').fill('udon'); // @3
  await expect(order.dishes).toHaveCount(1);
  await expect(page.getByText('$ 8.00')).toBeVisible(); // @4
});

test('orders a second bowl', async ({ page }) => {
  await order.dishes.last().locator('.van-stepper__plus').click(); // @5
  await expect(order.quantity('Chilli udon')).toHaveValue('2'); // @6
  await expect(page.locator('.van-submit-bar__price')).toContainText('25.00');
});

test('sends the order', async ({ page }) => {
  await order.submit.click(); // @7
  await page.locator('.van-dialog__footer--buttons > button').last().click(); // @8
  await expect(page.getByText('Order sent')).toBeVisible();
});
