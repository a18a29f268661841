import { expect, test } from '@playwright/test';
import { aviso, deposito, pedido, pestana, trasiego } from './ayudas';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test.describe('depósitos', () => {
  test('filtra por variedad', async ({ page }) => {
    await page.getByPlaceholder('Buscar por variedad').fill('tempranillo'); // @1
    await expect(page.locator('.tabla-depositos tbody tr')).toHaveCount(2); // @2
    await expect(page.locator('#total-litros')).toHaveText('14300 L'); // @3
  });

  test('trasiega solo lo que cabe', async ({ page }) => {
    const formulario = trasiego(page);
    await deposito(page, 'D01').getByRole('button', { name: 'Trasegar' }).click(); // @4
    await formulario.destino.selectOption('D02'); // @5
    await formulario.litros.fill('900'); // @6
    await formulario.confirmar.click(); // @7
    await expect(formulario.error).toHaveText('No cabe en D02'); // @8
    await formulario.litros.fill('400'); // @9
    await page.keyboard.press('Enter');
    await expect(aviso(page)).toHaveText('400 L pasados de D01 a D02'); // @10
    await expect(deposito(page, 'D02').locator('.volumen')).toHaveText('4900 L'); // @11
  });

  test('enfría el blanco en reposo', async ({ page }) => {
    const viura = page.getByRole('row', { name: /Viura/ });
    await expect(page.locator("//tr[td='D03']/td[4]")).toHaveText('14 °C'); // @12
    await viura.getByRole('button', { name: 'Enfriar' }).click(); // @13
    await expect(viura).toContainText('12 °C');
  });
});

test.describe('vendimia', () => {
  test.beforeEach(async ({ page }) => {
    await pestana(page, 'Vendimia').click(); // @14
  });

  test('registra un remolque', async ({ page }) => {
    await expect(page.getByRole('heading', { name: 'Entradas de uva' })).toBeVisible(); // @15
    await page.getByLabel('Viticultor').fill('Fermín Ardanza'); // @16
    await page.getByLabel('Parcela').fill('Los Llanos'); // @17
    await page.getByLabel('Peso neto (kg)').fill('3100'); // @18
    await page.locator('#form-entrada .btn-principal').click(); // @19
    await expect(page.locator('ul.entradas li').last()).toContainText('Fermín Ardanza · Los Llanos · 3100 kg'); // @20
  });

  test('anota el azúcar del mosto', async ({ page }) => {
    await page.locator('[name=viticultor]').fill('Nuria Valcárcel');
    await page.locator('[name=kilos]').fill('980');
    await page.getByLabel('Grado Baumé').fill('13.2'); // @21
    await page.keyboard.press('Enter');
    await expect(page.getByText('13.2 °Bé')).toBeVisible();
  });
});

test.describe('pedidos', () => {
  test.beforeEach(async ({ page }) => {
    await pestana(page, 'Pedidos').click(); // @22
  });

  test('envía un pedido y lo oculta', async ({ page }) => {
    await pedido(page, 'P-210').getByRole('button', { name: 'Marcar como enviado' }).click(); // @23
    await expect(pedido(page, 'P-210').locator('.etiqueta')).toHaveText('Enviado'); // @24
    await page.getByLabel('Solo pendientes').check(); // @25
    await expect(page.getByRole('article')).toHaveCount(2); // @26
  });

  test('aplica el descuento por volumen', async ({ page }) => {
    await expect(pedido(page, 'P-207').locator('.importe')).toHaveText('648,00 €'); // @27
    await expect(pedido(page, 'P-208').getByText('1296,00 €')).toBeVisible(); // @28
  });

  test('repite un pedido', async ({ page }) => {
    await pedido(page, 'P-209').locator('.btn-secundario').click(); // @29
    await expect(pedido(page, 'P-211')).toContainText('Hostal Los Almendros');
  });
});
