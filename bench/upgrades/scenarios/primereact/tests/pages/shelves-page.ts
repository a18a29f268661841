import type { Locator, Page } from '@playwright/test';

export class ShelvesPage {
  readonly table: Locator;
  readonly pickAll: Locator;
  readonly picked: Locator;
  readonly nextPage: Locator;

  constructor(private readonly page: Page) {
    this.table = page.getByRole('grid');
    this.pickAll = page.locator('thead .p-checkbox-box[role="checkbox"]');
    this.picked = page.getByTestId('picked');
    this.nextPage = page.locator('.p-paginator .pi-angle-right');
  }

  async open() {
    await this.page.goto('/');
    await this.page.getByText('Brass lantern').waitFor({ timeout: 20_000 });
  }

  row(prop: string) {
    return this.page.getByRole('row').filter({ hasText: prop });
  }
}
