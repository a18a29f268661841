import type { Page } from '@playwright/test';

export const lotRow = (page: Page, lot: number) => page.locator(`tr[data-lot="${lot}"]`);

export const bidderRow = (page: Page, name: string) => page.locator('#bidders tr', { hasText: name });

export async function featureLot(page: Page, lot: number) {
  await lotRow(page, lot).getByRole('button', { name: 'Feature on cover' }).click();
}

export async function withdrawLot(page: Page, lot: number) {
  await lotRow(page, lot).locator('[data-action="withdraw"]').click();
}

export async function saveLot(page: Page) {
  await page.locator('#lot-form button[type="submit"]').click();
}

export async function insureFor(page: Page, pounds: number) {
  await page.locator('#insured').fill(`${pounds}`);
  await saveLot(page);
}

export async function addNote(page: Page, text: string) {
  await page.locator('#new-note').click();
  await page.getByLabel('Condition note').fill(text);
  await page.getByRole('button', { name: 'Add to report' }).click();
}
