import type { Locator, Page } from '@playwright/test';

export class ArrivalsPage {
  readonly rows: Locator;
  readonly toast: Locator;

  constructor(readonly page: Page) {
    this.rows = page.locator('.ant-table-row');
    this.toast = page.locator('.ant-message-notice');
  }

  async goto() {
    await this.page.goto('/#/arrivals');
  }

  row(ref: string) {
    return this.page.getByRole('row', { name: ref });
  }

  async checkIn(ref: string) {
    await this.row(ref).getByRole('button', { name: 'Check in' }).click();
  }

  async sendConfirmation(ref: string) {
    await this.row(ref).getByRole('button', { name: 'Send confirmation' }).click();
  }

  async refundDeposit(ref: string) {
    await this.row(ref).getByRole('button', { name: 'Refund deposit' }).click();
  }
}
