import type { Locator, Page } from '@playwright/test';

const FORM = '.dhx_cal_light_wide';

export class DiaryPage {
  readonly period: Locator;
  readonly description: Locator;
  readonly save: Locator;

  constructor(private readonly page: Page) {
    this.period = page.locator('.dhx_cal_date');
    this.description = page.locator(FORM).locator('textarea');
    this.save = page.locator('.dhx_cal_light > .dhx_save_btn_set');
  }

  view(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  visit(text: string) {
    return this.page.getByLabel(`Event: ${text}`);
  }

  section(label: string) {
    return this.page.locator('.dhx_wrap_section').filter({ hasText: label });
  }

  monthCell(date: string) {
    return this.page.locator(`td[aria-label="${date}"]`);
  }

  async openForm(text: string) {
    await this.page.getByText(text).click();
    await this.page.getByTitle('Details').click();
  }
}
