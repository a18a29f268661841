import type { Page } from '@playwright/test';

export const lightbox = {
  next: '.pswp__button--arrow--right',
  counter: '.pswp__ui .pswp__counter',
  caption: '.pswp__caption:not(.pswp__caption--fake) .pswp__caption__center',
};

export async function openGuide(page: Page) {
  await page.goto('/');
  await page.locator('body[data-ready]').waitFor({ timeout: 20_000 });
}

export async function enlarge(page: Page, exhibit: string) {
  await page.locator('#gallery').getByAltText(exhibit).click(); // @1
  await page.locator('.pswp--zoom-allowed').waitFor();
}
