import type { Page } from '@playwright/test';

export class Elenco {
  constructor(private page: Page) {}

  riga(codice: string) {
    return this.page.getByRole('row').filter({ hasText: codice });
  }

  async cerca(testo: string) {
    await this.page.getByPlaceholder('Cerca per codice o città').fill(testo); // @1
  }

  async nuovaSpedizione() {
    await this.page.getByRole('link', { name: 'Nuova spedizione' }).click(); // @2
  }
}
