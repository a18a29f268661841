import type { Page } from '@playwright/test';

export const kitapKarti = (page: Page, ad: string) => page.locator('.kitap').filter({ hasText: ad });

export function oduncSatiri(page: Page, uye: string) {
  return page.locator('#oduncler tr', { hasText: uye });
}

export async function odunclereGit(page: Page) {
  await page.getByRole('tab', { name: 'Ödünç İşlemleri' }).click(); // @1
}

export async function kaydaGit(page: Page) {
  await page.getByRole('tab', { name: 'Üye Kaydı' }).click(); // @2
}
