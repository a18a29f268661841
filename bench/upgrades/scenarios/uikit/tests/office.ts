import type { Locator, Page } from '@playwright/test';

export class Office {
  readonly toast: Locator;
  readonly question: Locator;
  readonly confirm: Locator;
  readonly rehearsals: Locator;

  constructor(private readonly page: Page) {
    this.toast = page.locator('.uk-notify-message > div');
    this.question = page.locator('.uk-modal-content');
    this.confirm = page.locator('.js-modal-confirm');
    this.rehearsals = page.locator('.uk-table tr');
  }

  edit(day: string) {
    return this.rehearsals.filter({ hasText: day }).locator('.uk-icon-pencil');
  }

  count(title: string) {
    return this.page.locator(`.uk-panel-box:has-text("${title}") .uk-badge`);
  }
}
