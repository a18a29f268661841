import type { Locator, Page } from '@playwright/test';

export class RunnerPage {
  readonly verdict: Locator;
  readonly failures: Locator;
  readonly optionsButton: Locator;

  constructor(private readonly page: Page) {
    this.verdict = page.locator('.alert > .bar.failed');
    this.failures = page.locator('.failures .spec-detail');
    this.optionsButton = page.locator('.run-options .trigger');
  }

  async open(path = '/') {
    await this.page.goto(path);
    await this.page.getByText('finished in').waitFor({ timeout: 20_000 });
  }

  async showSpecList() {
    await this.page.locator('a.spec-list-menu').click(); // @1
  }

  dots(state: 'passed' | 'failed' | 'pending' | 'disabled') {
    return this.page.locator(`ul.symbol-summary > li.${state}`);
  }

  message(spec: string) {
    return this.failures.filter({ hasText: spec }).locator('.result-message');
  }

  suite(title: string) {
    return this.page.locator(`//li[@class='suite-detail']/a[text()='${title}']`);
  }
}
