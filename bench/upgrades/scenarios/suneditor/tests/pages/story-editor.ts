import type { Locator, Page } from '@playwright/test';

export class StoryEditor {
  readonly body: Locator;
  readonly source: Locator;
  readonly dialog: Locator;

  constructor(private readonly page: Page) {
    this.body = page.locator('.sun-editor-id-wysiwyg');
    this.source = page.locator('.sun-editor-id-editorArea > textarea');
    this.dialog = page.locator('.modal-content:visible');
  }

  command(name: string) {
    return this.page.locator(`button[data-command="${name}"]`);
  }

  dialogField(label: string) {
    return this.page.locator('.form-group:visible').filter({ hasText: label }).getByRole('textbox');
  }

  async selectAll() {
    await this.page.locator('[contenteditable] p').click();
    await this.page.keyboard.press('Home');
    await this.page.keyboard.press('Shift+End');
  }
}
