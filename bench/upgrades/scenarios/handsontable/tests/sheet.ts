import type { Locator, Page } from '@playwright/test';

export class StockSheet {
  readonly grid: Locator;
  readonly rows: Locator;
  readonly headers: Locator;
  readonly message: Locator;

  constructor(private readonly page: Page) {
    this.grid = page.locator('#stock .ht_master').first();
    this.rows = this.grid.locator('tbody tr');
    this.headers = page.locator('#stock > .ht_clone_top .columnSorting');
    this.message = page.locator('#message');
  }

  cell(text: string) {
    return this.grid.getByRole('cell', { name: text, exact: true });
  }

  menuItem(label: string) {
    return this.page.locator('.htContextMenu').getByRole('cell', { name: label });
  }
}
