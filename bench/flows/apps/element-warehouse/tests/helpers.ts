import { expect, type Page } from '@playwright/test';

export const rows = (page: Page) => page.locator('.el-table__row');
export const product = (page: Page, sku: string) => rows(page).filter({ hasText: sku });

export async function rowAction(page: Page, sku: string, action: string) {
  await product(page, sku).getByRole('button', { name: action }).click();
}

export async function chooseZone(page: Page, zone: string) {
  await page.locator('.zone-filter').getByText(zone).click();
}

export async function expectMessage(page: Page, text: string) {
  await expect(page.locator('.el-message')).toHaveText(text);
}
