import { test as base, type Page } from '@playwright/test';

class AdminConsole {
  constructor(readonly page: Page) {}

  get snackbar() {
    return this.page.getByRole('alert');
  }

  member(name: string) {
    return this.page.getByTestId('member').filter({ hasText: name });
  }

  async goTo(section: string) {
    await this.page.getByRole('link', { name: section }).click();
  }

  async resendInvite(name: string) {
    await this.member(name).getByRole('button', { name: 'Resend invite' }).click();
  }

  async setRole(name: string, role: string) {
    await this.member(name).getByLabel('Role').selectOption({ label: role });
  }
}

export const test = base.extend<{ admin: AdminConsole }>({
  admin: async ({ page }, use) => {
    await use(new AdminConsole(page));
  },
});
export { expect } from '@playwright/test';
