import { test as base, type Page } from '@playwright/test';

class Payroll {
  constructor(private readonly page: Page) {}

  runRows = () => this.page.locator('.runs__row');
  run = (id: string) => this.page.getByTestId(`run-row-${id}`);
  line = (name: string) => this.page.getByRole('row').filter({ hasText: name });
  total = (kind: 'gross' | 'tax' | 'net') => this.page.locator(`.totals__item--${kind} .totals__value`);
  status = () => this.page.getByTestId('run-status');
  banner = () => this.page.locator('.alert--success');

  async openCurrentRun() {
    await this.run('PR-2406').getByRole('button').click(); // @1
  }

  async openLastPaidRun() {
    await this.page.getByRole('row', { name: 'May monthly' }).locator('.runs__open').click(); // @3
  }

  async submitModal() {
    await this.page.locator('.modal__footer .button--primary').click(); // @2
  }
}

export const test = base.extend<{ payroll: Payroll }>({
  payroll: async ({ page }, use) => {
    await page.goto('/');
    await use(new Payroll(page));
  },
});

export { expect } from '@playwright/test';
