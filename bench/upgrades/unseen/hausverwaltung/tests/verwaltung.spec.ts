import { expect, test } from '@playwright/test';
import { SEL, mieter, schaden, zuDenNebenkosten, zuDenSchaeden } from './helfer';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test.describe('Mieter', () => {
  test('findet eine Mieterin über die Suche', async ({ page }) => {
    await page.locator(SEL.suchfeld).fill('Rosenow'); // @3
    await expect(page.locator('td.kaltmiete')).toHaveText('690,00 €'); // @4
  });

  test('bucht eine Teilzahlung', async ({ page }) => {
    await mieter(page, 'Öztemel').locator('.js-zahlung').click(); // @5
    await page.getByLabel('Betrag').fill('300,00'); // @6
    await page.getByLabel('Verwendungszweck').fill('Miete März'); // @7
    await page.locator('.zahlung-dialog .knopf--primaer').click(); // @8
    await expect(page.locator(SEL.summe)).toHaveText('675,00 €'); // @9
  });

  test('mahnt einen Rückstand an', async ({ page }) => {
    await page.getByLabel('Nur mit Rückstand').check(); // @10
    await expect(page.locator(SEL.zeilen)).toHaveCount(2); // @11
    await mieter(page, 'Quandel').getByRole('button', { name: 'Mahnen' }).click(); // @12
    await expect(page.getByText('Mahnung an Lorenz Quandel erstellt')).toBeVisible();
  });
});

test.describe('Schäden', () => {
  test.beforeEach(({ page }) => zuDenSchaeden(page));

  test('nimmt eine Meldung auf', async ({ page }) => {
    await page.getByLabel('Kurzbeschreibung').fill('Wasserhahn tropft'); // @13
    await page.locator('select.gewerk-auswahl').selectOption('Sanitär'); // @14
    await page.getByRole('button', { name: 'Meldung speichern' }).click(); // @15
    await expect(page.locator(SEL.hinweis)).toHaveText('Angelegt unter S-121'); // @16
    await expect(page.getByText('Wasserhahn tropft')).toBeVisible(); // @17
  });

  test('schließt eine Meldung ab', async ({ page }) => {
    await schaden(page, 'S-119').getByRole('button', { name: 'Erledigt' }).click(); // @18
    await expect(schaden(page, 'S-119').locator('.schaden__status')).toHaveText('behoben'); // @19
  });

  test('vermerkt den hinterlegten Schlüssel', async ({ page }) => {
    await page.getByRole('checkbox', { name: 'Schlüssel liegt beim Hausmeister' }).check(); // @20
    await expect(page.locator('input:checked')).toHaveCount(1);
  });
});

test.describe('Nebenkosten', () => {
  test.beforeEach(({ page }) => zuDenNebenkosten(page));

  test('führt die umlagefähigen Kosten auf', async ({ page }) => {
    await expect(page.getByRole('columnheader', { name: 'Kostenart' })).toBeVisible(); // @21
    await expect(page.locator("//table[@id='kosten']//tr[td='Müllabfuhr']/td[2]")).toHaveText('984,00 €'); // @22
    await expect(page.getByRole('cell', { name: 'Gartenpflege' })).toBeVisible(); // @23
  });

  test('legt nach Einheiten um und versendet', async ({ page }) => {
    await page.locator('#schluessel').selectOption('einheit'); // @24
    await expect(page.locator('b.anteil')).toHaveText('1.120,00 €'); // @25
    await page.locator('#abrechnung-versenden').click(); // @26
    await expect(page.getByText('An 6 Mietparteien versendet')).toBeVisible(); // @27
  });
});
