import type { Locator, Page } from '@playwright/test';

export class PermitPage {
  readonly steps: Locator;
  readonly name: Locator;
  readonly next: Locator;
  readonly problems: Locator;

  constructor(private readonly page: Page) {
    this.steps = page.locator('nav[aria-label="navigation"] .page-link');
    this.name = page.getByLabel('Stall name');
    this.next = page.getByRole('button', { name: 'Next', exact: true });
    this.problems = page.getByRole('alert');
  }

  async open(path = '/') {
    await this.page.goto(path);
    await this.page.locator('body[data-ready]').waitFor({ timeout: 20_000 });
  }

  async goTo(step: string) {
    await this.page.locator('.pagination').getByText(step).click();
    await this.page.locator('.page-item.active .page-link', { hasText: step }).waitFor();
  }

  input(key: string) {
    return this.page.locator(`.formio-component-${key} > input`);
  }

  choice(label: string) {
    return this.page.locator('label.control-label.form-check-label').filter({ hasText: label });
  }
}
