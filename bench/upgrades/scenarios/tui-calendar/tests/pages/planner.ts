import type { Locator, Page } from '@playwright/test';

const tui = (name: string) => `.tui-full-calendar-${name}`;

// The grid tells a click from a drag by watching the button while it is down.
export const PRESS = { delay: 200 };

export class Planner {
  readonly status: Locator;
  readonly details: Locator;
  readonly subject: Locator;
  readonly roomPicker: Locator;

  constructor(private readonly page: Page) {
    this.status = page.getByRole('status');
    this.details = page.locator(tui('popup-detail'));
    this.subject = page.locator('#tui-full-calendar-schedule-title');
    this.roomPicker = page.locator('.tui-full-calendar-section-calendar > button');
  }

  async open() {
    await this.page.goto('/');
    await this.page.getByText('Brass band').waitFor({ timeout: 20_000 });
  }

  async show(title: string) {
    await this.page.getByText(title).click(PRESS);
  }

  async startBooking() {
    await this.page.getByRole('button', { name: 'New booking' }).click(); // @1
  }

  booking(id: number) {
    return this.page.locator(`[data-schedule-id="${id}"]`);
  }

  get weekdays() {
    return this.page.locator(tui('month-dayname-item'));
  }
}
