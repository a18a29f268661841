import type { Page } from '@playwright/test';

export const SEL = {
  zeilen: '#bestand tbody tr',
  erfolg: '.lk-meldung--erfolg',
  fehler: '.lk-meldung--fehler',
  modalOk: '.lk-modal__fuss .lk-knopf--primaer',
};

export const artikel = (page: Page, nr: string) => page.getByRole('row').filter({ hasText: nr });
export const auftrag = (page: Page, nr: string) => page.locator('#auftraege tr', { hasText: nr });
export const kachel = (page: Page, titel: string) => page.locator('.lk-kachel', { hasText: titel }).locator('.lk-kachel__zahl');
