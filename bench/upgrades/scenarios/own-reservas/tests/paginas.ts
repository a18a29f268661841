import type { Page } from '@playwright/test';

export const recepcion = (page: Page) => ({
  buscador: page.getByPlaceholder('Buscar por huésped'),
  estado: page.getByLabel('Estado'),
  filas: page.getByTestId('fila-reserva'),
  nueva: page.getByTestId('nueva-reserva'),
  fila: (huesped: string) => page.getByRole('row', { name: huesped }),
});

export const formulario = (page: Page) => ({
  huesped: page.getByLabel('Nombre del huésped'),
  telefono: page.getByRole('textbox', { name: 'Teléfono' }),
  entrada: page.getByLabel('Fecha de entrada'),
  noches: page.getByLabel('Noches'),
  tipo: page.locator('select[name="tipo"]'),
  desayuno: page.getByRole('checkbox', { name: 'Desayuno incluido' }),
  cuna: page.getByRole('checkbox', { name: 'Cuna para bebé' }),
  presupuesto: page.locator('#presupuesto'),
});
