import type { Locator, Page } from '@playwright/test';

export class Player {
  readonly root: Locator;
  readonly seek: Locator;
  readonly volume: Locator;

  constructor(page: Page) {
    this.root = page.locator('#tour .plyr');
    this.seek = this.root.locator('input.plyr__progress--seek');
    this.volume = this.root.locator('.plyr__volume--input');
  }

  get elapsed() {
    return this.root.locator('span.plyr__time--current');
  }

  control(name: string) {
    return this.root.locator(`button[data-plyr="${name}"]`);
  }
}
