import { expect, test } from '@playwright/test';
import { Elenco, Scheda } from './pagine/officina';

test.describe('commesse', () => {
  let elenco: Elenco;
  test.beforeEach(async ({ page }) => {
    elenco = new Elenco(page);
    await page.goto('/');
  });

  test('cerca per targa e apre la scheda', async ({ page }) => {
    await elenco.ricerca.fill('GA9'); // @1
    await expect(elenco.righe).toHaveCount(1); // @2
    await page.getByRole('link', { name: 'N. 413' }).click(); // @3
    await expect(page.getByRole('heading', { level: 1 })).toContainText('Ettore Vallarsa'); // @4
  });

  test('apre una commessa', async ({ page }) => {
    await elenco.nuova();
    await page.locator('#targa').fill('GL640VE'); // @7
    await page.getByLabel('Cliente').fill('Oreste Malcesini'); // @8
    await page.locator('select.form-select').selectOption('Revisione'); // @9
    await elenco.salva();
    await expect(page.locator('.toast')).toHaveText('Commessa 417 aperta'); // @10
  });

  test('i chilometri restano dopo un errore', async ({ page }) => {
    await elenco.nuova();
    await elenco.salva();
    await expect(page.locator('.has-error .form-input-hint')).toHaveText('La targa è obbligatoria'); // @11
    await page.getByLabel('Chilometri').fill('84200'); // @12
    await page.keyboard.press('Enter');
    expect(await page.evaluate(() => new FormData(document.forms.namedItem('commessa')!).get('km'))).toBe('84200');
  });

  test('consegna i veicoli pronti', async ({ page }) => {
    await elenco.filtro('Pronta').click(); // @13
    await page.getByRole('row', { name: /EZ551PC/ }).getByRole('button', { name: 'Consegna' }).click(); // @14
    await expect(page.getByText('Veicolo EZ551PC consegnato')).toBeVisible();
    await page.locator("//tr[td='DW077HS']//button").click(); // @15
    await expect(page.getByText('Veicolo DW077HS consegnato')).toBeVisible();
  });
});

test.describe('scheda', () => {
  let scheda: Scheda;
  test.beforeEach(async ({ page }) => {
    scheda = new Scheda(page);
    await scheda.apri(412);
  });

  test('aggiunge una voce al preventivo', async ({ page }) => {
    await page.getByPlaceholder('Descrizione').fill('Spazzole tergicristallo'); // @16
    await page.getByPlaceholder('Prezzo').fill('25'); // @17
    await page.getByRole('button', { name: 'Aggiungi' }).click(); // @18
    await expect(scheda.totale).toHaveText('185,00 €'); // @19
  });

  test('toglie una voce e stampa', async ({ page }) => {
    await scheda.rimuovi('Filtro olio').click(); // @20
    await expect(page.getByText('148,00 €')).toBeVisible();
    await page.getByRole('button', { name: 'Stampa preventivo' }).click(); // @21
    await expect(page.locator('.toast-success')).toContainText('Preventivo 412'); // @22
  });

  test('annota il lavoro e avvisa il cliente', async ({ page }) => {
    await page.locator('.tab-item').getByRole('link', { name: 'Note' }).click(); // @23
    await page.getByPlaceholder('Scrivi una nota').fill('Gomme da invertire'); // @24
    await page.getByRole('button', { name: 'Salva nota' }).click();
    await expect(page.locator('blockquote')).toHaveText('Gomme da invertire');
    await page.locator('.panel-footer .btn').last().click(); // @25
    await expect(page.getByText('SMS inviato a Nadia Belfiori')).toBeVisible();
  });
});

test('ordina un ricambio sotto scorta', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Ricambi' }).click(); // @26
  await page.getByText('Solo sotto scorta').click(); // @27
  await expect(page.getByTestId('ricambi')).not.toContainText('Filtro olio');
  await page.getByRole('row', { name: 'Pastiglie freno posteriori' }).getByRole('button', { name: 'Ordina' }).click(); // @28
  await expect(page.getByText('Ordine inviato per PF-221')).toBeVisible();
});
