import { expect, test } from '@playwright/test';
import { buchung, kassenbestand, knopf, mitglied } from './helfer';

test.beforeEach(({ page }) => page.goto('/'));

test.describe('Kassenbuch', () => {
  test('erfasst eine Ausgabe', async ({ page }) => {
    await knopf(page, 'Buchung erfassen').click(); // @1
    await page.getByLabel('Ausgabe').check(); // @2
    await page.getByLabel('Verwendungszweck').fill('Neue Bälle'); // @3
    await page.getByLabel('Betrag in Euro').fill('50,50'); // @4
    await page.locator('#konto').selectOption('Material'); // @5
    await knopf(page, 'Buchung speichern').click(); // @6
    await expect(page.getByText('Neue Bälle')).toBeVisible(); // @7
    await expect(kassenbestand(page)).toHaveText('500,00 €'); // @8
  });

  test('verlangt einen Betrag', async ({ page }) => {
    await page.locator('.werkzeuge .haupt').click(); // @9
    await page.locator('dialog button.haupt').click(); // @10
    await expect(page.getByText('Bitte geben Sie einen Betrag ein.')).toBeVisible(); // @11
    await page.getByLabel('Belegnummer').fill('B-117'); // @12
  });

  test('findet eine Spende', async ({ page }) => {
    await page.getByPlaceholder('Geben Sie einen Suchbegriff ein').fill('Spende'); // @13
    await expect(page.locator('#buchungen tbody tr')).toHaveCount(1); // @14
    await expect(page.getByText('Spende Bäckerei Kornblum')).toBeVisible(); // @15
  });

  test('storniert eine Buchung', async ({ page }) => {
    await buchung(page, 'Hallenmiete').getByRole('button', { name: 'Stornieren' }).click(); // @16
    await page.getByRole('dialog').getByRole('button', { name: 'Ja, fortfahren' }).click(); // @17
    await expect(page.getByText('870,50 €')).toBeVisible();
  });

  test('schließt den Monat ab', async ({ page }) => {
    await knopf(page, 'Monat abschließen').click(); // @18
    await expect(page.getByText('März 2025 ist abgeschlossen.')).toBeVisible();
  });
});

test.describe('Beiträge', () => {
  test('verbucht eine Zahlung', async ({ page }) => {
    await page.getByRole('link', { name: 'Beitragsverwaltung' }).click(); // @19
    await expect(page.getByRole('heading', { name: 'Offene Mitgliedsbeiträge' })).toBeVisible(); // @20
    await mitglied(page, 'Benno Quandel').getByText('Zahlungseingang verbuchen').click(); // @21
    await expect(page.locator('#meldung')).toHaveText('Beitrag von Benno Quandel verbucht.'); // @22
  });

  test('mahnt ein Mitglied', async ({ page }) => {
    await page.locator("//div[@id='navigation']/a[2]").click(); // @23
    await mitglied(page, 'Cemre Yalbuz').getByRole('button', { name: 'Mahnung versenden' }).click(); // @24
    await expect(page.getByText('Nachricht an Cemre Yalbuz ist unterwegs.')).toBeVisible();
  });
});

test('bestellt den Kassenbericht', async ({ page }) => {
  await page.getByRole('link', { name: 'Stammdaten' }).click(); // @25
  await expect(page.getByLabel('Vereinsname')).toHaveValue('TV Erlenbrück e. V.'); // @26
  await page.getByLabel('Ihre E-Mail-Adresse').fill('kasse@example.org'); // @27
  await page.getByLabel('Ich wünsche einen monatlichen Kassenbericht').check(); // @28
  await knopf(page, 'Änderungen übernehmen').click(); // @29
  await expect(page.getByText('Ihre Angaben wurden übernommen.')).toBeVisible(); // @30
});
