import { test as base, type Page } from '@playwright/test';

class Listado {
  constructor(private readonly page: Page) {}

  buscador = () => this.page.getByTestId('buscador');
  numeros = () => this.page.getByTestId('numero');
  pendiente = () => this.page.getByTestId('total-pendiente');
  fila = (numero: string) => this.page.getByTestId(`fila-${numero}`);
}

export const test = base.extend<{ listado: Listado }>({
  listado: [
    async ({ page }, use) => {
      await page.goto('/');
      await page.locator('tbody tr').first().waitFor();
      await use(new Listado(page));
    },
    { auto: true },
  ],
});

export { expect } from '@playwright/test';
