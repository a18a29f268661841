import type { Locator, Page } from '@playwright/test';

export class SurveyPage {
  readonly next: Locator;
  readonly pageTitle: Locator;
  readonly answers: Locator;

  constructor(private readonly page: Page) {
    this.next = page.locator('.sv_nav .sv_next_btn');
    this.pageTitle = page.locator('h4.sv_page_title');
    this.answers = page.locator('#answers');
  }

  async open(resumeAt = '') {
    await this.page.goto(`/#${resumeAt}`);
    await this.page.getByText('How was your stay?').waitFor({ timeout: 20_000 });
  }

  question(name: string) {
    return this.page.locator(`div[name="${name}"]`);
  }

  mark(part: string, mark: string) {
    return this.page.locator('tr', { hasText: part }).locator(`td[headers="${mark}"] label`);
  }
}
