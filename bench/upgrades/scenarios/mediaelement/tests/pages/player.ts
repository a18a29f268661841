import type { Locator, Page } from '@playwright/test';

export class Player {
  readonly root: Locator;

  constructor(page: Page, section: string) {
    this.root = page.locator(section);
  }

  get playPause() {
    return this.root.locator('.mejs-playpause-button > button');
  }

  get length() {
    return this.root.locator('.mejs-duration');
  }

  get elapsed() {
    return this.root.getByRole('timer').locator('span');
  }

  get volume() {
    return this.root.getByRole('slider');
  }

  async showSubtitleMenu() {
    await this.root.getByRole('button', { name: 'Captions/Subtitles' }).hover();
  }
}
