import type { Page } from '@playwright/test';

export class Select2 {
  constructor(
    private readonly page: Page,
    private readonly id: string,
    readonly search = page.locator('#select2-drop input.select2-input'),
  ) {}

  get box() {
    return this.page.locator(`#s2id_${this.id}`);
  }

  get chosen() {
    return this.page.locator(`.field:has(#${this.id}) .select2-chosen`);
  }

  option(text: string) {
    return this.page.getByRole('option', { name: text, exact: true }).and(this.page.locator('.select2-results *'));
  }
}
