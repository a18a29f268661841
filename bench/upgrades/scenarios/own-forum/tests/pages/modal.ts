import type { Locator, Page } from '@playwright/test';

export class Modal {
  private readonly root: Locator;

  constructor(page: Page) {
    this.root = page.getByRole('dialog');
  }

  field(label: string) {
    return this.root.getByLabel(label);
  }

  button(name: string) {
    return this.root.getByRole('button', { name });
  }
}
