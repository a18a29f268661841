import type { Locator, Page } from '@playwright/test';

export class Katalog {
  readonly suche: Locator;
  readonly gruppe: Locator;
  readonly mindestfestigkeit: Locator;
  readonly zeilen: Locator;
  readonly anzahl: Locator;
  readonly meldung: Locator;

  constructor(readonly page: Page) {
    this.suche = page.locator('#suche');
    this.gruppe = page.locator('select#gruppe');
    this.mindestfestigkeit = page.getByLabel('Zugfestigkeit ab');
    this.zeilen = page.locator('#katalog tbody tr');
    this.anzahl = page.locator('.wk-anzahl');
    this.meldung = page.getByRole('status');
  }

  zeile(nummer: string) {
    return this.page.getByRole('row').filter({ hasText: nummer });
  }

  async anlageOeffnen() {
    await this.page.locator('#neu').click(); // @1
  }

  async speichern() {
    await this.page.getByRole('button', { name: 'Speichern' }).click(); // @2
  }
}
