import type { Locator, Page } from '@playwright/test';

const OPEN_DIALOG = '.modal.in';

export class ArticleEditor {
  readonly body: Locator;
  readonly toolbar: Locator;
  readonly dialog: Locator;

  constructor(private readonly page: Page) {
    this.body = page.locator('.note-editor .panel-body');
    this.toolbar = page.locator('.note-toolbar');
    this.dialog = page.locator(OPEN_DIALOG);
  }

  tool(tooltip: string) {
    return this.toolbar.locator(`[data-original-title^="${tooltip}"]`);
  }

  async selectAll() {
    await this.page.getByText('Hold the dial').last().click();
    await this.page.keyboard.press('ControlOrMeta+a');
  }

  html() {
    return this.page.evaluate("$('#article').summernote('code')");
  }
}
