import type { Page } from '@playwright/test';

export async function openGreenhouse(page: Page) {
  await page.goto('/');
  await page.getByText('Tomatoes').waitFor({ timeout: 20_000 });
}

export const tab = (page: Page, name: string) => page.locator('.rs-nav li').filter({ hasText: name });

export const action = (page: Page, name: string) => page.locator('.rs-dropdown-menu a', { hasText: name });

export const group = (page: Page, label: string) => page.locator(`.rs-form-group:has(.rs-control-label:text-is("${label}"))`);

export const bed = (page: Page, crop: string) => page.locator('.rs-table-row').filter({ hasText: crop });
