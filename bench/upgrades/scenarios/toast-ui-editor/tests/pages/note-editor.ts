import type { Locator, Page } from '@playwright/test';

export class NoteEditor {
  readonly source: Locator;
  readonly preview: Locator;
  readonly richText: Locator;
  readonly linkPopup: Locator;

  constructor(private readonly page: Page) {
    this.source = page.locator('.te-md-container .CodeMirror-code');
    this.preview = page.locator('.te-preview');
    this.richText = page.locator('.te-ww-container [contenteditable]');
    this.linkPopup = page.locator('.te-popup-add-link');
  }

  async open() {
    await this.page.goto('/');
    await this.page.getByText('Fill up at the spring.').first().waitFor({ timeout: 20_000 });
  }

  tool(name: string) {
    return this.page.locator(`button.tui-${name}`);
  }

  async showPreview() {
    await this.page.getByRole('button', { name: 'Preview' }).click(); // @1
  }
}
