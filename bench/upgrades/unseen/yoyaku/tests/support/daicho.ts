import { expect, type Page } from '@playwright/test';

export const SEL = {
  guestNames: '.p-list td.p-list__name',
  totalGuests: '.p-summary__guests',
  flash: '#flash',
};

export async function openDaicho(page: Page) {
  await page.goto('/');
  await expect(page.getByText('青柳 千尋')).toBeVisible();
}

export async function openDetail(page: Page, name: string) {
  await page.locator('tr', { hasText: name }).getByRole('button', { name: '詳細' }).click(); // @1
}

export async function openSettings(page: Page) {
  await page.getByRole('link', { name: '店舗設定' }).click(); // @2
  await page.waitForLoadState();
}
