import type { Locator, Page } from '@playwright/test';

export class DeliveryPage {
  readonly buyer: Locator;
  readonly recipient: Locator;
  readonly buyerCountry: Locator;
  readonly buyerDialCode: Locator;

  constructor(readonly page: Page) {
    this.buyer = page.locator('#buyer');
    this.recipient = page.getByRole('group', { name: 'Recipient' });
    this.buyerCountry = this.buyer.locator('.selected-flag');
    this.buyerDialCode = this.buyer.locator('.selected-dial-code');
  }

  country(code: string) {
    return this.buyer.locator(`li.country[data-country-code="${code}"]`);
  }

  async openCountries() {
    await this.buyerCountry.click(); // @1
  }
}
