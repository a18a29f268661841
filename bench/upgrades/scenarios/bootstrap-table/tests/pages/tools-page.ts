import type { Locator, Page } from '@playwright/test';

export class ToolsPage {
  readonly rows: Locator;
  readonly search: Locator;
  readonly summary: Locator;
  readonly retire: Locator;

  constructor(private readonly page: Page) {
    this.rows = page.locator('#tools tbody tr');
    this.search = page.locator('.search input[type="text"]');
    this.summary = page.locator('.pull-left .pagination-info');
    this.retire = page.locator('#btn-retire');
  }

  row(code: string) {
    return this.rows.filter({ hasText: code });
  }

  pageLink(number: number) {
    return this.page.locator('li.page-number').getByText(String(number));
  }

  columnChoice(title: string) {
    return this.page.getByRole('menu').getByLabel(title);
  }
}
