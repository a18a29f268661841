import { expect, test } from '@playwright/test';
import { champ, ouvrirCompte, SEL } from './outils';

test.describe('Compte', () => {
  test.beforeEach(({ page }) => ouvrirCompte(page));

  test('prolonge un livre et un DVD', async ({ page }) => {
    await page.locator('#prolonger-73').click(); // @13
    await expect(page.locator("//tr[@data-pret='73']//time")).toHaveText('09/06/2026'); // @14
    await page.locator('#prolonger-72').click(); // @15
    await expect(page.getByText('05/06/2026')).toBeVisible();
  });

  test('efface l’historique sans toucher aux prêts', async ({ page }) => {
    await expect(page.locator('[data-pret]')).toHaveCount(3); // @16
    await page.getByRole('button', { name: 'Effacer mon historique' }).click(); // @17
    await expect(page.locator(SEL.message)).toContainText('effacé');
  });

  test('modifie les coordonnées', async ({ page }) => {
    await page.getByRole('tab', { name: 'Coordonnées' }).click(); // @18
    await page.locator('#profil_courriel').fill('lise.m@example.org'); // @19
    await champ(page, 'Téléphone portable').fill('06 39 98 12 34'); // @20
    await page.getByRole('button', { name: 'Enregistrer' }).click(); // @21
    await expect(page.getByText('Vos coordonnées sont à jour')).toBeVisible(); // @22
  });
});

test.describe('Inscription', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/inscription.html');
  });

  test('inscrit une adulte', async ({ page }) => {
    await page.locator(SEL.nom).fill('Marchais'); // @23
    await champ(page, 'Prénom').fill('Noémie');
    await page.getByRole('radio', { name: 'Adulte' }).check(); // @24
    await page.getByLabel(/J’accepte le règlement/).check(); // @25
    await page.locator(SEL.envoyer).click(); // @26
    await expect(page.locator(SEL.message)).toContainText('Noémie Marchais (adulte)');
  });

  test('affiche le tarif hors agglomération', async ({ page }) => {
    await page.locator('#tarif-exterieur').check();
    await expect(page.getByText('25,00 € par an')).toBeVisible(); // @27
  });

  test('refuse une demande sans le règlement', async ({ page }) => {
    await champ(page, 'Date de naissance').fill('1988-04-17'); // @28
    await page.locator('#lecteur_commune').fill('Valbrenne'); // @29
    await page.keyboard.press('Enter');
    await expect(page.locator(SEL.message)).toBeHidden();
  });
});
