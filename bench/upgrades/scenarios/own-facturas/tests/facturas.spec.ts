import { expect, test } from './fixtures';

test('filtra por cliente y estado', async ({ page, listado }) => {
  await listado.buscador().fill('Brezal'); // @1
  await expect(listado.numeros()).toHaveText(['F-0042', 'F-0045']); // @2
  await page.getByLabel('Estado').selectOption('Vencida'); // @3
  await expect(page.locator('tbody tr')).toHaveCount(1);
});

test('registra un cobro', async ({ page, listado }) => {
  await listado.fila('F-0042').getByTestId('cobrar').click(); // @4
  await page.getByTestId('forma-pago').selectOption('Tarjeta'); // @5
  await page.getByTestId('confirmar').click(); // @6
  await expect(page.getByTestId('aviso')).toHaveText('F-0042 cobrada (Tarjeta)'); // @7
  await expect(listado.fila('F-0042').getByTestId('estado')).toHaveText('Pagada'); // @8
  await expect(listado.pendiente()).toHaveText('968,00 €'); // @9
});

test('reclama las facturas vencidas', async ({ page, listado }) => {
  await listado.fila('F-0043').getByTestId('recordar').click(); // @10
  await expect(page.getByRole('status')).toHaveText('Recordatorio enviado a Librería Candil Azul'); // @11
  await listado.fila('F-0045').getByTestId('recordar').click(); // @12
  await expect(page.getByRole('status')).toHaveText('Recordatorio enviado a Talleres Brezal');
});

test('anula una factura', async ({ page }) => {
  await page.getByRole('row', { name: 'F-0044' }).getByTestId('anular').click(); // @13
  await expect(page.getByRole('status')).toHaveText('F-0044 anulada');
});

test('emite una factura', async ({ page }) => {
  await page.getByTestId('nueva-factura').click(); // @14
  await page.getByTestId('cliente').selectOption('Viveros Almendral'); // @15
  await page.getByLabel('Concepto').fill('Mantenimiento de marzo'); // @16
  await page.getByTestId('cantidad').fill('3'); // @17
  await page.locator('[data-testid="precio"]').fill('50'); // @18
  await expect(page.getByTestId('total')).toHaveText('181,50 €'); // @19
  await page.getByTestId('emitir').click(); // @20
  await expect(page.getByRole('status')).toHaveText('F-0046 emitida a Viveros Almendral');
});

test('aplica un descuento', async ({ page }) => {
  await page.locator('a[href="/facturas/nueva/"]').click(); // @21
  await page.getByTestId('descuento').fill('10'); // @22
  await expect(page.locator('form')).toContainText('108,90 €');
});

test('da de alta un cliente', async ({ page }) => {
  await page.getByTestId('nav-clientes').click(); // @23
  await expect(page.getByText('Viveros Almendral')).toBeVisible();
  await page.getByLabel('Razón social').fill('Óptica Mirlo'); // @24
  await page.getByTestId('guardar-cliente').click(); // @25
  await expect(page.getByRole('listitem').last()).toContainText('Óptica Mirlo');
});

test('muestra la ciudad de cada cliente', async ({ page }) => {
  await page.locator('//nav/a[@href="/clientes/"]').click(); // @26
  await expect(page.getByTestId('cliente-B00000022')).toContainText('Lugo'); // @27
  await expect(page.getByTestId('cliente-B00000033')).toContainText('Cuenca'); // @28
});
