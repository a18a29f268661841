import type { Page } from '@playwright/test';

export class Site {
  constructor(private page: Page) {}

  get flash() {
    return this.page.locator('#flash');
  }

  plot(id: string) {
    return this.page.locator(`#plot-${id}`);
  }

  charge(name: string) {
    return this.page.locator('#charges .charge', { hasText: name });
  }

  async openApplication() {
    await this.page.goto('/');
    await this.page.getByRole('link', { name: 'Join the waiting list' }).click(); // @1
  }

  async openAccount() {
    await this.page.goto('/');
    await this.page.locator('nav').getByText("Members' area").click(); // @2
  }

  async sendApplication() {
    await this.page.getByRole('button', { name: 'Send application' }).click(); // @3
  }
}
