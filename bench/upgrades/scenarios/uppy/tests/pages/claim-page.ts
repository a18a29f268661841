import type { Locator, Page } from '@playwright/test';
import selectors from '../selectors.json';

export class ClaimPage {
  readonly picker: Locator;
  readonly fileNames: Locator;
  readonly upload: Locator;

  constructor(private readonly page: Page) {
    this.picker = page.locator('input[type="file"]').first();
    this.fileNames = page.locator(selectors.fileNames);
    this.upload = page.getByRole('button', { name: /^Upload \d/ });
  }

  async open(path = '/') {
    await this.page.goto(path);
    await this.page.locator('body[data-ready]').waitFor({ timeout: 20_000 });
  }

  async attach(...names: string[]) {
    await this.picker.setInputFiles(names.map((name) => ({ name, mimeType: 'text/plain', buffer: Buffer.alloc(2048, name) })));
  }

  file(name: string) {
    return this.page.locator(`li[title="${name}"]`);
  }

  detail(field: string) {
    return this.page.locator(`input[data-name="${field}"]`);
  }
}
