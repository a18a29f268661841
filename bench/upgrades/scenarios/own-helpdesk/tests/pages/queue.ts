import type { Page } from '@playwright/test';

export class Queue {
  constructor(private readonly page: Page) {}

  get search() {
    return this.page.getByPlaceholder('Search tickets');
  }

  get priority() {
    return this.page.getByLabel('Priority');
  }

  get rows() {
    return this.page.locator('table.tickets tbody tr');
  }

  get newTicket() {
    return this.page.getByRole('button', { name: 'New ticket' });
  }

  tab(name: string) {
    return this.page.getByRole('tab', { name });
  }

  row(subject: string) {
    return this.rows.filter({ hasText: subject });
  }

  async open(subject: string) {
    await this.page.getByRole('link', { name: subject }).click();
  }
}
