import type { Locator, Page } from '@playwright/test';

export class ExpensesPage {
  readonly newExpense: Locator;
  readonly search: Locator;
  readonly merchants: Locator;
  readonly total: Locator;
  readonly dialog: Locator;
  readonly toast: Locator;

  constructor(readonly page: Page) {
    this.newExpense = page.getByTestId('new-expense');
    this.search = page.getByPlaceholder('Search merchants');
    this.merchants = page.locator('.expense-table td.merchant');
    this.total = page.getByTestId('total');
    this.dialog = page.getByRole('dialog');
    this.toast = page.getByRole('status');
  }

  row(id: number) {
    return this.page.getByTestId(`row-${id}`);
  }

  async openForm() {
    await this.newExpense.click(); // @1
  }

  async save() {
    await this.dialog.getByRole('button', { name: 'Save expense' }).click(); // @2
  }
}
