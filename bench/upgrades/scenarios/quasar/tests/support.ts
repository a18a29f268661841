import type { Page } from '@playwright/test';

export async function visit(page: Page, tab = '') {
  await page.goto(`/#${tab}`);
  await page.getByText('Front desk').waitFor({ timeout: 20_000 });
}

export const field = (page: Page, label: string) => page.locator('.q-if').filter({ hasText: label }).locator('input');

export const option = (page: Page, label: string) => page.locator('.q-popover .q-item', { hasText: label });
