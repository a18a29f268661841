import type { Locator, Page } from '@playwright/test';

const CONFIRM = '.ant-popover-buttons .ant-btn-primary';

export class FleetPage {
  readonly search: Locator;
  readonly rows: Locator;
  readonly dockFilter: Locator;
  readonly confirm: Locator;

  constructor(private readonly page: Page) {
    this.search = page.getByPlaceholder('Search models');
    this.rows = page.locator('tr.ant-table-row');
    this.dockFilter = page.getByTitle('Filter menu');
    this.confirm = page.locator(CONFIRM);
  }

  get nextPage() {
    return this.page.locator('.ant-pagination-next > a');
  }

  rowAction(bike: string, name: 'Details' | 'Retire') {
    return this.rows.filter({ hasText: bike }).getByRole('button', { name });
  }
}
