import type { Locator, Page } from '@playwright/test';

export class IntakePage {
  readonly item: Locator;
  readonly faults: Locator;
  readonly bench: Locator;

  constructor(private readonly page: Page) {
    this.item = page.locator('#item-field');
    this.faults = page.locator('#faults-field');
    this.bench = page.locator('#bench-field');
  }

  get openList() {
    return this.page.locator('.ss-content.ss-open');
  }

  get bookButton() {
    return this.page.getByRole('button', { name: 'Book it in' });
  }

  faultTag(text: string) {
    return this.faults.locator('.ss-value', { hasText: text });
  }

  async openItems() {
    await this.item.locator('.ss-single-selected').click(); // @1
  }
}
