import { test as base, type Page } from '@playwright/test';

class FlagConsole {
  constructor(readonly page: Page) {}

  rows = () => this.page.getByTestId('flag-row');
  toast = () => this.page.getByTestId('toast');
  toggle = (key: string, env: 'staging' | 'production') => this.page.getByTestId(`toggle-${key}-${env}`);
  edit = (key: string) => this.page.getByTestId(`edit-${key}`);
  rollout = (key: string) => this.page.getByTestId(`rollout-${key}`);
}

export const test = base.extend<{ flags: FlagConsole }>({
  flags: async ({ page }, use) => {
    await page.goto('/');
    await use(new FlagConsole(page));
  },
});
