import type { Page } from '@playwright/test';

export const css = {
  toast: '.pt-toast-message',
  dismissToast: '.pt-toast .pt-icon-cross',
  stepUp: '.pt-numeric-input button.pt-icon-chevron-up',
};

export async function openConsole(page: Page, tab = 'Jobs') {
  await page.goto('/');
  await page.getByRole('tab', { name: tab }).click({ timeout: 20_000 });
}

export const jobRow = (page: Page, job: string) => page.getByRole('row', { name: job });
export const folder = (page: Page, name: string) => page.locator('.pt-tree-node-content', { hasText: name });
