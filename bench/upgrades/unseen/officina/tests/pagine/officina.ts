import type { Locator, Page } from '@playwright/test';

export class Elenco {
  readonly ricerca: Locator;
  readonly righe: Locator;

  constructor(readonly page: Page) {
    this.ricerca = page.getByPlaceholder('Cerca per targa o cliente');
    this.righe = page.locator('table#commesse tbody tr');
  }

  filtro(stato: string) {
    return this.page.locator('.chip', { hasText: stato });
  }

  async nuova() {
    await this.page.getByRole('button', { name: 'Nuova commessa' }).click(); // @5
  }

  async salva() {
    await this.page.locator('.modal-footer .btn-primary').click(); // @6
  }
}

export class Scheda {
  constructor(readonly page: Page) {}

  async apri(numero: number) {
    await this.page.goto(`/#/commesse/${numero}`);
  }

  get totale() {
    return this.page.locator('.panel-body .text-primary');
  }

  rimuovi(voce: string) {
    return this.page.locator('.tile').filter({ hasText: voce }).getByRole('button', { name: 'Rimuovi' });
  }
}
