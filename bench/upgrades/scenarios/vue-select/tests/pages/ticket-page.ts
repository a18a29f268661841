import type { Locator, Page } from '@playwright/test';

export class Picker {
  constructor(readonly root: Locator) {}

  get toggle() {
    return this.root.locator('.dropdown-toggle');
  }

  get search() {
    return this.root.locator('input.form-control');
  }

  get chosen() {
    return this.root.locator('.selected-tag');
  }

  option(text: string) {
    return this.root.locator('.dropdown-menu li a', { hasText: text });
  }
}

export class TicketPage {
  readonly assignee: Picker;
  readonly labels: Picker;
  readonly save: Locator;

  constructor(page: Page) {
    this.assignee = new Picker(page.locator('#assignee'));
    this.labels = new Picker(page.locator('#labels'));
    this.save = page.getByTestId('ticket-save');
  }
}
