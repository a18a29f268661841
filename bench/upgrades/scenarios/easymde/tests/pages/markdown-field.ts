import type { Locator, Page } from '@playwright/test';

export class MarkdownField {
  readonly root: Locator;
  readonly source: Locator;
  readonly surface: Locator;
  readonly preview: Locator;

  constructor(private readonly page: Page, name: string) {
    this.root = page.locator(`#${name}`);
    this.source = page.locator(`textarea[name="${name}"]`);
    this.surface = this.root.locator('.cm-s-paper');
    this.preview = this.root.locator('.editor-preview');
  }

  tool(icon: string) {
    return this.root.locator(`.editor-toolbar a.fa-${icon}`);
  }

  async selectAll() {
    await this.root.locator('.CodeMirror').click();
    await this.page.keyboard.press('ControlOrMeta+a');
  }
}

export async function openRecipe(page: Page) {
  await page.goto('/');
  await page.locator('body[data-ready]').waitFor({ timeout: 20_000 });
}
