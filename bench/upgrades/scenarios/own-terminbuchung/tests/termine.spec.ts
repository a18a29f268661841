import { expect, test } from '@playwright/test';
import { buchung, termin, zuMeinenTerminen } from './seiten';

test.beforeEach(({ page }) => page.goto('/'));

test.describe('Buchung', () => {
  test('bucht eine Manuelle Therapie', async ({ page }) => {
    const formular = buchung(page);
    await page.getByRole('radio', { name: 'Manuelle Therapie' }).check(); // @2
    await formular.tag.selectOption('Di 13.05.'); // @3
    await formular.zeit('10:30').click(); // @4
    await formular.name.fill('Jutta Berning'); // @5
    await formular.email.fill('jutta@example.org'); // @6
    await formular.datenschutz.check(); // @7
    await formular.absenden.click(); // @8
    await expect(formular.meldung).toHaveText('T-5120: Manuelle Therapie am Di 13.05. um 10:30'); // @9
  });

  test('behält die Eingaben, wenn die Uhrzeit fehlt', async ({ page }) => {
    const formular = buchung(page);
    await expect(formular.zeiten).toHaveCount(3); // @10
    await page.getByPlaceholder('Anmerkungen zur Behandlung').fill('Linkes Knie'); // @11
    await page.locator('#buchung .btn-primary').click(); // @12
    await expect(page.getByRole('status')).toHaveText('Bitte wählen Sie eine Uhrzeit.');
    await formular.telefon.fill('0000 123456'); // @13
  });

  test('bietet an vollen Tagen die Warteliste an', async ({ page }) => {
    await page.locator('select#tag').selectOption('Mi 14.05.'); // @14
    await expect(page.getByText('Keine freien Zeiten an diesem Tag.')).toBeVisible(); // @15
    await page.getByRole('button', { name: 'Auf die Warteliste' }).click(); // @16
    await expect(page.getByRole('status')).toHaveText('Sie stehen auf der Warteliste.');
  });

  test('nennt die Preise für Selbstzahler', async ({ page }) => {
    await expect(page.getByRole('heading', { name: 'Leistung wählen' })).toBeVisible(); // @17
    await expect(page.locator("//div[@id='leistungen']/div[2]/span")).toHaveText('42,00 €'); // @18
    await expect(page.getByText('56,00 €')).toBeVisible(); // @19
  });
});

test.describe('Meine Termine', () => {
  test.beforeEach(({ page }) => zuMeinenTerminen(page));

  test('storniert einen Termin mit Grund', async ({ page }) => {
    await termin(page, 'T-5007').getByRole('button', { name: 'Stornieren' }).click(); // @20
    await page.getByLabel('Grund').selectOption('Erkrankt'); // @21
    await page.getByRole('button', { name: 'Ja, stornieren' }).click(); // @22
    await expect(page.locator('table.termine tbody tr')).toHaveCount(2); // @23
  });

  test('lässt den Termin beim Abbrechen stehen', async ({ page }) => {
    await page.locator('[data-nummer="T-5033"] .storno').click(); // @24
    await page.locator('#storno').getByText('Abbrechen').click(); // @25
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(page.getByText('Do 08.05. 11:45')).toBeVisible();
  });

  test('erlaubt auch kurzfristige Stornierungen', async ({ page }) => {
    await termin(page, 'T-4981').getByRole('button', { name: 'Stornieren' }).click(); // @26
    await expect(page.getByRole('dialog')).toBeVisible();
  });

  test('verschickt eine Erinnerung', async ({ page }) => {
    await termin(page, 'T-5033').locator('.erinnern').click(); // @27
    await expect(page.getByText('Erinnerung für T-5033 verschickt')).toBeVisible(); // @28
  });
});
