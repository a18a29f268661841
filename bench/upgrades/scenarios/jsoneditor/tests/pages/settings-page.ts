import type { Locator, Page } from '@playwright/test';

export class SettingsPage {
  readonly preview: Locator;
  readonly undo: Locator;
  readonly search: Locator;
  readonly publish: Locator;

  constructor(private readonly page: Page) {
    this.preview = page.locator('output');
    this.undo = page.getByTitle('Undo last action');
    this.search = page.locator('.jsoneditor-search input');
    this.publish = page.getByTestId('publish');
  }

  async open() {
    await this.page.goto('/');
    await this.page.locator('body[data-ready]').waitFor({ timeout: 20_000 });
  }

  row(key: string) {
    return this.page.locator('table.jsoneditor-values').filter({ has: this.page.getByText(key, { exact: true }) });
  }

  value(key: string) {
    return this.row(key).locator('.jsoneditor-value');
  }

  async type(text: string) {
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Tab');
  }
}
