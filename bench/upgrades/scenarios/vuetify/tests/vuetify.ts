import type { Page } from '@playwright/test';

export async function open(page: Page, route: string) {
  await page.goto(`/#${route}`);
  await page.locator('h1').waitFor({ timeout: 20_000 });
}

export const snackbar = (page: Page) => page.locator('.v-snack__content');

export const panel = (page: Page, title: string) => page.locator('.v-expansion-panel-header', { hasText: title });
