import type { Locator, Page } from '@playwright/test';

export class PageOrdonnances {
  readonly recherche: Locator;
  readonly statut: Locator;
  readonly nouvelle: Locator;
  readonly lignes: Locator;

  constructor(readonly page: Page) {
    this.recherche = page.getByPlaceholder('Rechercher un patient');
    this.statut = page.getByLabel('Statut');
    this.nouvelle = page.getByRole('button', { name: 'Nouvelle ordonnance' });
    this.lignes = page.locator('#ordonnances tbody tr');
  }

  ligne(numero: string) {
    return this.page.getByRole('row', { name: numero });
  }
}

export class PageCaisse {
  readonly lien: Locator;
  readonly total: Locator;

  constructor(readonly page: Page) {
    this.lien = page.getByRole('link', { name: 'Vente au comptoir' });
    this.total = page.getByTestId('total-panier');
  }

  ajouter(produit: string) {
    return this.page.locator('.list-group-item', { hasText: produit }).getByRole('button');
  }
}
