import type { Page } from '@playwright/test';

export class SamplesPage {
  constructor(private readonly page: Page) {}

  get search() {
    return this.page.getByPlaceholder('Search by ID or client');
  }

  get rows() {
    return this.page.locator('.sample-table tbody tr');
  }

  get count() {
    return this.page.getByTestId('result-count');
  }

  get drawer() {
    return this.page.getByRole('dialog');
  }

  tab(name: string) {
    return this.page.getByRole('tab', { name });
  }

  row(id: string) {
    return this.page.getByTestId(`row-${id}`);
  }

  async openDetails(id: string) {
    await this.page.locator(`#details-${id}`).click(); // @1
  }
}

export function intakeForm(page: Page) {
  return {
    client: page.getByLabel('Client'),
    assay: page.locator('#field-assay'),
    site: page.getByLabel('Sampling site'),
    collector: page.getByLabel('Collected by'),
    rush: page.locator('#rush'),
    save: page.getByRole('button', { name: 'Save sample' }),
  };
}
