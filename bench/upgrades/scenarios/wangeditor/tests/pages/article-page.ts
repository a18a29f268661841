import type { Locator, Page } from '@playwright/test';

export class ArticlePage {
  readonly body: Locator;
  readonly panel: Locator;
  readonly boldButton: Locator;
  readonly linkButton: Locator;

  constructor(private readonly page: Page) {
    this.body = page.locator('.w-e-text');
    this.panel = page.locator('.w-e-panel-container');
    this.boldButton = page.locator('.w-e-menu:has(.w-e-icon-bold)');
    this.linkButton = page.locator('.w-e-toolbar .w-e-icon-link');
  }

  async open() {
    await this.page.goto('/');
    await this.page.getByText('Hold the reset button').click();
    await this.page.waitForTimeout(300);
  }

  menu(icon: string) {
    return this.page.locator(`.w-e-toolbar i.w-e-icon-${icon}`);
  }
}
