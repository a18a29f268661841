import type { Locator, Page } from '@playwright/test';

export class StockPage {
  readonly search: Locator;
  readonly newItem: Locator;
  readonly rows: Locator;
  readonly dialog: Locator;
  readonly currentPage: Locator;

  constructor(private readonly page: Page) {
    this.search = page.getByPlaceholder('Search the pantry');
    this.newItem = page.getByTestId('new-item');
    this.rows = page.locator('.p-datatable-tbody > tr');
    this.dialog = page.getByRole('dialog');
    this.currentPage = page.locator('.p-paginator-page.p-highlight');
  }

  get shelfPicker() {
    return this.dialog.locator('.p-dropdown');
  }

  header(name: string) {
    return this.page.getByRole('cell', { name });
  }

  tickBox(item: string) {
    return this.rows.filter({ hasText: item }).locator('div[role="checkbox"]');
  }

  async startItem() {
    await this.newItem.click(); // @1
  }
}
