import { expect, test } from '@playwright/test';
import { auftrag, SEL } from './helfer';

test.describe('Wareneingang', () => {
  test('bucht eine Lieferung', async ({ page }) => {
    await page.goto('/');
    await page.getByRole('link', { name: 'Wareneingang' }).click(); // @15
    await page.getByLabel('Lieferschein').fill('LS-88'); // @16
    await page.getByLabel('Artikelnummer').fill('A-2010'); // @17
    await page.locator('#we-menge').fill('12'); // @18
    await page.getByRole('button', { name: 'Buchen' }).click(); // @19
    await expect(page.locator(SEL.erfolg)).toHaveText('A-2010: jetzt 60 Stück (LS-88)'); // @20
  });

  test('weist eine leere Buchung ab und nimmt danach eine Charge an', async ({ page }) => {
    await page.goto('/#eingang');
    await page.locator('.lk-formular .lk-knopf--primaer').click(); // @21
    await expect(page.locator(SEL.fehler)).toHaveText('Artikel und Menge prüfen'); // @22
    await page.getByLabel('Charge').fill('C-2207'); // @23
    await expect(page.locator('input:focus')).toHaveValue('C-2207');
  });
});

test.describe('Kommissionierung', () => {
  test.beforeEach(({ page }) => page.goto('/#kommission'));

  test('schließt einen Auftrag ab', async ({ page }) => {
    await auftrag(page, 'KO-552').getByRole('button', { name: 'Abschließen' }).click(); // @24
    await expect(page.locator("//tr[td='KO-552']//span[@class='lk-marke']")).toHaveText('gepackt'); // @25
  });

  test('storniert einen Auftrag', async ({ page }) => {
    await auftrag(page, 'KO-553').locator('.lk-knopf--gefahr').click(); // @26
    await expect(page.getByText('Auftrag KO-553 storniert')).toBeVisible(); // @27
  });
});
