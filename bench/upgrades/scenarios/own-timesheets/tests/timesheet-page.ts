import type { Page } from '@playwright/test';

export class TimesheetPage {
  constructor(private readonly page: Page) {}

  get project() {
    return this.page.getByRole('combobox', { name: 'Project' });
  }

  get hours() {
    return this.page.getByLabel('Hours', { exact: true });
  }

  get notes() {
    return this.page.getByPlaceholder('What did you work on?');
  }

  get total() {
    return this.page.locator('tfoot .total');
  }

  entry(note: string) {
    return this.page.getByRole('row').filter({ hasText: note });
  }
}
