import type { Locator, Page } from '@playwright/test';

export class BoardPage {
  readonly search: Locator;
  readonly ownerFilter: Locator;
  readonly cards: Locator;
  readonly dialog: Locator;
  readonly toast: Locator;

  constructor(readonly page: Page) {
    this.search = page.getByPlaceholder('Search cards');
    this.ownerFilter = page.getByLabel('Show cards for');
    this.cards = page.locator('.board .card');
    this.dialog = page.getByRole('dialog');
    this.toast = page.getByRole('status');
  }

  column(key: string) {
    return this.page.locator(`#column-${key}`);
  }

  count(key: string) {
    return this.column(key).locator('.column-count');
  }

  card(id: number) {
    return this.page.getByTestId(`card-${id}`);
  }
}
