import { expect, test } from '@playwright/test';
import { PageCaisse } from './pages/officine';

test.beforeEach(({ page }) => page.goto('/'));

test('encaisse une vente en tiers payant', async ({ page }) => {
  const caisse = new PageCaisse(page);
  await caisse.lien.click(); // @1
  await caisse.ajouter('Paracétamol 500 mg').click(); // @2
  await page.getByLabel('Appliquer le tiers payant').check(); // @3
  await expect(caisse.total).toHaveText('0,77 €'); // @4
  await page.getByRole('button', { name: 'Encaisser' }).click(); // @5
  await expect(page.getByText('Paiement accepté.')).toBeVisible(); // @6
});

test('vide le panier', async ({ page }) => {
  await page.locator('a[href="#caisse"]').click(); // @7
  await page.locator("//li[span='Sérum physiologique']/button").click(); // @8
  await expect(page.locator('.ligne-panier')).toHaveText('Sérum physiologique'); // @9
  await page.getByRole('button', { name: 'Vider le panier' }).click(); // @10
  await expect(page.getByText('0,00 €')).toBeVisible();
});

test('propose le paracétamol en dosage fort', async ({ page }) => {
  await page.locator('.navbar .nav-link').last().click(); // @11
  await expect(page.getByText('Paracétamol 1 g')).toBeVisible(); // @12
});
