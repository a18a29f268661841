import type { Locator, Page } from '@playwright/test';

export class Pointage {
  readonly recherche: Locator;
  readonly eleves: Locator;
  readonly repasAServir: Locator;
  readonly inscrire: Locator;

  constructor(private readonly page: Page) {
    this.recherche = page.getByPlaceholder('Rechercher un élève');
    this.eleves = page.locator('#table-eleves tbody tr');
    this.repasAServir = page.locator('#compteur-repas');
    this.inscrire = page.getByRole('button', { name: 'Inscrire un élève' });
  }

  boutonAbsent(nom: string) {
    return this.page.getByRole('row', { name: nom }).getByRole('button', { name: 'Marquer absent' });
  }
}

export class Facturation {
  constructor(private readonly page: Page) {}

  get lien() {
    return this.page.getByRole('link', { name: 'Facturation' });
  }

  ligne(famille: string) {
    return this.page.getByRole('row').filter({ hasText: famille });
  }
}
