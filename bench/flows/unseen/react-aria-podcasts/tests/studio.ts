import { test as base, type Page } from '@playwright/test';

class Studio {
  constructor(private readonly page: Page) {}

  get status() {
    return this.page.getByRole('status');
  }

  async open(view: 'episodes' | 'editor' | 'settings') {
    await this.page.goto(`/?view=${view}`);
  }

  episode(id: number) {
    return this.page.getByTestId(`episode-${id}`);
  }

  async duplicate(id: number) {
    await this.episode(id).getByRole('button', { name: 'Duplicate' }).click();
  }

  async unpublish(id: number) {
    await this.episode(id).getByText('Unpublish').click();
  }

  async writeNotes(text: string) {
    await this.page.getByRole('tab', { name: 'Show notes' }).click();
    await this.page.getByLabel('Notes for listeners').fill(text);
    await this.page.getByRole('button', { name: 'Save notes' }).click();
  }

  async chooseCategory(label: string) {
    await this.page.getByLabel('Category').selectOption({ label });
  }

  async saveSettings() {
    await this.page.getByRole('button', { name: 'Save settings' }).click();
  }
}

export const test = base.extend<{ studio: Studio }>({
  studio: async ({ page }, use) => use(new Studio(page)),
});

export { expect } from '@playwright/test';
