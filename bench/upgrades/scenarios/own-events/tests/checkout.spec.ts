import { expect, test } from '@playwright/test';
import { Checkout } from './checkout.page';

test.beforeEach(async ({ page }) => {
  await page.goto('/#/book/1');
});

test('adds up tickets and postage', async ({ page }) => {
  const checkout = new Checkout(page);
  await checkout.adults.fill('2'); // @15
  await checkout.concessions.fill('1'); // @16
  await page.getByLabel('By post').check(); // @17
  await expect(checkout.total).toHaveText('£64.50'); // @18
});

test('books a ticket', async ({ page }) => {
  const checkout = new Checkout(page);
  await checkout.buyerName.fill('Imogen Tarrant'); // @19
  await checkout.email.fill('imogen@mail.example'); // @20
  await checkout.terms.check(); // @21
  await checkout.placeOrder.click(); // @22
  await expect(page.getByRole('heading', { name: 'Booking confirmed' })).toBeVisible(); // @23
  await expect(page.locator('.confirmation code')).toHaveText('SH-701'); // @24
});

test('collects tickets at no extra cost', async ({ page }) => {
  await page.getByRole('radio', { name: 'Collect at the box office' }).check(); // @25
  await expect(page.getByRole('main')).toContainText('£25.50');
});
