import type { Page } from '@playwright/test';

export class StayPage {
  constructor(readonly page: Page) {}

  async goto(ref: string) {
    await this.page.goto(`/#/stays/${ref}`);
  }

  async billTo(company: string, vat: string) {
    await this.page.getByLabel('Company').fill(company);
    await this.page.getByLabel('VAT number').fill(vat);
    await this.page.getByRole('button', { name: 'Save invoice details' }).click();
  }

  charge(item: string) {
    return this.page.getByRole('listitem').filter({ hasText: item });
  }

  async removeCharge(item: string) {
    await this.charge(item).getByRole('button', { name: 'Remove' }).click();
  }
}
