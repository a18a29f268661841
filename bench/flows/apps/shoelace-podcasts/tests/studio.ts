import type { Page } from '@playwright/test';

export class Studio {
  readonly titles;
  readonly notice;
  readonly feedPreview;

  constructor(private page: Page) {
    this.titles = page.locator('.episode h3');
    this.notice = page.locator('#notice');
    this.feedPreview = page.locator('#feed-preview');
  }

  static async open(page: Page) {
    await page.goto('/');
    return new Studio(page);
  }

  episode(title: string) {
    return this.page.locator('sl-card', { hasText: title });
  }

  async pin(title: string) {
    const card = this.episode(title);
    await card.getByRole('button', { name: 'Pin' }).click();
  }

  async publish(title: string) {
    await this.episode(title).locator('[data-action="publish"]').click();
  }

  async invite(email: string) {
    await this.page.getByLabel("Co-host's email").fill(email);
    await this.page.getByRole('button', { name: 'Send invite' }).click();
  }

  async saveShow() {
    await this.page.getByRole('button', { name: 'Save show' }).click();
  }
}
