import type { Page } from '@playwright/test';

export class TicketsPage {
  constructor(
    private readonly page: Page,
    readonly search = page.locator('#ticket-search'),
    readonly range = page.locator('.v-data-footer__pagination'),
    readonly nextPage = page.locator('.v-data-footer__icons-after button'),
    readonly openCount = page.locator('._open_1k9fz_9'),
    readonly dialog = page.locator('.v-dialog--active'),
  ) {}

  row(subject: string) {
    return this.page.getByRole('row').filter({ hasText: subject });
  }

  closeButton(id: number) {
    return this.page.getByTestId(`close-${id}`);
  }

  async sortBy(column: string) {
    await this.page.locator(`th[aria-label^="${column}:"]`).click(); // @8
  }
}
