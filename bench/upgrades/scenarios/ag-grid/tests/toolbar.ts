import type { Page } from '@playwright/test';

export class Toolbar {
  static readonly selectors = {
    search: '#quickFilter',
    lowStock: '[data-qa=low-stock]',
    print: '.Toolbar_print__9fLk2',
  };

  constructor(private readonly page: Page) {}

  async search(text: string) {
    await this.page.locator(Toolbar.selectors.search).fill(text); // @1
  }

  async showLowStock() {
    await this.page.locator(Toolbar.selectors.lowStock).check(); // @17
  }

  async printLabels() {
    await this.page.locator(Toolbar.selectors.print).click(); // @21
  }
}
