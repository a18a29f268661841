import { expect, test } from '@playwright/test';
import { buchung, oeffneBuchungen } from './helpers';

test('Stornierung senkt die Summe', async ({ page }) => {
  await oeffneBuchungen(page);
  await buchung(page, 'Zeitmanagement').getByRole('button', { name: 'Stornieren' }).click(); // @18
  await page.getByRole('alertdialog').getByText('Ja, stornieren').click(); // @19
  await expect(page.locator('//table[@id="buchungen"]/tbody/tr[2]/td[4]')).toHaveText('Storniert'); // @20
  await expect(page.getByText('Summe: 570,00 €')).toBeVisible(); // @21
});

test('Unterlagen zu einem besuchten Seminar', async ({ page }) => {
  await oeffneBuchungen(page);
  const zeile = buchung(page, 'Rhetorik im Alltag');
  await zeile.getByRole('button', { name: 'Rechnung' }).click(); // @22
  await expect(page.locator('.hinweis')).toHaveText('Die Rechnung wurde verschickt.'); // @23
  await zeile.getByRole('button', { name: 'Bescheinigung' }).click(); // @24
  await expect(page.locator('.hinweis')).toHaveText('Die Bescheinigung wurde verschickt.');
});

test('Profil speichern', async ({ page }) => {
  await page.goto('/#profile');
  await page.locator('#telefon').fill('0555 010203'); // @25
  await page.getByLabel('Newsletter abonnieren').check(); // @26
  await page.getByRole('button', { name: 'Speichern' }).click(); // @27
  await expect(page.getByRole('status')).toContainText('gespeichert');
});

test('Programmheft bestellen', async ({ page }) => {
  await page.goto('/#profile');
  await page.getByLabel('Programmheft per Post').check(); // @28
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect(page.getByRole('status')).toContainText('gespeichert');
});
