import { expect, test } from '@playwright/test';
import { cartLine, openCartWith, openCheckoutWith, product, selectors } from './support/shop';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test.describe('catalogue', () => {
  test('searches and sorts by price', async ({ page }) => {
    await page.getByPlaceholder('Search products').fill('kitchen'); // @1
    await page.getByLabel('Sort by').selectOption('price'); // @2
    await expect(page.locator(selectors.productNames)).toHaveText(['Speckled Mug', 'Linen Apron', 'Walnut Board']); // @3
  });

  test('adds products to the cart', async ({ page }) => {
    await product(page, 'Cedar Candle').getByRole('button', { name: 'Add to cart' }).click(); // @4
    await expect(page.locator(selectors.cartCount)).toHaveText('1'); // @5
    await product(page, 'Wool Throw').getByRole('button', { name: 'Add to cart' }).click(); // @6
    await expect(page.getByRole('banner')).toContainText('2');
  });

  test('shows prices', async ({ page }) => {
    await expect(product(page, 'Walnut Board').locator('.product-price')).toHaveText('$42.00'); // @7
    await expect(page.locator('#catalog').getByText('$28.00')).toBeVisible(); // @8
  });

  test('signs up for the newsletter', async ({ page }) => {
    await page.getByLabel('Newsletter').fill('robin@example.com'); // @9
    await page.getByRole('button', { name: 'Subscribe' }).click(); // @10
    await expect(page.getByText('You are on the list.')).toBeVisible(); // @11
  });
});

test.describe('cart', () => {
  test('changes a quantity and removes a line', async ({ page }) => {
    await openCartWith(page, 'mug', 'apron');
    await cartLine(page, 'Speckled Mug').getByLabel('Increase quantity').click(); // @12
    await expect(cartLine(page, 'Speckled Mug').locator('.line-total')).toHaveText('$36.00'); // @13
    await cartLine(page, 'Linen Apron').getByRole('button', { name: 'Remove' }).click(); // @14
    await expect(page.locator('#cart').getByRole('listitem')).toHaveCount(1); // @15
  });

  test('takes a discount code', async ({ page }) => {
    await openCartWith(page, 'board');
    await page.getByPlaceholder('Discount code').fill('WELCOME10'); // @16
    await page.locator('xpath=//form[@class="coupon-form"]/button').click(); // @17
    await expect(page.locator(selectors.total)).toHaveText('$37.80'); // @18
  });
});

test.describe('checkout', () => {
  test('places an express order', async ({ page }) => {
    await openCartWith(page, 'candle');
    await page.getByTestId('checkout').click(); // @19
    await page.getByLabel('Email address').fill('robin@example.com'); // @20
    await page.getByLabel('Full name').fill('Robin Ashgrove'); // @21
    await page.getByRole('textbox', { name: 'Street address' }).fill('12 Quarry Lane'); // @22
    await page.getByLabel('ZIP code').fill('00501'); // @23
    await page.getByRole('radio', { name: /Express/ }).check(); // @24
    await expect(page.getByTestId('amount-due')).toHaveText('$36.00'); // @25
    await page.getByRole('button', { name: 'Place order' }).click(); // @26
    await expect(page.getByRole('heading', { name: 'Order confirmed' })).toBeVisible(); // @27
    await expect(page.locator('.order-number')).toHaveText('FW-20418'); // @28
  });

  test('charges nothing for pickup', async ({ page }) => {
    await openCheckoutWith(page, 'mug');
    await page.getByLabel('Store pickup').check(); // @29
    await expect(page.getByTestId('amount-due')).toHaveText('$18.00');
  });
});
