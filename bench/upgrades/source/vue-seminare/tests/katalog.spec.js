import { expect, test } from '@playwright/test';
import { oeffneAnmeldung, seminar } from './helpers';

test('Suche grenzt das Programm ein', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Seminarprogramm Herbst' })).toBeVisible(); // @3
  await page.getByPlaceholder('Titel oder Stichwort').fill('planen'); // @4
  await expect(page.locator('#trefferzahl')).toHaveText('1 Treffer'); // @5
});

test('Filter nach Format und freien Plätzen', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('tab', { name: 'Präsenz' }).click(); // @6
  await page.getByLabel('Nur freie Plätze').check(); // @7
  await expect(page.locator('.seminar__titel')).toHaveText(['Konflikte im Team lösen']); // @8
});

test('Anmeldung belegt einen Platz', async ({ page }) => {
  const dialog = await oeffneAnmeldung(page);
  await dialog.getByLabel('Vor- und Nachname').fill('Frieda Sommerkamp'); // @9
  await dialog.getByLabel('E-Mail-Adresse').fill('frieda@example.test'); // @10
  await dialog.locator('#anmeldung-company').fill('Talwerk GmbH'); // @11
  await dialog.getByRole('checkbox', { name: 'Ich akzeptiere die AGB' }).check(); // @12
  await dialog.getByRole('button', { name: 'Verbindlich anmelden' }).click(); // @13
  await expect(page.getByRole('status')).toHaveText('Ihr Platz ist reserviert.');
  await expect(seminar(page, 'k12').locator('.seminar__plaetze')).toHaveText('3 Plätze frei'); // @14
});

test('Gutschein lässt sich nach einem Fehler nachtragen', async ({ page }) => {
  const dialog = await oeffneAnmeldung(page);
  await dialog.locator('button[type=submit]').click();
  await expect(dialog.locator('.fehler')).toContainText('Bedingungen'); // @15
  await dialog.getByLabel('Gutscheincode').fill('HERBST25'); // @16
  await expect(dialog.getByRole('textbox').last()).toHaveValue('HERBST25');
});

test('Warteliste bei ausgebuchtem Seminar', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Auf die Warteliste' }).click(); // @17
  await expect(page.getByRole('status')).toHaveText('Sie stehen auf der Warteliste.');
});
