import { test as base, type Page } from '@playwright/test';

class Studio {
  constructor(private page: Page) {}

  get notice() {
    return this.page.getByRole('status');
  }

  post(title: string) {
    return this.page.locator('.post', { hasText: title });
  }

  async visit(section: string) {
    await this.page.getByRole('link', { name: section }).click();
  }

  async star(title: string) {
    await this.post(title).getByRole('button', { name: 'Star' }).click();
  }

  async sendTest(title: string) {
    await this.post(title).getByRole('button', { name: 'Send test' }).click();
  }
}

export const test = base.extend<{ studio: Studio }>({
  studio: async ({ page }, use) => {
    await use(new Studio(page));
  },
});
export { expect } from '@playwright/test';
