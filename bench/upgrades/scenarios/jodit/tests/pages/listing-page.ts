import type { Locator, Page } from '@playwright/test';

export class ListingPage {
  readonly text: Locator;
  readonly editable: Locator;
  readonly popup: Locator;

  constructor(private readonly page: Page) {
    this.text = page.locator('#listing [contenteditable="true"]');
    this.editable = page.locator('.jodit_workplace .jodit_wysiwyg');
    this.popup = page.locator('.jodit_toolbar_popup');
  }

  async open() {
    await this.page.goto('/');
    await this.page.locator('body[data-ready]').waitFor({ timeout: 20_000 });
    await this.text.getByText('Sleeps four').click();
  }

  async selectLine() {
    await this.page.keyboard.press('Home');
    await this.page.keyboard.press('Shift+End');
  }

  tool(name: string) {
    return this.page.locator(`li.jodit_toolbar_btn-${name} > a`);
  }

  get wordCount() {
    return this.page.locator('.jodit_statusbar_item', { hasText: 'Words' });
  }
}
