import { expect, test } from '@playwright/test';
import { artikel, kachel, SEL } from './helfer';

test.describe('Bestand', () => {
  test.beforeEach(({ page }) => page.goto('/'));

  test('filtert nach Zone und Mindestbestand', async ({ page }) => {
    await page.getByLabel('Lagerzone').selectOption('Verpackung'); // @1
    await expect(page.locator(SEL.zeilen)).toHaveCount(2); // @2
    await page.getByRole('checkbox', { name: 'Nur unter Mindestbestand' }).check(); // @3
    await expect(artikel(page, 'A-2010')).toHaveCount(0);
    await expect(page.getByRole('cell', { name: 'Faltkarton mittel' })).toBeVisible(); // @4
  });

  test('lagert einen Artikel um', async ({ page }) => {
    await artikel(page, 'A-3010').getByRole('button', { name: 'Umlagern' }).click(); // @5
    await page.locator('#zielplatz').fill('H-09-01'); // @6
    await page.locator(SEL.modalOk).click(); // @7
    await expect(artikel(page, 'A-3010').locator('td').nth(2)).toHaveText('H-09-01'); // @8
  });

  test('sucht und sperrt einen Artikel', async ({ page }) => {
    await page.getByPlaceholder('Artikelnr. oder Bezeichnung').fill('Keilriemen'); // @9
    await expect(page.getByRole('row')).toHaveCount(2);
    await artikel(page, 'A-3020').getByRole('button', { name: 'Sperren' }).click(); // @10
    await expect(artikel(page, 'A-3020')).toContainText('gesperrt');
  });

  test('zeigt Kennzahlen zur Inventur', async ({ page }) => {
    await page.locator('#inventur').click(); // @11
    await expect(page.getByText('Zählliste mit 6 Positionen angelegt')).toBeVisible(); // @12
    await expect(kachel(page, 'Unter Minimum')).toHaveText('2'); // @13
    await expect(page.getByText('1130,00 €')).toBeVisible(); // @14
  });
});
