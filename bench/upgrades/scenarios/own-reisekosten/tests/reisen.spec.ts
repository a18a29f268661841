import { expect, test } from '@playwright/test';
import { neueReise, zeile } from './helfer';

test('legt eine Reise erst mit gültigem Zeitraum an', async ({ page }) => {
  const formular = await neueReise(page);
  await formular.zweck.fill('Kundentermin'); // @1
  await formular.ziel.fill('Bremen'); // @2
  await formular.beginn.fill('2031-05-12'); // @3
  await formular.ende.fill('2031-05-11'); // @4
  await formular.anlegen.click(); // @5
  await expect(page.locator('#reise-form .fehler')).toHaveText('Das Ende liegt vor dem Beginn.'); // @6
  await formular.ende.fill('2031-05-14'); // @7
  await page.keyboard.press('Enter');
  await expect(zeile(page, 'RK-1046')).toContainText('Bremen'); // @8
});

test('nimmt eine Kostenstelle an', async ({ page }) => {
  const formular = await neueReise(page);
  await formular.kostenstelle.fill('4711'); // @9
  await expect(page.locator('dialog input:focus')).toHaveValue('4711');
});

test('reicht einen Entwurf ein', async ({ page }) => {
  await page.goto('/');
  await zeile(page, 'RK-1042').getByRole('button', { name: 'Einreichen' }).click(); // @10
  await expect(zeile(page, 'RK-1042').locator('td.status')).toHaveText('Eingereicht'); // @11
});

test('zieht eine Abrechnung zurück', async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('Status').selectOption('Eingereicht'); // @12
  await expect(page.locator('#reisen tbody tr')).toHaveCount(2); // @13
  await zeile(page, 'RK-1044').getByRole('button', { name: 'Zurückziehen' }).click(); // @14
  await expect(page.locator('#reisen')).not.toContainText('RK-1044');
});
