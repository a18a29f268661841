import type { Locator, Page } from '@playwright/test';

export class DepotPage {
  readonly status: Locator;
  readonly selected: Locator;
  readonly add: Locator;

  constructor(private readonly page: Page) {
    this.status = page.locator('#status');
    this.selected = page.locator('#parcels tr.w2ui-selected');
    this.add = page.getByTitle('Add new record');
  }

  async open() {
    await this.page.goto('/');
    await this.page.getByText('PX-101').waitFor({ timeout: 20_000 });
  }

  action(caption: string) {
    return this.page.locator('table.w2ui-button').filter({ hasText: caption });
  }

  menuItem(text: string) {
    return this.page.locator('.w2ui-drop-menu tr', { hasText: text });
  }

  cell(text: string) {
    return this.page.locator(`#parcels div[title="${text}"]`);
  }
}
