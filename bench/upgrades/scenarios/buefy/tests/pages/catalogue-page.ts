import type { Locator, Page } from '@playwright/test';

export class CataloguePage {
  readonly rows: Locator;
  readonly names: Locator;
  readonly pager: Locator;
  readonly shelfFilter: Locator;

  constructor(private readonly page: Page) {
    this.rows = page.locator('table.has-mobile-cards tbody tr');
    this.names = page.locator('td[data-label="Tool"] span');
    this.pager = page.locator('.b-table div.pagination');
    this.shelfFilter = page.getByTestId('shelf-filter');
  }

  row(tool: string) {
    return this.page.getByRole('row').filter({ hasText: tool });
  }

  heading(label: string) {
    return this.page.locator('th.is-sortable', { hasText: label });
  }

  pageLink(number: number) {
    return this.page.locator(`//div[@class='level']//a[normalize-space()='${number}']`);
  }

  dialogButton(label: string) {
    return this.page.locator(`.dialog button:text-is("${label}")`);
  }
}
