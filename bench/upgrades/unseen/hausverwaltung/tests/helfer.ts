import type { Page } from '@playwright/test';

export const SEL = {
  suchfeld: 'input.suchfeld',
  zeilen: '.mieter-tabelle .mieter-zeile',
  summe: '.summe-rueckstand',
  hinweis: 'p.hinweis',
};

export const mieter = (page: Page, name: string) => page.locator('tr', { hasText: name });
export const schaden = (page: Page, nr: string) => page.locator('li.schaden').filter({ hasText: nr });

export async function zuDenSchaeden(page: Page) {
  await page.locator('a[href="/schaeden.html"]').click(); // @1
}

export async function zuDenNebenkosten(page: Page) {
  await page.getByRole('link', { name: 'Nebenkosten' }).click(); // @2
}
