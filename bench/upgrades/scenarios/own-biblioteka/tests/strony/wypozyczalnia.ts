import { test as base, type Page } from '@playwright/test';

const WIERSZE = '#tabela-wypozyczen tbody tr';

export class Wypozyczalnia {
  constructor(private readonly page: Page) {}

  get wiersze() {
    return this.page.locator(WIERSZE);
  }

  get tytuly() {
    return this.page.locator('td.tytul');
  }

  get szukaj() {
    return this.page.locator('#szukaj');
  }

  get komunikat() {
    return this.page.getByRole('status');
  }

  wiersz(tytul: string) {
    return this.page.getByRole('row', { name: tytul });
  }

  zakladka(nazwa: string) {
    return this.page.getByRole('tab', { name: nazwa });
  }
}

export const test = base.extend<{ lada: Wypozyczalnia }>({
  lada: async ({ page }, use) => {
    await page.goto('/');
    await use(new Wypozyczalnia(page));
  },
});
