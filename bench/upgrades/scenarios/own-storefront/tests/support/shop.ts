import { expect, type Page } from '@playwright/test';

export const selectors = {
  cartCount: '.cart-count',
  productNames: '.product-card .product-name',
  total: '.totals .totals-total',
};

export function product(page: Page, name: string) {
  return page.locator('.product-card', { hasText: name });
}

export function cartLine(page: Page, name: string) {
  return page.locator('#cart').getByRole('listitem').filter({ hasText: name });
}

export async function openCartWith(page: Page, ...skus: string[]) {
  for (const sku of skus) await page.locator(`#catalog [data-sku=${sku}] button`).first().click();
  const link = page.getByRole('banner').getByRole('link').last();
  await expect(link).toContainText(String(skus.length));
  await link.click();
}

export async function openCheckoutWith(page: Page, sku: string) {
  await openCartWith(page, sku);
  await page.locator('#cart a:not([href="#/"])').click();
}
