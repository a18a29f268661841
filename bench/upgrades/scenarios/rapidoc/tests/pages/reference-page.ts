import type { Locator, Page } from '@playwright/test';

export class ReferencePage {
  readonly banner: Locator;
  readonly auth: Locator;
  readonly request: Locator;
  readonly response: Locator;

  constructor(private readonly page: Page) {
    this.banner = page.locator('.header .header-title');
    this.auth = page.locator('#authentication');
    this.request = page.locator('api-request.request');
    this.response = page.locator('api-response');
  }

  async open() {
    await this.page.goto('/');
    await this.page.getByText('Deposit a packet').waitFor({ timeout: 20_000 });
  }

  async unfold(method: string, path: string) {
    await this.page.locator(`[id="${method}-${path}"] .endpoint-head`).click();
  }

  parameter(name: string) {
    return this.page.locator(`input[data-pname="${name}"]`);
  }

  async send() {
    await this.page.getByRole('button', { name: 'TRY' }).click(); // @1
  }
}
