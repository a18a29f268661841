import { expect, test } from '@playwright/test';
import { beginReservering, fiets, reservering, selectors } from './hulp';

test.beforeEach(({ page }) => page.goto('/'));

test.describe('aanbod', () => {
  test('filtert op locatie en aandrijving', async ({ page }) => {
    await page.locator(selectors.locatie).selectOption('Havenkade'); // @1
    await expect(page.locator('#aantal-resultaten')).toHaveText('3 fietsen beschikbaar'); // @2
    await page.getByLabel('Alleen elektrisch').check(); // @3
    await expect(page.locator(selectors.fietsnamen)).toHaveText(['E-bike Valk', 'Bakfiets Pelikaan']); // @4
  });

  test('toont de dagprijs en opent de tandem', async ({ page }) => {
    await expect(fiets(page, 'E-bike Valk').locator('.prijs')).toHaveText('€ 27,50'); // @5
    await page.locator('#fiets-tandem .knop-primair').click(); // @6
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Tandem Zwaan reserveren');
  });
});

test.describe('reserveren', () => {
  test('boekt een toerfiets', async ({ page }) => {
    await page.locator('#fiets-toer button').click(); // @7
    await page.getByLabel('Naam').fill('Fenna Oudkerk'); // @8
    await page.locator(selectors.email).fill('fenna@example.org'); // @9
    await page.locator(selectors.bevestig).click(); // @10
    await expect(page.locator('#melding .melding-goed')).toHaveText('Bedankt Fenna Oudkerk, je nummer is R-2070'); // @11
  });

  test('rekent dagen en extra’s mee', async ({ page }) => {
    await beginReservering(page, 'Stadsfiets Merel');
    await page.locator(selectors.dagen).fill('3'); // @12
    await page.locator('#extra-helm').check(); // @13
    await expect(page.locator(selectors.totaal)).toHaveText('€ 40,50'); // @14
    await page.locator('#extra-zitje').check(); // @15
    await expect(page.getByRole('complementary')).toContainText('€ 52,50');
  });

  test('weigert een onvolledig e-mailadres', async ({ page }) => {
    await beginReservering(page, 'E-bike Valk');
    await page.getByLabel('E-mailadres').fill('fenna'); // @16
    await page.getByRole('button', { name: 'Reservering bevestigen' }).click(); // @17
    await expect(page.locator('#email-fout')).toHaveText('Vul een geldig adres in'); // @18
  });

  test('noemt de huur en de borg', async ({ page }) => {
    await beginReservering(page, 'Bakfiets Pelikaan');
    await expect(page.locator("//dt[.='Huur']/following-sibling::dd[1]")).toHaveText('€ 39,00'); // @19
    await expect(page.getByText('Borg: € 50,00')).toBeVisible(); // @20
  });

  test('past een kortingscode toe', async ({ page }) => {
    await beginReservering(page, 'Toerfiets Kievit');
    await page.getByPlaceholder('Kortingscode').fill('LENTE10'); // @21
    await page.locator('#reserveer-formulier .knop-licht').click(); // @22
    await expect(page.getByText('Kortingscode is toegepast')).toBeVisible(); // @23
  });
});

test.describe('mijn reserveringen', () => {
  test('annuleert een reservering', async ({ page }) => {
    await page.locator(selectors.mijnReserveringen).click(); // @24
    await reservering(page, 'R-2057').getByRole('button', { name: 'Annuleren' }).click(); // @25
    await page.locator('#annuleer-ja').click(); // @26
    await expect(reservering(page, 'R-2057').locator('.status')).toHaveText('Geannuleerd'); // @27
  });

  test('verlengt de ene en wil de andere afzeggen', async ({ page }) => {
    await page.getByRole('link', { name: 'Mijn reserveringen' }).click(); // @28
    await reservering(page, 'R-2041').locator('button.verleng').click(); // @29
    await expect(page.getByRole('main')).toContainText(/12 mei\D*3/);
    await reservering(page, 'R-2063').locator('button.annuleer').click(); // @30
    await expect(page.getByRole('dialog')).toContainText('R-2063 annuleren?');
  });
});
