import { expect, test } from '@playwright/test';
import { champ, lancerRecherche, notice, SEL } from './outils';

test.describe('Catalogue', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/');
  });

  test('cherche par auteur puis par support', async ({ page }) => {
    await page.getByPlaceholder('Titre, auteur').fill('Varenne'); // @3
    await lancerRecherche(page);
    await expect(page.locator(SEL.resultats)).toHaveCount(2); // @4
    await champ(page, 'Support').selectOption('dvd'); // @5
    await lancerRecherche(page);
    await expect(page.getByText('Aucun résultat')).toBeVisible(); // @6
  });

  test('écarte les documents empruntés', async ({ page }) => {
    await expect(page.locator('#notice-102 .notice__etat')).toHaveText('Emprunté'); // @7
    await page.getByRole('checkbox', { name: 'Disponibles uniquement' }).check(); // @8
    await lancerRecherche(page);
    await expect(page.locator('#total')).toHaveText('4'); // @9
  });

  test('réserve un DVD', async ({ page }) => {
    await notice(page, 103).getByRole('button', { name: 'Réserver' }).click(); // @10
    const fenetre = page.getByRole('dialog');
    await fenetre.getByLabel('Lieu de retrait').selectOption('Bibliobus'); // @11
    await fenetre.getByRole('button', { name: 'Valider' }).click(); // @12
    await expect(page.locator(SEL.message)).toContainText('La Nuit des écluses (Bibliobus)');
  });
});
