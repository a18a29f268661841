import type { Locator, Page } from '@playwright/test';

export class RecipePage {
  readonly method: Locator;
  readonly markup: Locator;
  readonly formatPicker: Locator;

  constructor(private readonly page: Page) {
    this.method = page.frameLocator('iframe.cke_wysiwyg_frame').locator('body');
    this.markup = page.locator('#markup');
    this.formatPicker = page.getByTitle('Paragraph Format');
  }

  async open() {
    await this.page.goto('/');
    await this.page.locator('body[data-ready]').waitFor({ timeout: 20_000 });
  }

  async selectAll() {
    await this.method.click(); // @1
    await this.page.keyboard.press('ControlOrMeta+a');
  }

  async showMarkup() {
    await this.page.getByRole('button', { name: 'Show HTML' }).click();
  }

  button(command: string) {
    return this.page.locator(`.cke_button__${command}`);
  }
}
