import type { Locator, Page } from '@playwright/test';

export class StockPage {
  readonly pager: Locator;
  readonly dialog: Locator;
  readonly alerts: Locator;

  constructor(private readonly page: Page) {
    this.pager = page.locator('.layui-laypage');
    this.dialog = page.locator('.layui-layer');
    this.alerts = page.locator('[lay-skin="_switch"]');
  }

  row(sku: string) {
    return this.page.locator('.layui-table-main tr').filter({ hasText: sku });
  }

  pageLink(number: number) {
    return this.pager.getByRole('link', { name: String(number) });
  }

  get closeDialog() {
    return this.dialog.locator('a.layui-layer-close');
  }
}
