import { expect, test } from '@playwright/test';
import { formulario, recepcion } from './paginas';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test.describe('listado', () => {
  test('filtra por estado y por huésped', async ({ page }) => {
    const { estado, filas, buscador } = recepcion(page);
    await expect(page.getByRole('heading', { name: 'Listado de reservas' })).toBeVisible(); // @1
    await estado.selectOption('Alojado'); // @2
    await expect(filas).toHaveCount(2); // @3
    await buscador.fill('Amaia'); // @4
    await expect(page.locator('body')).not.toContainText('Paloma Ferreiro');
  });

  test('registra una entrada', async ({ page }) => {
    await recepcion(page).fila('Nuria Valcárcel').getByRole('button', { name: 'Check-in' }).click(); // @5
    await expect(page.getByTestId('aviso')).toHaveText('R-2041: Alojado'); // @6
  });

  test('cancela una reserva pendiente', async ({ page }) => {
    await recepcion(page).fila('Gonzalo Urrutia').getByRole('button', { name: 'Cancelar' }).click(); // @7
    await page.getByPlaceholder('Motivo de la cancelación').fill('Vuelo suspendido'); // @8
    await page.getByRole('button', { name: 'Sí, cancelar' }).click(); // @9
    await expect(page.locator("//tr[td[1]='R-2044']/td[6]/span")).toHaveText('Anulada'); // @10
  });

  test('pide confirmación antes de cancelar una reserva confirmada', async ({ page }) => {
    await recepcion(page).fila('Iker Montalbán').getByRole('button', { name: 'Cancelar' }).click(); // @11
    await expect(page.getByRole('dialog')).toContainText('R-2042');
  });
});

test.describe('alta', () => {
  test.beforeEach(async ({ page }) => {
    await recepcion(page).nueva.click(); // @12
  });

  test('crea una reserva con desayuno', async ({ page }) => {
    const alta = formulario(page);
    await alta.huesped.fill('Celia Barrantes'); // @13
    await alta.telefono.fill('600 000 123'); // @14
    await alta.entrada.fill('2031-06-02'); // @15
    await alta.noches.fill('2'); // @16
    await alta.tipo.selectOption('Doble'); // @17
    await alta.desayuno.check(); // @18
    await expect(alta.presupuesto).toHaveText('244,00 €'); // @19
    await page.getByRole('button', { name: 'Guardar' }).click(); // @20
    await expect(page.getByText('Localizador R-2046')).toBeVisible(); // @21
  });

  test('suma la cuna al presupuesto', async ({ page }) => {
    await formulario(page).cuna.check(); // @22
    await expect(page.locator('form')).toContainText('78,00 €');
  });
});

test.describe('cuenta', () => {
  test('cobra una estancia', async ({ page }) => {
    await recepcion(page).fila('Amaia Solórzano').getByRole('link', { name: 'Ver' }).click(); // @23
    await expect(page.locator('#ficha .total')).toHaveText('550,00 €'); // @24
    await page.getByTestId('cobrar').click(); // @25
    await expect(page.getByRole('alert')).toHaveText('R-2045: cuenta saldada'); // @26
  });

  test('calcula el total de una suite', async ({ page }) => {
    await page.locator('tr:has-text("R-2043") a').click(); // @27
    await expect(page.getByText('760,00 €')).toBeVisible(); // @28
  });

  test('envía la factura', async ({ page }) => {
    await page.getByRole('link', { name: 'Ver', exact: true }).first().click(); // @29
    await page.getByTestId('enviar-factura').click(); // @30
    await expect(page.getByRole('alert')).toHaveText('Factura enviada');
  });
});
