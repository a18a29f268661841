import type { Page } from '@playwright/test';

export class Mailbox {
  constructor(private readonly page: Page) {}

  async open(subject: string) {
    await this.page.getByRole('listitem').getByText(subject).click();
  }

  tool(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  row(subject: string) {
    return this.page.getByRole('listitem').filter({ hasText: subject });
  }

  get compose() {
    return this.page.getByTitle('Compose');
  }

  get notice() {
    return this.page.locator('.snackbar-text');
  }

  get unreadCount() {
    return this.page.getByTestId('unread-count');
  }
}
