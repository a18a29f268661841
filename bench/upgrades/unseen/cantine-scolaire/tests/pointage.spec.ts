import { expect, test } from '@playwright/test';
import { Pointage } from './pages/cantine';

let pointage: Pointage;

test.beforeEach(async ({ page }) => {
  pointage = new Pointage(page);
  await page.goto('/');
});

test('filtre les élèves par classe', async ({ page }) => {
  await page.locator('#filtre-classe').selectOption('CM2'); // @1
  await expect(pointage.eleves).toHaveCount(2); // @2
});

test('retrouve une fratrie', async ({ page }) => {
  await pointage.recherche.fill('Dufresnoy'); // @3
  await expect(page.getByText('Noé Falguière')).toBeHidden();
  await expect(page.getByText('Léonie Dufresnoy')).toBeVisible(); // @4
  await expect(page.getByText('Sacha Dufresnoy')).toBeVisible(); // @5
});

test('une absence réduit la commande', async ({ page }) => {
  await pointage.boutonAbsent('Maël Courtial').click(); // @6
  await expect(pointage.repasAServir).toHaveText('6'); // @7
  await page.locator('#btn-effectif').click(); // @8
  await expect(page.locator('.alert-success')).toHaveText('6 repas commandés'); // @9
});

test('inscrit un élève et prévient la famille', async ({ page }) => {
  await pointage.inscrire.click(); // @10
  await page.getByLabel('Prénom et nom').fill('Augustin Peyrolle'); // @11
  await page.getByLabel('Régime alimentaire').selectOption('Végétarien'); // @12
  await page.getByLabel('Téléphone du responsable').fill('06 39 98 00 12'); // @13
  await page.keyboard.press('Enter');
  await expect(page.getByText('SMS envoyé au 06 39 98 00 12')).toBeVisible();
});
