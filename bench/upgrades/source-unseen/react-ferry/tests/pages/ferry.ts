import type { Locator, Page } from '@playwright/test';

export class SailingsPage {
  readonly from: Locator;
  readonly to: Locator;
  readonly search: Locator;
  readonly results: Locator;

  constructor(private readonly page: Page) {
    this.from = page.locator('#from-port');
    this.to = page.getByLabel('To', { exact: true });
    this.search = page.getByRole('button', { name: 'Find sailings' });
    this.results = page.locator('.sailing-row');
  }

  bookButton(id: string) {
    return this.page.getByTestId(`book-${id}`);
  }

  /** Opens the form for the first sailing of the day. */
  async startBooking() {
    await this.page.getByRole('main').locator('[data-testid*="KH0715"]').click();
  }
}

export class BookingForm {
  constructor(private readonly page: Page) {}

  get dialog() {
    return this.page.getByRole('dialog');
  }

  get leadName() {
    return this.dialog.getByLabel('Lead passenger');
  }

  get email() {
    return this.dialog.getByPlaceholder('you@example.com');
  }

  get total() {
    return this.dialog.locator('.fare-total strong');
  }

  get confirm() {
    return this.dialog.getByRole('button', { name: 'Confirm booking' });
  }
}
