import type { Locator, Page } from '@playwright/test';

export class Ticket {
  readonly replyBox: Locator;
  readonly send: Locator;
  readonly messages: Locator;
  readonly status: Locator;
  readonly sidebar: Locator;

  constructor(page: Page) {
    this.replyBox = page.getByLabel('Your reply');
    this.send = page.getByRole('button', { name: 'Send reply' });
    this.messages = page.locator('.thread li');
    this.status = page.locator('//dt[text()="Status"]/following-sibling::dd[1]');
    this.sidebar = page.locator('aside');
  }
}
