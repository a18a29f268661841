import { expect, test } from '@playwright/test';
import { SEL, meldung, zeile } from './helfer';

test.describe('Fahrzeuge', () => {
  test.beforeEach(({ page }) => page.goto('/'));

  test('sucht nach dem Modell', async ({ page }) => {
    await page.getByPlaceholder('Kennzeichen oder Modell').fill('Kombi'); // @1
    await expect(page.locator(SEL.zeilen)).toHaveCount(2); // @2
  });

  test('zeigt freie Wagen eines Standorts', async ({ page }) => {
    await page.getByLabel('Standort').selectOption('Kassel'); // @3
    await page.locator(SEL.nurFrei).check(); // @4
    await expect(page.locator(SEL.anzahl)).toHaveText('1 von 6'); // @5
  });

  test('führt den Kühlwagen in Ulm', async ({ page }) => {
    await page.locator('#filter-standort').selectOption('Ulm'); // @6
    await expect(page.getByText('UL-FP 318')).toBeVisible(); // @7
  });

  test('legt ein Fahrzeug an', async ({ page }) => {
    const dialog = page.getByRole('dialog');
    await page.getByRole('button', { name: 'Fahrzeug anlegen' }).click(); // @8
    await dialog.locator('#kennzeichen').fill('KS-FP 150'); // @9
    await dialog.getByLabel('Modell').fill('Kleinbus'); // @10
    await dialog.getByLabel('Kilometerstand').fill('1200'); // @11
    await dialog.locator('button.bg-blue-600').click(); // @12
    await expect(page.getByRole('main')).toContainText(/KS-FP 150.*Kleinbus.*1\.200 km/s);
  });

  test('reserviert einen Wagen', async ({ page }) => {
    await zeile(page, 'L-FP 230').getByRole('button', { name: 'Reservieren' }).click(); // @13
    await page.locator('#res-fahrer').selectOption('Selin Akbaş'); // @14
    await page.getByRole('button', { name: 'Bestätigen' }).click(); // @15
    await expect(meldung(page)).toContainText('L-FP 230 für Selin Akbaş'); // @16
  });

  test('meldet einen Schaden', async ({ page }) => {
    await zeile(page, 'KS-FP 114').getByRole('button', { name: 'Schaden melden' }).click(); // @17
    await expect(meldung(page)).toHaveText('Schaden an KS-FP 114 erfasst');
  });

  test('exportiert den Bestand', async ({ page }) => {
    await expect(page.getByRole('heading', { name: 'Fahrzeugübersicht' })).toBeVisible(); // @18
    await page.getByRole('button', { name: 'Liste exportieren' }).click(); // @19
    await expect(meldung(page)).toContainText('6 Zeilen');
  });
});

test.describe('Fahrtenbuch', () => {
  test('trägt eine Fahrt ein', async ({ page }) => {
    await page.goto('/');
    await page.getByRole('link', { name: 'Fahrtenbuch' }).click(); // @20
    await page.getByLabel('Startort').fill('Ulm'); // @21
    await page.locator('#ziel').fill('Augsburg'); // @22
    await page.locator("//label[text()='Strecke (km)']/following-sibling::input").fill('85'); // @23
    await page.locator(SEL.fahrtAbsenden).click(); // @24
    await expect(page.getByTestId('km-summe')).toHaveText('235 km'); // @25
    await expect(page.getByRole('listitem').last()).toContainText('Ulm – Augsburg');
  });

  test('hält den Zweck der Reise fest', async ({ page }) => {
    await page.goto('/#fahrten');
    await page.getByLabel('Fahrzeug').selectOption('L-FP 207'); // @26
    await page.getByLabel('Reisezweck').fill('Messeaufbau'); // @27
    await page.keyboard.press('Enter');
    await expect(page.getByRole('listitem').last()).toContainText('Messeaufbau');
  });
});
