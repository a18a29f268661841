import { test as base, type Page } from '@playwright/test';

class Kaoqin {
  constructor(readonly page: Page) {}

  tab(name: string) {
    return this.page.getByRole('tab', { name });
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  row(name: string) {
    return this.page.locator('tbody tr', { hasText: name });
  }

  get recordsTab() {
    return this.page.getByRole('tab', { name: '考勤记录' });
  }

  get keyword() {
    return this.page.getByPlaceholder('请输入姓名或工号');
  }

  get dialog() {
    return this.page.locator('dialog.modal');
  }
}

export const test = base.extend<{ app: Kaoqin }>({
  app: async ({ page }, use) => {
    await page.goto('/');
    await use(new Kaoqin(page));
  },
});
