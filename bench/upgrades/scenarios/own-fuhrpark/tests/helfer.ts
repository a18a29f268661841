import type { Page } from '@playwright/test';

export const SEL = {
  anzahl: '#anzahl',
  nurFrei: '#nur-frei',
  zeilen: 'table tbody tr',
  fahrtAbsenden: '#fahrt-form button[type=submit]',
};

export const zeile = (page: Page, kennzeichen: string) => page.getByRole('row').filter({ hasText: kennzeichen });
export const meldung = (page: Page) => page.getByRole('status');
