import type { Locator, Page } from '@playwright/test';

export class Lightbox {
  readonly root: Locator;
  readonly photo: Locator;
  readonly caption: Locator;
  readonly thumbnails: Locator;

  constructor(private readonly page: Page) {
    this.root = page.locator('.fancybox-container');
    this.photo = page.locator('.fancybox-slide--current img');
    this.caption = page.locator('.fancybox-caption__body');
    this.thumbnails = page.locator('.fancybox-thumbs__list a');
  }

  async open(room: string) {
    await this.page.locator('.photos').getByAltText(room).click();
    await this.page.waitForTimeout(700);
  }

  tool(name: string) {
    return this.page.locator(`.fancybox-button--${name}`);
  }
}
