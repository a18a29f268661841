import { expect, type Locator, type Page } from '@playwright/test';

export class RecipeEditor {
  readonly blocks: Locator;
  readonly moveUp: Locator;
  readonly remove: Locator;

  constructor(private readonly page: Page) {
    this.blocks = page.locator('.ce-block');
    this.moveUp = page.locator('.ce-tune-move-up');
    this.remove = page.locator('.ce-settings__button--delete');
  }

  headingLevel(level: number) {
    return this.page.locator(`.cdx-settings-button[data-level="${level}"]`);
  }

  inlineTool(name: string) {
    return this.page.locator(`.ce-inline-toolbar button[data-tool="${name}"]`);
  }

  async open() {
    await this.page.goto('/');
    await expect(this.page.getByRole('status')).toHaveText('Ready', { timeout: 15_000 });
  }

  async tune(text: string) {
    await this.page.getByText(text).click();
    await this.page.locator('.ce-toolbar__actions-buttons > span').click(); // @1
  }

  async selectFirstWord(text: string) {
    await this.page.getByText(text).dblclick({ position: { x: 15, y: 18 } });
  }
}
