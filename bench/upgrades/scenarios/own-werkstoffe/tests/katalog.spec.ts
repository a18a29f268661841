import { expect, test as base } from '@playwright/test';
import { Katalog } from './seiten/katalog';

const test = base.extend<{ katalog: Katalog }>({
  katalog: async ({ page }, use) => {
    await page.goto('/');
    await use(new Katalog(page));
  },
});

test('sucht nach dem Kurznamen', async ({ katalog }) => {
  await expect(katalog.gruppe).toContainText('Alle'); // @3
  await katalog.suche.fill('Al'); // @4
  await expect(katalog.zeilen).toHaveCount(3); // @5
});

test('filtert nach Festigkeit und setzt zurück', async ({ katalog, page }) => {
  await katalog.mindestfestigkeit.fill('535'); // @6
  await expect(katalog.anzahl).toHaveText('2 Treffer'); // @7
  await page.locator('#filter-leeren').click(); // @8
  await expect(page.getByText('S235JR')).toBeVisible(); // @9
});

test('legt einen Werkstoff an', async ({ katalog, page }) => {
  await katalog.anlageOeffnen();
  await page.locator('input[name=nummer]').fill('1.0503'); // @10
  await page.locator('#anlage #kurzname').fill('C45'); // @11
  await page.getByLabel('Dichte (g/cm³)').fill('7,85'); // @12
  await katalog.speichern();
  await expect(katalog.meldung).toHaveText('C45 wurde angelegt'); // @13
});

test('verlangt eine Nummer, auch wenn die Härte angegeben wird', async ({ katalog, page }) => {
  await katalog.anlageOeffnen();
  await expect(page.locator('#neu-gruppe')).toContainText('Baustahl'); // @14
  await katalog.speichern();
  await expect(page.locator('.wk-fehler')).toHaveText('Bitte eine Nummer angeben'); // @15
  await page.locator('#haerte').fill('207'); // @16
  await expect(page.getByText('Bitte eine Nummer angeben')).toBeVisible();
});

test('sortiert nach Dichte', async ({ katalog, page }) => {
  await page.locator('th.sortierbar').first().click(); // @17
  await expect(katalog.page.getByRole('row').nth(1)).toContainText('AlMg3');
});

test('vergleicht zwei Edelstähle', async ({ katalog, page }) => {
  await katalog.zeile('1.4301').locator('.wk-haken').check(); // @18
  await katalog.zeile('1.4571').getByRole('checkbox').check();
  await page.getByRole('button', { name: 'Vergleichen' }).click(); // @19
  await expect(page.locator('ul.wk-vergleich > li')).toHaveText(['X5CrNi18-10: 520 MPa', 'X6CrNiMoTi17-12-2: 540 MPa']); // @20
});

test('sperrt einen Werkstoff', async ({ katalog, page }) => {
  await page.locator('tr[data-nr="3.3535"] button').click(); // @21
  await expect(page.locator("//dt[.='Dichte']/following-sibling::dd[1]")).toHaveText('2,67 g/cm³'); // @22
  await page.locator('.wk-dialog .wk-knopf--gefahr').click(); // @23
  await expect(katalog.meldung).toHaveText('AlMg3 ist gesperrt');
});

test('fordert ein Prüfzeugnis an', async ({ katalog, page }) => {
  await katalog.zeile('1.0577').getByRole('button', { name: 'Datenblatt' }).click(); // @24
  await expect(page.locator('.wk-dialog__titel')).toHaveText('S355J2'); // @25
  await page.locator('#zeugnis').click(); // @26
  await expect(katalog.meldung).toContainText('Zeugnis 3.1');
});

test('zeigt die Festigkeit von Titan', async ({ katalog, page }) => {
  await katalog.zeile('3.7165').getByRole('button').click();
  await expect(page.getByRole('dialog').getByText('895 MPa')).toBeVisible(); // @27
});

test('merkt 1.4404 für den Vergleich vor', async ({ katalog, page }) => {
  await page.locator('tr[data-nr="1.4404"] input').check(); // @28
  await expect(katalog.page.getByRole('checkbox', { checked: true })).toHaveCount(1);
});
