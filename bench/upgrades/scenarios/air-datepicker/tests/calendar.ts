import type { Locator, Page } from '@playwright/test';

export class Calendar {
  constructor(readonly root: Locator) {}

  static cruise(page: Page) {
    return new Calendar(page.locator('#cruise'));
  }

  get title() {
    return this.root.locator('.datepicker--nav-title');
  }

  get forward() {
    return this.root.locator('.datepicker--nav > div').last();
  }

  get clear() {
    return this.root.locator('[data-action="clear"]');
  }

  day(date: number) {
    return this.root.locator(`.datepicker--cell-day[data-month="5"][data-date="${date}"]`);
  }

  month(name: string) {
    return this.root.locator('.datepicker--cell-month', { hasText: name });
  }
}
