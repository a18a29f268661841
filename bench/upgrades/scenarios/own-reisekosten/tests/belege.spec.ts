import { expect, test } from '@playwright/test';

test.describe('Belege', () => {
  test.beforeEach(({ page }) => page.goto('/#belege'));

  test('erfasst eine Hotelrechnung', async ({ page }) => {
    await page.getByLabel('Kostenart').selectOption('Hotel'); // @15
    await page.locator('#aussteller').fill('Pension Uferblick'); // @16
    await page.getByLabel('Bruttobetrag').fill('119,90'); // @17
    await page.getByPlaceholder('Optionaler Hinweis').fill('ohne Frühstück'); // @18
    await page.getByRole('button', { name: 'Beleg hinzufügen' }).click(); // @19
    await expect(page.locator('#posten')).toContainText('Hotel, Pension Uferblick, ohne Frühstück');
    await expect(page.getByTestId('summe')).toHaveText('119,90 €'); // @20
  });

  test('rechnet die Kilometerpauschale aus', async ({ page }) => {
    await page.getByLabel('Gefahrene Kilometer').fill('140'); // @21
    await page.locator("//form[@id='fahrt-form']/button[@class='knopf']").click(); // @22
    await expect(page.locator('#posten')).toContainText('140 km');
    await expect(page.getByText('Erstattung: 42,00 €')).toBeVisible(); // @23
  });
});

test.describe('Konto', () => {
  test('speichert die Bankverbindung', async ({ page }) => {
    await page.goto('/');
    await page.getByRole('link', { name: 'Bankverbindung' }).click(); // @24
    await page.getByLabel('Kontoinhaber').fill('Wiebke Tannhoff-Roos'); // @25
    await page.getByLabel('IBAN').fill('DE00 0000 0000 0000 0000 22'); // @26
    await page.getByRole('button', { name: 'Speichern' }).click(); // @27
    await expect(page.getByText('Bankverbindung wurde gespeichert.')).toBeVisible(); // @28
  });

  test('wählt die Benachrichtigungen', async ({ page }) => {
    await page.goto('/');
    await page.getByRole('navigation').getByRole('link').last().click();
    await page.getByRole('checkbox', { name: 'per E-Mail benachrichtigen' }).check(); // @29
    await page.getByRole('checkbox', { name: 'zusätzlich per Post' }).check(); // @30
    await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(2);
  });
});
