import type { Page } from '@playwright/test';

export const selectors = {
  statusFilter: '#status-filter',
  rows: '#orders-table tbody tr',
  count: '#orders-count',
  message: '#message',
  price: '#price',
};

export const orderRow = (page: Page, id: number) => page.getByRole('row', { name: String(id) });

export async function openOrderForm(page: Page) {
  await page.goto('/');
  await page.getByRole('banner').getByRole('link').last().click();
}
