import type { Locator, Page } from '@playwright/test';

export class Shell {
  readonly dealsLink: Locator;
  readonly tasksLink: Locator;
  readonly flash: Locator;

  constructor(page: Page) {
    this.dealsLink = page.getByRole('link', { name: 'Deals' });
    this.tasksLink = page.locator('.topnav #nav-tasks');
    this.flash = page.getByRole('status');
  }
}

export class LeadsPage {
  readonly newLead: Locator;
  readonly search: Locator;
  readonly rows: Locator;
  readonly dialog: Locator;

  constructor(private readonly page: Page) {
    this.newLead = page.getByRole('button', { name: 'New lead' });
    this.search = page.getByPlaceholder('Search leads');
    this.rows = page.locator('#leads-table tbody tr');
    this.dialog = page.getByRole('dialog');
  }

  row(name: string) {
    return this.page.getByRole('row', { name });
  }
}

export class DealsPage {
  constructor(private readonly page: Page) {}

  get pipelineValue() {
    return this.page.getByTestId('pipeline-value');
  }

  card(title: string) {
    return this.page.locator('[data-id]').filter({ hasText: title });
  }
}
