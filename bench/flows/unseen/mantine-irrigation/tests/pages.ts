import type { Locator, Page } from '@playwright/test';

export class ZoneCard {
  readonly root: Locator;
  readonly valve: Locator;

  constructor(page: Page, name: string) {
    this.root = page.getByRole('region', { name });
    this.valve = this.root.locator('.valve');
  }

  async press(name: string) {
    await this.root.getByRole('button', { name }).click();
  }

  async setRunTime(minutes: number) {
    await this.root.getByLabel('Run time').fill(String(minutes));
    await this.root.getByRole('button', { name: 'Apply' }).click();
  }
}

export class SetupPage {
  readonly siteName: Locator;
  readonly frostThreshold: Locator;
  readonly saveButton: Locator;
  readonly notice: Locator;

  constructor(private readonly page: Page) {
    this.siteName = page.getByLabel('Site name');
    this.frostThreshold = page.getByRole('textbox', { name: 'Frost threshold' });
    this.saveButton = page.getByRole('button', { name: 'Save setup' });
    this.notice = page.getByRole('alert');
  }

  async chooseSource(source: string) {
    await this.page.getByRole('textbox', { name: 'Water source' }).click();
    await this.page.getByRole('option', { name: source }).click();
  }

  async setFrostThreshold(degrees: number) {
    await this.frostThreshold.fill(String(degrees));
  }
}
