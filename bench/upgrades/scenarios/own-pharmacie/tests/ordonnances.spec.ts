import { expect, test } from '@playwright/test';
import { PageOrdonnances } from './pages/officine';

let ordonnances: PageOrdonnances;

test.beforeEach(async ({ page }) => {
  ordonnances = new PageOrdonnances(page);
  await page.goto('/');
});

test('filtre par statut puis par patient', async ({ page }) => {
  await ordonnances.statut.selectOption('Prête'); // @13
  await expect(ordonnances.lignes).toHaveCount(2); // @14
  await ordonnances.recherche.fill('Odile'); // @15
  await expect(page.locator('tbody tr')).toHaveCount(1);
  await expect(page.getByText('Dr Thiessé')).toBeVisible(); // @16
});

test('enregistre une ordonnance', async ({ page }) => {
  await ordonnances.nouvelle.click(); // @17
  await page.getByLabel('Nom du patient').fill('Basile Ternois'); // @18
  await page.getByLabel('Prescripteur').fill('Dr Okandé'); // @19
  await page.getByLabel('Substitution générique acceptée').check(); // @20
  await page.getByRole('button', { name: 'Enregistrer' }).click(); // @21
  await expect(page.getByText('Ordonnance enregistrée.')).toBeVisible(); // @22
  await expect(ordonnances.ligne('ORD-2045')).toContainText('Basile Ternois'); // @23
});

test('accepte une date de naissance', async ({ page }) => {
  await page.locator('#nouvelle').click(); // @24
  await page.getByLabel('Date de naissance').fill('1961-04-09'); // @25
  await expect(page.locator('input[type=date]')).toHaveValue('1961-04-09');
});

test('délivre une ordonnance et imprime son étiquette', async ({ page }) => {
  await ordonnances.ligne('ORD-2043').getByRole('button', { name: 'Délivrer' }).click(); // @26
  await expect(ordonnances.ligne('ORD-2043').locator('.badge')).toHaveText('Délivrée'); // @27
  await ordonnances.ligne('ORD-2043').getByRole('button', { name: 'Imprimer l’étiquette' }).click(); // @28
  await expect(page.getByText('envoyée à l’imprimante')).toBeVisible();
});
