import type { Locator, Page } from '@playwright/test';

export class Studio {
  readonly selection: Locator;
  readonly toolbar: Locator;

  constructor(private readonly page: Page) {
    this.selection = page.locator('#gjs-clm-sel');
    this.toolbar = page.locator('.gjs-toolbar');
  }

  async open() {
    await this.page.goto('/');
    await this.page.locator('body[data-ready]').waitFor({ timeout: 20_000 });
  }

  async select(id: string) {
    await this.page.evaluate(`void editor.select(editor.getWrapper().find('#${id}')[0])`);
  }

  get canvas() {
    return this.page.frameLocator('iframe.gjs-frame');
  }

  sector(id: string) {
    return this.page.locator(`#gjs-sm-${id} > .gjs-sm-title`);
  }

  layerEye(type: string) {
    return this.page.locator(`.gjs-layer__t-${type} > .gjs-layer-vis`);
  }
}
