import type { Locator, Page } from '@playwright/test';

export class StockSheet {
  readonly grid: Locator;
  readonly search: Locator;
  readonly pageSize: Locator;
  readonly menu: Locator;

  constructor(private readonly page: Page) {
    this.grid = page.locator('table.jexcel');
    this.search = page.locator('.jexcel_search');
    this.pageSize = page.locator('select.jexcel_pagination_dropdown');
    this.menu = page.locator('.jexcel_contextmenu');
  }

  async open() {
    await this.page.goto('/');
    await this.page.locator('body[data-ready]').waitFor({ timeout: 20_000 });
  }

  cell(x: number, y: number) {
    return this.page.locator(`td[data-x="${x}"][data-y="${y}"]`);
  }

  header(title: string) {
    return this.page.locator(`thead td[title="${title}"]`);
  }

  partNames() {
    return this.grid.locator('tbody td[data-x="0"]');
  }

  pageLink(number: number) {
    return this.page.locator('.jexcel_page', { hasText: String(number) });
  }
}
