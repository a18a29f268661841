import type { Page } from '@playwright/test';

export const CALENDAR = {
  next: '.dropdown-item > .datepicker-header .pagination-next',
  month: '.datepicker .pagination-list > .field > .control:first-child select',
};

export async function openTab(page: Page, name: string) {
  await page.goto('/');
  await page.locator('.tabs').getByText(name).click();
}

export function field(page: Page, label: string) {
  return page.locator('.field', { hasText: label }).locator('input');
}
