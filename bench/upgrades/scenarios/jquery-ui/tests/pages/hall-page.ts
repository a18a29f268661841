import type { Locator, Page } from '@playwright/test';

const SLOTS = '.ui-buttonset';

export class HallPage {
  readonly slots: Locator;
  readonly moreGuests: Locator;
  readonly room: Locator;
  readonly submit: Locator;

  constructor(private readonly page: Page) {
    this.slots = page.locator(`${SLOTS} label`);
    this.moreGuests = page.getByText('▲');
    this.room = page.locator('#room-button');
    this.submit = page.getByTestId('request');
  }

  async open(tab?: string) {
    await this.page.goto('/');
    if (tab) await this.page.getByRole('tab', { name: tab }).click();
  }

  get chosenSlot() {
    return this.page.locator('#slot [aria-pressed="true"]');
  }

  toggle(name: string) {
    return this.page.getByRole('button', { name });
  }

  roomOption(name: string) {
    return this.page.locator('li[role="option"]', { hasText: name });
  }

  booking(group: string) {
    return this.page.locator('#mine tr').filter({ hasText: group });
  }
}
