import type { Locator, Page } from '@playwright/test';

export class InvoicesPage {
  readonly rows: Locator;
  readonly notice: Locator;

  constructor(private readonly page: Page) {
    this.rows = page.locator('#invoices tr');
    this.notice = page.getByRole('status');
  }

  row(id: string) {
    return this.page.getByRole('row', { name: id });
  }

  async duplicate(id: string) {
    await this.row(id).getByRole('button', { name: 'Duplicate' }).click();
  }

  async deleteDraft(id: string) {
    await this.row(id).getByRole('button', { name: 'Delete' }).click();
  }

  async markPaid(id: string) {
    await this.row(id).getByRole('button', { name: 'Mark paid' }).click();
  }

  async exportAs(format: string) {
    await this.page.getByRole('button', { name: 'Export' }).click();
    await this.page.getByRole('button', { name: `Download ${format}` }).click();
  }
}
