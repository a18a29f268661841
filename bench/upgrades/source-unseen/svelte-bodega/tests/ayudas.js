export const pestana = (page, nombre) => page.getByRole('navigation').getByRole('button', { name: nombre });
export const deposito = (page, codigo) => page.getByTestId(`deposito-${codigo}`);
export const pedido = (page, numero) => page.locator(`#pedido-${numero}`);
export const aviso = (page) => page.locator('.aviso');

export function trasiego(page) {
  const dialogo = page.getByRole('dialog');
  return {
    destino: dialogo.getByLabel('Depósito de destino'),
    litros: dialogo.locator('#litros-trasiego'),
    confirmar: dialogo.getByRole('button', { name: 'Confirmar trasiego' }),
    error: dialogo.locator('p.error'),
  };
}
