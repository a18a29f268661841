import type { Locator, Page } from '@playwright/test';

export class Banner {
  readonly root: Locator;
  readonly acceptAll: Locator;
  readonly rejectAll: Locator;

  constructor(page: Page) {
    this.root = page.locator('#cm');
    this.acceptAll = page.locator('#c-p-bn');
    this.rejectAll = this.root.getByRole('button', { name: 'Reject all' });
  }
}

export class Preferences {
  constructor(private readonly page: Page) {}

  async open() {
    await this.page.getByRole('button', { name: 'Let me choose' }).click({ timeout: 10_000 });
    await this.page.getByRole('heading', { name: 'Your cookie choices' }).waitFor({ timeout: 10_000 });
  }

  get categoryNames() {
    return this.page.locator('#s-bl button.b-tl');
  }

  get save() {
    return this.page.getByRole('button', { name: 'Save settings' });
  }

  section(title: string) {
    return this.page.locator('.c-bl').filter({ hasText: title });
  }

  toggle(category: string) {
    return this.page.locator(`input.c-tgl[value="${category}"]`);
  }
}
