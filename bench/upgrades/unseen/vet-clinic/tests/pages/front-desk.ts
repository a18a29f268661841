import type { Locator, Page } from '@playwright/test';

export class FrontDesk {
  readonly vetFilter: Locator;
  readonly appointments: Locator;
  readonly waitingCount: Locator;
  readonly petName: Locator;

  constructor(private readonly page: Page) {
    this.vetFilter = page.locator('#vet-filter');
    this.appointments = page.locator('#appointments tr.appt');
    this.waitingCount = page.locator('#waiting-count');
    this.petName = page.getByLabel('Pet name');
  }

  appointment(pet: string) {
    return this.page.getByRole('row', { name: pet });
  }

  async startBooking(pet: string) {
    await this.page.getByTestId('new-appointment').click(); // @1
    await this.petName.fill(pet); // @2
  }

  async saveBooking() {
    await this.page.getByRole('button', { name: 'Save appointment' }).click(); // @3
  }
}
