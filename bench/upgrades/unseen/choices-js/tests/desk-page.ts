import type { Page } from '@playwright/test';

export class DeskPage {
  constructor(readonly page: Page) {}

  get banner() {
    return this.page.getByTestId('banner');
  }

  get form() {
    return this.page.locator('#request');
  }

  get languageSearch() {
    return this.page.getByPlaceholder('Type a language');
  }

  get termInput() {
    return this.page.getByTestId('terms').getByRole('textbox');
  }

  get submit() {
    return this.page.getByTestId('submit-request');
  }

  picker(field: string) {
    return this.page.getByTestId(field).locator('.choices__inner');
  }

  booking(ref: string) {
    return this.page.getByRole('listitem').filter({ hasText: ref });
  }
}
