import type { Page } from '@playwright/test';

const selectors = {
  popover: '#driver-popover-item',
  next: '.driver-next-btn',
  back: '.driver-prev-btn',
  spotlight: '.driver-highlighted-element',
};

export class Tour {
  constructor(private readonly page: Page) {}

  get popover() {
    return this.page.locator(selectors.popover);
  }

  get back() {
    return this.page.locator(selectors.back);
  }

  get spotlight() {
    return this.page.locator(selectors.spotlight);
  }

  async start() {
    await this.page.locator('#start-tour').click();
    await this.page.getByText('Your money').waitFor();
  }

  async advanceTo(title: string) {
    // Clicks are ignored while the spotlight is moving.
    await this.page.waitForTimeout(500);
    await this.page.locator(selectors.next).click(); // @1
    await this.page.getByText(title).waitFor();
    await this.page.waitForTimeout(500);
  }
}
