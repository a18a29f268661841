import type { Page } from '@playwright/test';

export class FleetPage {
  constructor(readonly page: Page) {}

  get toast() {
    return this.page.locator('.p-toast-summary');
  }

  row(plate: string) {
    return this.page.getByRole('row').filter({ hasText: plate });
  }

  async bookService(plate: string) {
    await this.row(plate).getByRole('button', { name: 'Book service' }).click();
  }

  async setDailyRate(rate: number) {
    await this.page.getByLabel('Daily rate').fill(String(rate));
    await this.page.getByRole('button', { name: 'Save' }).click();
  }
}
