import type { Locator, Page } from '@playwright/test';

export class PantryPage {
  readonly title: Locator;
  readonly items: Locator;
  readonly modal: Locator;
  readonly notification: Locator;

  constructor(private readonly page: Page) {
    this.title = page.locator('.navbar .center');
    this.items = page.locator('#to-buy').getByRole('listitem');
    this.modal = page.locator('.modal.modal-in');
    this.notification = page.locator('.notification-item');
  }

  async open() {
    await this.page.goto('/');
    await this.items.first().waitFor({ timeout: 20_000 });
  }

  action(text: string) {
    return this.page.locator('.actions-modal-button', { hasText: text });
  }

  day(date: string) {
    return this.page.locator(`.picker-calendar-month-current [data-date="${date}"]`);
  }

  async openMore() {
    await this.page.getByRole('link', { name: 'More' }).click(); // @1
  }
}
