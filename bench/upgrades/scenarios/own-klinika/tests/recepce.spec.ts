import { expect, test } from '@playwright/test';
import { recepce } from './recepce';

test('filtruje rozpis podle lékaře a jména', async ({ page }) => {
  const r = recepce(page);
  await page.goto('/');
  await r.filtrLekare.selectOption('MUDr. Vrbová'); // @1
  await expect(r.pacienti).toHaveText(['Alena Šimáčková', 'Cecílie Doubravová']); // @2
  await r.hledani.fill('Doubr'); // @3
  await expect(page.locator('tbody tr')).toHaveCount(1); // @4
});

test('ukazuje pacienta objednaného na očkování', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Denní rozpis' })).toBeVisible(); // @5
  await expect(page.getByRole('cell', { name: 'Dalibor Ježek' })).toBeVisible(); // @6
});

test('zapíše příchod pacienta', async ({ page }) => {
  const r = recepce(page);
  await page.goto('/');
  await r.navsteva('Trnečka').getByRole('button', { name: 'Příchod' }).click(); // @7
  await expect(r.navsteva('Trnečka').locator('.stav')).toHaveText('V čekárně'); // @8
  await expect(r.cekajici).toHaveText('1'); // @9
});

test('připomene návštěvu zprávou', async ({ page }) => {
  const r = recepce(page);
  await page.goto('/');
  await r.navsteva('Pokorná').getByText('Poslat SMS').click(); // @10
  await expect(r.hlaska).toContainText('SMS odeslána');
});

test('zruší návštěvu', async ({ page }) => {
  const r = recepce(page);
  await page.goto('/');
  await r.navsteva('Šimáčková').locator('button.storno').click(); // @11
  await page.getByLabel('Důvod zrušení').fill('nemoc'); // @12
  await page.getByRole('button', { name: 'Ano, zrušit' }).click(); // @13
  await expect(r.hlaska).toHaveText('Alena Šimáčková: nemoc'); // @14
});

test('objedná nového pacienta', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Objednat pacienta' }).click(); // @15
  await page.getByLabel('Jméno a příjmení').fill('Filip Zahradil'); // @16
  await page.getByLabel('Telefon').fill('600 000 000'); // @17
  await page.locator('select#cas').selectOption('11:30'); // @18
  await page.getByLabel('Důvod návštěvy').fill('Bolest zad'); // @19
  await page.locator("//form[@id='objednavka']/input[@type='submit']").click(); // @20
  await expect(page.getByText('Objednávka byla uložena')).toBeVisible(); // @21
  await expect(recepce(page).navsteva('Zahradil')).toContainText('11:30');
});

test('odmítne neúplné rodné číslo', async ({ page }) => {
  await page.goto('/#objednat');
  await page.getByLabel('Rodné číslo').fill('8501'); // @22
  await expect(page.locator('input:invalid')).toHaveCount(1);
});

test('přijme platbu kartou', async ({ page }) => {
  const r = recepce(page);
  await page.goto('/#pokladna');
  await page.getByLabel('Posudek pro řidiče').check(); // @23
  await expect(r.soucet).toHaveText('600 Kč'); // @24
  await page.getByRole('button', { name: 'Zaplatit kartou' }).click(); // @25
  await expect(r.hlaska).toHaveText('Přijato kartou: 600 Kč');
});

test('uvádí cenu očkování', async ({ page }) => {
  await page.goto('/');
  await page.locator('#menu').getByText('Pokladna').click(); // @26
  await expect(page.getByText('950 Kč')).toBeVisible(); // @27
});
