import type { Locator, Page } from '@playwright/test';

export class Checkout {
  readonly adults: Locator;
  readonly concessions: Locator;
  readonly buyerName: Locator;
  readonly email: Locator;
  readonly terms: Locator;
  readonly total: Locator;
  readonly placeOrder: Locator;

  constructor(page: Page) {
    this.adults = page.locator('form fieldset').first().locator('input[type=number]').first();
    this.concessions = page.getByRole('spinbutton', { name: 'Concession' });
    this.buyerName = page.locator('//form/fieldset[2]//input[@type="text"]');
    this.email = page.getByRole('textbox', { name: 'Email' });
    this.terms = page.getByRole('checkbox');
    this.total = page.locator('aside #order-total');
    this.placeOrder = page.getByRole('button', { name: 'Place order' });
  }
}
