import type { Page } from '@playwright/test';

export class Site {
  constructor(private readonly page: Page) {}

  get routesMenu() {
    return this.page.locator('.top-bar-section li.has-dropdown > a');
  }

  get notice() {
    return this.page.locator('.alert-box.warning');
  }

  get tabs() {
    return this.page.locator('.tabs .tab-title');
  }

  fare(ticket: string) {
    return this.page.locator('.panel').filter({ hasText: ticket }).locator('.fare');
  }

  cancelTrip(route: string) {
    return this.page.getByRole('row', { name: route }).locator('[data-reveal-id]');
  }
}
