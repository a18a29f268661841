import type { Locator, Page } from '@playwright/test';

const FOOTER = '.q-table-bottom';

export class PatientsPage {
  readonly search: Locator;
  readonly rows: Locator;
  readonly discharge: Locator;
  readonly dialog: Locator;

  constructor(private readonly page: Page) {
    this.search = page.getByPlaceholder('Search patients');
    this.rows = page.locator('.q-table tbody tr');
    this.discharge = page.getByTestId('discharge-btn');
    this.dialog = page.locator('.modal-content');
  }

  get nextPage() {
    return this.page.locator(FOOTER).getByRole('button').last();
  }

  get range() {
    return this.page.locator('span.q-table-bottom-item').last();
  }

  tick(name: string) {
    return this.rows.filter({ hasText: name }).locator('.q-option-inner');
  }
}
