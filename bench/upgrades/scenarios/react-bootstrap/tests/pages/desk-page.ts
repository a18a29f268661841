import type { Locator, Page } from '@playwright/test';

export class DeskPage {
  readonly newItem: Locator;

  constructor(private readonly page: Page) {
    this.newItem = page.getByTestId('new-item');
  }

  async open() {
    await this.page.goto('/');
    await this.page.getByText('Green umbrella').waitFor({ timeout: 20_000 });
  }

  state(item: string) {
    return this.page.getByRole('row', { name: item }).locator('.label');
  }

  pageLink(number: number) {
    return this.page.locator(`.pagination a[href="#"]:text-is("${number}")`);
  }

  panel(heading: string) {
    return this.page.locator('.panel').filter({ hasText: heading });
  }
}
