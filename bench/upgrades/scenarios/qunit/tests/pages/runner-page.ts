import type { Locator, Page } from '@playwright/test';

const TOOLBAR = '#qunit-testrunner-toolbar';

export class RunnerPage {
  readonly hidePassed: Locator;
  readonly modulePicker: Locator;
  readonly switches: Locator;

  constructor(private readonly page: Page) {
    this.hidePassed = page.locator('#qunit-filter-pass');
    this.modulePicker = page.getByRole('combobox', { name: 'Module' });
    this.switches = page.locator(`${TOOLBAR} > span > input[name^="no"]`);
  }

  async open() {
    await this.page.goto('/');
    await this.page.locator('body[data-ready]').waitFor({ timeout: 20_000 });
  }

  result(name: string) {
    return this.page.locator('#qunit-tests > li').filter({ hasText: name });
  }

  figure(name: 'passed' | 'failed' | 'total') {
    return this.page.locator(`#qunit-testresult > .${name}`);
  }

  option(label: string) {
    return this.page.locator(`//label[text()='${label}']/preceding-sibling::input[1]`);
  }
}
