import { expect } from '@playwright/test';
import { test } from './strony/wypozyczalnia';

test('wyszukuje po autorze', async ({ page, lada }) => {
  await lada.szukaj.fill('Wrzosek'); // @1
  await expect(lada.tytuly).toHaveText(['Zimowy latarnik', 'Listy znad Narwi']); // @2
  await page.getByRole('searchbox').fill('xyz'); // @3
  await expect(page.getByText('Brak wyników')).toBeVisible(); // @4
});

test('przedłuża wypożyczenia', async ({ lada }) => {
  await lada.wiersz('Siódma przystań').getByRole('link', { name: 'Przedłuż' }).click(); // @5
  await expect(lada.wiersz('Siódma przystań').locator('.termin')).toHaveText('2031-03-29'); // @6
  await lada.wiersz('Mały astronom').getByRole('link', { name: 'Przedłuż' }).click(); // @7
  await expect(lada.komunikat).toHaveText('Przedłużono: Mały astronom');
});

test('przyjmuje zwrot', async ({ page, lada }) => {
  await page.locator('tr[data-id="505"] a.zwrot').click(); // @8
  await expect(lada.komunikat).toHaveText('Zwrócono: Listy znad Narwi'); // @9
  await expect(lada.wiersze).toHaveCount(5); // @10
});

test('upomina spóźnionego czytelnika', async ({ page, lada }) => {
  await page.getByLabel('Tylko po terminie').check(); // @11
  await expect(page.locator('#licznik')).toHaveText('2'); // @12
  await expect(page.locator("//tr[td[1]='Atlas mchów']/td[5]")).toHaveText('4,00 zł'); // @13
  await lada.wiersz('Atlas mchów').getByText('Upomnienie').click(); // @14
  await expect(lada.komunikat).toHaveText('Wysłano upomnienie: Piotr Zawada');
});

test('sortuje po terminie', async ({ page, lada }) => {
  await page.getByRole('button', { name: 'Termin zwrotu' }).click(); // @15
  await expect(lada.wiersze.first()).toContainText('Kuchnia pogranicza'); // @16
});

test('zapisuje nowe wypożyczenie', async ({ page, lada }) => {
  await page.getByRole('button', { name: 'Nowe wypożyczenie' }).click(); // @17
  const okno = page.getByRole('dialog');
  await okno.getByLabel('Tytuł książki').fill('Cień wiatraka');
  await okno.getByLabel('Czytelnik').fill('Halina Drozd');
  await okno.getByLabel('Okres').selectOption('30'); // @18
  await okno.locator('input[type=submit]').click(); // @19
  await expect(lada.wiersz('Cień wiatraka')).toContainText('2031-04-09'); // @20
});

test('wydaje zarezerwowane książki', async ({ page, lada }) => {
  await lada.zakladka('Rezerwacje').click(); // @21
  await expect(page.getByRole('heading', { name: 'Rezerwacje do odbioru' })).toBeVisible(); // @22
  await lada.wiersz('Sól i bursztyn').getByRole('button', { name: 'Wydaj' }).click(); // @23
  await expect(lada.komunikat).toHaveText('Wypożyczono: Sól i bursztyn');
  await lada.wiersz('Nocny tramwaj').getByRole('button', { name: 'Wydaj' }).click(); // @24
  await expect(lada.komunikat).toHaveText('Wypożyczono: Nocny tramwaj');
});

test('wysyła zestawienie', async ({ page, lada }) => {
  await expect(page.locator('tr.po-terminie')).toHaveCount(2); // @25
  await page.getByRole('button', { name: 'Wyślij zestawienie' }).click(); // @26
  await expect(lada.komunikat).toHaveText('Zestawienie wysłano do kierownika');
});
