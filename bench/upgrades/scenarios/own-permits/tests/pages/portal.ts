import type { Page } from '@playwright/test';

export class Portal {
  constructor(private readonly page: Page) {}

  menu(name: string) {
    return this.page.getByRole('navigation').getByRole('link', { name });
  }

  get records() {
    return this.page.locator('#result_list tbody tr');
  }

  viewLink(ref: string) {
    return this.page.getByRole('row', { name: ref }).getByRole('link', { name: 'View' });
  }

  async openApplications() {
    await this.menu('My applications').click(); // @1
  }

  async openForm() {
    await this.page.locator('a[href="/apply.html"]').click(); // @2
  }
}
