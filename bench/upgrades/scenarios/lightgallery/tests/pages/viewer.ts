import { expect, type Locator, type Page } from '@playwright/test';

export class Viewer {
  readonly position: Locator;
  readonly caption: Locator;
  readonly next: Locator;
  readonly share: Locator;

  constructor(private readonly page: Page) {
    this.position = page.locator('#lg-counter-current');
    this.caption = page.locator('.lg > .lg-sub-html h4');
    this.next = page.locator('.lg-actions .lg-next');
    this.share = page.locator('#lg-share');
  }

  thumbnail(index: number) {
    return this.page.locator('.lg-thumb-item[data-vimeo-id]').nth(index);
  }

  async open(print: string) {
    await this.page.goto('/');
    await this.page.getByAltText(print).first().click();
    await expect(this.page.locator('.lg-current.lg-zoomable')).toBeVisible({ timeout: 15_000 });
  }
}
