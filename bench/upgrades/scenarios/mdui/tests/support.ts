import type { Page } from '@playwright/test';

export const OPEN_DIALOG = '.mdui-dialog-open';

export const bed = (page: Page, crop: string) => page.locator('.mdui-list-item').filter({ hasText: crop });

export const field = (page: Page, label: string) => page.locator('.mdui-textfield', { hasText: label }).locator('input');

export async function showTab(page: Page, name: string) {
  await page.getByRole('link', { name }).click(); // @1
}
