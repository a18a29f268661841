import type { Page } from '@playwright/test';

export enum Paging {
  Next = '[ref="btNext"] button',
  Current = '[ref="lbCurrent"]',
  Total = '[ref="lbRecordCount"]',
}

export const createGrid = (page: Page, root = page.locator('#stock')) => ({
  rows: () => root.locator('.ag-center-cols-container .ag-row'),
  row: (item: string) => root.locator('.ag-center-cols-container .ag-row', { hasText: item }),
  header: (title: string) => root.getByText(title, { exact: true }),
  menu: (column: string) => root.locator(`.ag-header-cell[col-id="${column}"] .ag-icon-menu`),
  editor: () => root.locator('input.ag-cell-edit-input'),
});
