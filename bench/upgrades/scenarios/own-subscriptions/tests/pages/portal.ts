import type { Locator, Page } from '@playwright/test';

export class Portal {
  readonly currentPlan: Locator;
  readonly annualBilling: Locator;
  readonly cancelButton: Locator;
  readonly dialog: Locator;
  readonly flash: Locator;

  constructor(private readonly page: Page) {
    this.currentPlan = page.getByTestId('current-plan');
    this.annualBilling = page.getByLabel('Bill annually');
    this.cancelButton = page.getByRole('button', { name: 'Cancel subscription' });
    this.dialog = page.getByRole('dialog');
    this.flash = page.getByRole('status');
  }

  async open(section = 'plan') {
    await this.page.goto(`/#/${section}`);
  }

  planCard(name: string) {
    return this.page.locator('.plan-card').filter({ hasText: name });
  }
}
