import type { Page } from '@playwright/test';

export const SEL = {
  resultats: '.resultats .notice:visible',
  message: '#message',
  nom: '#lecteur_nom',
  envoyer: 'input.bouton--principal',
};

export const notice = (page: Page, id: number) => page.locator(`#notice-${id}`);

export const champ = (page: Page, libelle: string) => page.getByLabel(libelle, { exact: true });

export async function lancerRecherche(page: Page) {
  await page.getByRole('button', { name: 'Rechercher' }).click(); // @1
}

export async function ouvrirCompte(page: Page) {
  await page.goto('/');
  await page.getByRole('link', { name: 'Mon compte' }).click(); // @2
  await page.waitForURL('**/compte.html');
}
