import type { Page } from '@playwright/test';

export class LendDialog {
  constructor(private readonly page: Page) {}

  get opener() {
    return this.page.getByTestId('lend-tool');
  }

  get member() {
    return this.page.locator('#lend .b-form-group input[type=text]');
  }

  get month() {
    return this.page.locator('label[for=length__BV_radio_2_opt_]');
  }

  get ok() {
    return this.page.getByRole('dialog').getByRole('document').getByRole('button', { name: 'OK' });
  }
}
