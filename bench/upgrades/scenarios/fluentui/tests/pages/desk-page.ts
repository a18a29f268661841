import type { Locator, Page } from '@playwright/test';

export class DeskPage {
  readonly search: Locator;
  readonly rows: Locator;
  readonly notice: Locator;
  readonly selectedCount: Locator;

  constructor(private readonly page: Page) {
    this.search = page.getByRole('textbox', { name: 'Find an item' });
    this.rows = page.locator('[data-automationid="DetailsRow"]');
    this.notice = page.locator('.ms-MessageBar');
    this.selectedCount = page.getByTestId('picked-count');
  }

  async open(tab?: string) {
    await this.page.goto('/');
    await this.rows.first().waitFor({ timeout: 20_000 });
    if (tab) await this.page.getByRole('tab', { name: tab }).click();
  }

  command(key: string) {
    return this.page.locator(`[data-command-key="${key}"]`);
  }

  shelfOf(item: string) {
    return this.rows.filter({ hasText: item }).locator('[aria-colindex="3"]');
  }
}
