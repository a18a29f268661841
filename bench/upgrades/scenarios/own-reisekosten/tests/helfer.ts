import type { Page } from '@playwright/test';

export const zeile = (page: Page, nr: string) => page.getByRole('row').filter({ hasText: nr });

export const reiseFormular = (page: Page) => ({
  zweck: page.getByLabel('Reisezweck'),
  ziel: page.getByLabel('Zielort'),
  beginn: page.getByLabel('Reisebeginn'),
  ende: page.getByLabel('Reiseende'),
  kostenstelle: page.getByLabel('Kostenstelle'),
  anlegen: page.getByRole('button', { name: 'Anlegen' }),
});

export async function neueReise(page: Page) {
  await page.goto('/');
  await page.getByRole('button', { name: 'Neue Reise' }).click();
  return reiseFormular(page);
}
