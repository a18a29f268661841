import { expect, test } from '@playwright/test';
import { Elenco } from './pagine/elenco';
import { ELENCO, MODULO } from './pagine/selettori';

let elenco: Elenco;

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  elenco = new Elenco(page);
});

test('una ricerca senza risultati lo dice', async ({ page }) => {
  await elenco.cerca('Aosta');
  await expect(page.getByText('Nessuna spedizione trovata')).toBeVisible(); // @3
});

test('svincola una giacenza', async ({ page }) => {
  await elenco.riga('SP-7302').getByRole('button', { name: 'Svincola' }).click(); // @4
  await expect(page.locator('#riga-SP-7302 .badge')).toHaveText('In transito'); // @5
});

test('svincola dopo aver filtrato per stato', async ({ page }) => {
  await page.locator(ELENCO.stato).selectOption('In giacenza'); // @6
  await expect(page.locator(ELENCO.righe)).toHaveCount(2); // @7
  await elenco.riga('SP-7305').getByRole('button', { name: 'Svincola' }).click(); // @8
  await expect(page.getByText('SP-7305: In transito')).toBeVisible();
});

test('mostra le tappe di un pacco', async ({ page }) => {
  await elenco.riga('SP-7301').getByText('Dettagli').click(); // @9
  await expect(page.getByRole('dialog').getByRole('heading')).toHaveText('SP-7301'); // @10
  await expect(page.locator(ELENCO.tappe)).toHaveCount(3); // @11
  await page.getByRole('button', { name: 'Chiudi' }).click(); // @12
  await expect(page.getByRole('dialog')).toBeHidden();
});

test("stampa l'etichetta", async ({ page }) => {
  await page.locator("//tr[td='SP-7304']//button[contains(@class,'dettagli')]").click(); // @13
  await page.getByRole('button', { name: 'Stampa etichetta' }).click(); // @14
  await expect(page.getByText('Etichetta SP-7304 inviata alla stampante')).toBeVisible(); // @15
});

test('annulla un ritiro', async ({ page }) => {
  await expect(elenco.riga('SP-7304').locator('td').nth(1)).toHaveText('Vivai Roccalta'); // @16
  await page.getByRole('button', { name: 'Annulla ritiro' }).click(); // @17
  await expect(page.getByText('SP-7304: Annullata')).toBeVisible();
});

test('registra una spedizione', async ({ page }) => {
  await elenco.nuovaSpedizione();
  await page.getByLabel('Destinatario').fill('Sartoria Filodoro'); // @18
  await page.locator(MODULO.citta).fill('Lecce'); // @19
  await page.getByLabel('CAP').fill('73100'); // @20
  await page.getByRole('button', { name: 'Conferma spedizione' }).click(); // @21
  await expect(page.locator(ELENCO.avviso)).toHaveText('SP-7306 per Sartoria Filodoro, Lecce'); // @22
  await expect(page.getByRole('heading', { name: 'Elenco spedizioni' })).toBeVisible(); // @23
});

test('calcola un espresso in contrassegno', async ({ page }) => {
  await elenco.nuovaSpedizione();
  await page.getByLabel('Peso (kg)').fill('4'); // @24
  await page.getByRole('radio', { name: 'Espresso' }).check(); // @25
  await page.locator('#calcola').click(); // @26
  await expect(page.locator(MODULO.preventivo)).toHaveText('€ 17,00'); // @27
  await page.getByLabel('Importo contrassegno').fill('80'); // @28
});
