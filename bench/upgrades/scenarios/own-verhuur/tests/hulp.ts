import type { Page } from '@playwright/test';

export const selectors = {
  locatie: '#locatie',
  fietsnamen: '#fietsen .fiets-naam',
  dagen: '#dagen',
  email: '#email',
  totaal: '#totaalprijs',
  bevestig: 'button#bevestig',
  mijnReserveringen: '#menu-reserveringen',
};

export const fiets = (page: Page, naam: string) => page.getByRole('article').filter({ hasText: naam });

export const reservering = (page: Page, nummer: string) => page.locator(`#reservering-${nummer}`);

export async function beginReservering(page: Page, naam: string) {
  await fiets(page, naam).getByRole('button', { name: 'Reserveren' }).click();
}
