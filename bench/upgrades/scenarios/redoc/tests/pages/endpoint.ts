import type { Locator, Page } from '@playwright/test';

export class Endpoint {
  readonly root: Locator;

  constructor(page: Page, operationId: string) {
    this.root = page.locator(`operation[operation-id="${operationId}"]`);
  }

  get title() {
    return this.root.getByRole('heading', { level: 2 }).first();
  }

  get parameterNames() {
    return this.root.locator('.param-name-wrap');
  }

  response(status: number) {
    return this.root.locator('.zippy-title', { hasText: String(status) });
  }
}
