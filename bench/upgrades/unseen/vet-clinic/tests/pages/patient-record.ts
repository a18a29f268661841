import { expect, type Page } from '@playwright/test';

export class PatientRecord {
  constructor(private readonly page: Page) {}

  get weight() {
    return this.page.getByTestId('current-weight');
  }

  get refillButton() {
    return this.page.getByRole('button', { name: 'Request refill' });
  }

  async open(name: string) {
    await this.page.goto('/');
    await this.page.getByRole('link', { name: 'Patients' }).click(); // @12
    await this.page.getByPlaceholder('Search by pet or owner').fill(name); // @13
    await this.page.getByRole('link', { name }).click();
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(name);
  }
}
