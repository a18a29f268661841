import type { Page } from '@playwright/test';

export function recepce(page: Page) {
  return {
    hlaska: page.getByRole('alert'),
    hledani: page.getByPlaceholder('Hledat pacienta'),
    filtrLekare: page.locator('#f-lekar'),
    pacienti: page.locator('td.pacient'),
    cekajici: page.locator('#pocet-cekajicich'),
    soucet: page.locator('#soucet'),
    navsteva: (pacient: string) => page.locator('tr', { hasText: pacient }),
  };
}
