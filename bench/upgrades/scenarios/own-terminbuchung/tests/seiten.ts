import type { Page } from '@playwright/test';

export const buchung = (page: Page) => ({
  tag: page.getByLabel('Wunschtag'),
  zeiten: page.locator('#slots .slot'),
  zeit: (uhrzeit: string) => page.getByRole('button', { name: uhrzeit, exact: true }),
  name: page.getByLabel('Vor- und Nachname'),
  email: page.getByLabel('E-Mail'),
  telefon: page.locator('#telefon'),
  datenschutz: page.locator('#dsgvo'),
  absenden: page.getByRole('button', { name: 'Verbindlich buchen' }),
  meldung: page.locator('#meldung'),
});

export const termin = (page: Page, nummer: string) => page.locator('table.termine tr', { hasText: nummer });

export async function zuMeinenTerminen(page: Page) {
  await page.getByRole('link', { name: 'Meine Termine' }).click(); // @1
}
