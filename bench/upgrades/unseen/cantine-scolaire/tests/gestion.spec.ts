import { expect, test } from '@playwright/test';
import { Facturation } from './pages/cantine';

test.describe('menus', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/');
    await page.getByRole('link', { name: 'Menus' }).click();
  });

  test('change le plat du mardi', async ({ page }) => {
    await page.locator("//div[@class='jour'][h4='Mardi']/button").click(); // @14
    await page.getByLabel('Plat principal').fill('Gratin de courge'); // @15
    await page.getByRole('button', { name: 'Enregistrer' }).click();
    await expect(page.locator('#grille .plat').nth(1)).toHaveText('Gratin de courge'); // @16
  });

  test('publie la semaine suivante', async ({ page }) => {
    await page.getByRole('button', { name: 'Semaine suivante' }).click(); // @17
    await expect(page.getByText('Du 16 au 20 mars')).toBeVisible();
    await page.getByTestId('publier-menu').click(); // @18
    await expect(page.getByText('Le menu a été publié')).toBeVisible(); // @19
  });
});

test.describe('factures', () => {
  let factures: Facturation;

  test.beforeEach(async ({ page }) => {
    factures = new Facturation(page);
    await page.goto('/');
    await factures.lien.click(); // @20
  });

  test('encaisse un chèque', async ({ page }) => {
    await factures.ligne('Roquebert').getByRole('button', { name: 'Encaisser' }).click(); // @21
    await page.getByLabel('Mode de règlement').selectOption('Chèque'); // @22
    await page.getByRole('button', { name: 'Valider' }).click();
    await expect(factures.ligne('Roquebert').locator('.etat')).toHaveText('Payée'); // @23
  });

  test('relance une famille en retard', async ({ page }) => {
    await page.getByLabel('Impayées seulement').check(); // @24
    await expect(factures.ligne('Barbereau')).toHaveCount(0);
    await factures.ligne('Dufresnoy').getByRole('button', { name: 'Relancer' }).click(); // @25
    await expect(page.getByText('Rappel envoyé pour F-0233')).toBeVisible();
  });

  test('facture douze repas au tarif normal', async ({ page }) => {
    await expect(page.getByRole('heading', { name: 'Factures de février' })).toBeVisible(); // @26
    await expect(factures.ligne('Courtial').getByText('45,60 €')).toBeVisible(); // @27
  });
});
