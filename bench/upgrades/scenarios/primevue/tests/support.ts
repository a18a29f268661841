import type { Page } from '@playwright/test';

export async function openPantry(page: Page) {
  await page.goto('/');
  await page.getByText('Arborio rice').waitFor({ timeout: 20_000 });
}

export const toast = {
  detail: '.p-toast-detail',
  close: '.p-toast-icon-close',
};
