import type { Locator, Page } from '@playwright/test';

export class ExplorerPage {
  readonly runButton: Locator;
  readonly query: Locator;
  readonly result: Locator;

  constructor(private readonly page: Page) {
    this.runButton = page.locator('button.execute-button');
    this.query = page.locator('.query-editor .CodeMirror-code');
    this.result = page.locator('.result-window');
  }

  async open(query?: string) {
    await this.page.goto(query ? `/?query=${encodeURIComponent(query)}` : '/');
    await this.result.waitFor({ timeout: 20_000 });
    // The editor lists the query's operations a moment after it shows.
    await this.page.waitForTimeout(700);
  }

  async run() {
    await this.page.getByRole('button', { name: 'Execute query' }).click();
  }

  tool(label: string) {
    return this.page.getByRole('toolbar').getByText(label);
  }

  operation(name: string) {
    return this.page.locator('ul.execute-options > li').filter({ hasText: name });
  }
}
