import type { Page } from '@playwright/test';

export const sidebar = {
  entries: '.menu-item-for-tag > label .menu-item-title',
  results: 'ul.search-results li',
};

export async function openReference(page: Page) {
  await page.goto('/');
  await page.getByText('Where parcels wait').waitFor({ timeout: 20_000 });
}

export const menuEntry = (page: Page, title: string) => page.locator('label.menu-item-header').filter({ hasText: title });
