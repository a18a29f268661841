import { test as base, type Page } from '@playwright/test';

const boardOf = (page: Page) => ({
  search: page.getByPlaceholder('Search candidates'),
  names: page.locator('.cand-list .cand-name'),
  interviewCount: page.locator('.tab-interview .count'),
  snack: page.locator('.snack'),
  drawerTitle: page.locator('.drawer .drawer-title'),
  advanceButton: (name: string) => page.locator('.cand-row').filter({ hasText: name }).getByText('Advance'),
  open: (name: string) => page.getByText(name, { exact: true }).click(),
});

export const test = base.extend<{ board: ReturnType<typeof boardOf> }>({
  board: [
    async ({ page }, use) => {
      await page.goto('/');
      await use(boardOf(page));
    },
    { auto: true },
  ],
});

export { expect } from '@playwright/test';
