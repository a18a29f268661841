import type { Locator, Page } from '@playwright/test';

export class TransferPage {
  readonly debitAccount: Locator;
  readonly beneficiary: Locator;
  readonly amount: Locator;
  readonly remittance: Locator;
  readonly proceed: Locator;
  readonly review: Locator;

  constructor(private readonly page: Page) {
    this.debitAccount = page.getByLabel('Debit account');
    this.beneficiary = page.getByRole('combobox', { name: 'Beneficiary' });
    this.amount = page.getByLabel('Amount (£)');
    this.remittance = page.getByLabel('Remittance information');
    this.proceed = page.getByRole('button', { name: 'Proceed' });
    this.review = page.getByRole('dialog');
  }

  async open() {
    await this.page.goto('/');
  }

  async submitAmount(amount: string) {
    await this.amount.fill(amount);
    await this.amount.press('Enter');
  }
}
