import type { Page } from '@playwright/test';

export const css = {
  summary: '.dataTable-info',
  rows: 'table.dataTable-table tbody tr',
  pageSize: '.dataTable-dropdown select',
};

export const row = (page: Page, item: string) => page.getByRole('row').filter({ hasText: item });

export const sortLink = (page: Page, column: string) => page.getByRole('link', { name: column, exact: true });

export async function search(page: Page, term: string) {
  await page.getByPlaceholder('Search...').pressSequentially(term);
}
